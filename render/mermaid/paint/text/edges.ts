import type { Canvas } from '../../../text/canvas.ts';
import { spaces, styled, widthOf } from '../../../text/span.ts';
import { arrivalsOf, before, isUpright } from '../../layout/arrivals.ts';
import type { SceneEdge } from '../../layout/scene.ts';
import { endText, headCells, headLength } from './heads.ts';
import { outlineStyle, roleStyle } from './look.ts';
import type { CellMeasures } from './measures.ts';

/** An end without a head runs into the border, where it makes a tee; a head stops just short and touches it. */
export function paintLine(canvas: Canvas, placed: SceneEdge, ascii: boolean): void {
  const { style: weight, look } = placed.edge;
  if (weight === 'invisible') return;
  const points = [...placed.points];
  for (const [which, arrival] of arrivalsOf(placed).entries()) {
    const cells = headCells(arrival.end.head, arrival.heading, ascii);
    if (cells.length > 0) points[which === 0 ? 0 : points.length - 1] = before(arrival, 1);
    for (const [at, glyph] of cells.entries()) {
      const { x, y } = before(arrival, at + 1);
      canvas.put(x, y, glyph, outlineStyle(look, 'arrow'));
    }
  }
  canvas.stroke(points, { weight, style: outlineStyle(look, 'line'), cornerStyle: outlineStyle(look, 'corner') });
}

/** Where two lines cross, the level one is broken, so that four arms always mean a junction. */
export function breakCrossings(canvas: Canvas, edges: readonly SceneEdge[], ascii: boolean): void {
  let corners: Set<string> | undefined;
  for (const { points } of edges) {
    for (const [at, { x: from, y }] of points.entries()) {
      const to = points[at + 1]?.x ?? from;
      for (let x = Math.min(from, to); from !== to && x <= Math.max(from, to); x++) {
        if (!canvas.hasFourArms(x, y)) continue;
        corners ??= new Set(edges.flatMap((edge) => edge.points.map((point) => `${point.x} ${point.y}`)));
        if (!corners.has(`${x} ${y}`)) canvas.keepUpright(x, y);
        else if (ascii) canvas.put(x, y, '+', roleStyle('junction'));
      }
    }
  }
}

export function paintLabels(canvas: Canvas, placed: SceneEdge, measures: CellMeasures): void {
  const { ascii, measure } = measures.screen;
  const { edge, label } = placed;
  for (const [row, line] of label ? measures.lines(edge.label, label.wrap).entries() : []) {
    if (!label) break;
    const { x, y, width } = label.rect;
    const spare = width - widthOf(line, measure);
    if (label.place === 'across') canvas.write(x + (spare >> 1) - 1, y + row, [spaces(1), ...line, spaces(1)]);
    else canvas.write(x + (label.place === 'down' ? spare >> 1 : label.place === 'left' ? spare : 0), y + row, line);
  }
  for (const arrival of arrivalsOf(placed)) {
    const text = styled(endText(arrival.end), roleStyle('muted'));
    if (text.length === 0) continue;
    const { heading, end } = arrival;
    if (isUpright(arrival)) {
      const { x, y } = before(arrival, 1);
      canvas.write(x + 2, y, text);
    } else {
      const lead = Math.max(1, headLength(end.head, ascii));
      const { x, y } = before(arrival, lead + (heading === 'left' ? 1 : widthOf(text, measure) + 2));
      canvas.write(x, y, [spaces(1), ...text, spaces(1)]);
    }
  }
}
