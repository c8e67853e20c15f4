import type { Canvas, Point, Rect } from '../../../text/canvas.ts';
import type { Screen } from '../../../text/screen.ts';
import { type Line, widest, widthOf } from '../../../text/span.ts';
import type { Head } from '../../graph/model.ts';
import { headCells } from '../../paint/text/heads.ts';
import { outlineStyle } from '../../paint/text/look.ts';
import { lidRows, outlineOf } from '../../paint/text/shapes.ts';
import type { Block } from './model.ts';
import type { Route } from './route.ts';

function headOf(head: Head, tip: Point, from: Point, { ascii }: Screen): string | undefined {
  const heading = tip.x === from.x ? (tip.y < from.y ? 'up' : 'down') : tip.x > from.x ? 'right' : 'left';
  return headCells(head, heading, ascii)[0];
}

export function paintCentred(
  canvas: Canvas,
  lines: readonly Line[],
  { x, y, width, height }: Rect,
  { measure }: Screen,
): void {
  const top = y + ((height - lines.length) >> 1);
  for (const [row, line] of lines.entries()) canvas.write(x + ((width - widthOf(line, measure)) >> 1), top + row, line);
}

/** An end without a head runs into the border, where it makes a tee; a head stops just short and touches it. */
export function paintEdge(canvas: Canvas, { edge, points }: Route, screen: Screen): void {
  const line = [...points];
  const ends = [
    [edge.source.head, 0, 1],
    [edge.target.head, points.length - 1, points.length - 2],
  ] as const;
  for (const [head, end, next] of ends) {
    const [tip, from] = [points[end], points[next]];
    const glyph = tip && from && headOf(head, tip, from, screen);
    if (!glyph) continue;
    const cell = { x: tip.x + Math.sign(from.x - tip.x), y: tip.y + Math.sign(from.y - tip.y) };
    line[end] = cell;
    canvas.put(cell.x, cell.y, glyph, outlineStyle(edge.look, 'arrow'));
  }
  canvas.stroke(line, {
    weight: edge.style === 'invisible' ? undefined : edge.style,
    style: outlineStyle(edge.look, 'line'),
  });
}

/** Comes after the edges, so a cell of the border that is not blank is a port, and keeps its tee. */
export function paintBox(
  canvas: Canvas,
  { shape, look }: Block,
  rect: Rect,
  lines: readonly Line[],
  screen: Screen,
): void {
  const { x, y, width, height } = rect;
  const [right, bottom] = [x + width - 1, y + height - 1];
  const style = outlineStyle(look, 'border');
  const { corners, sides } = outlineOf(shape, screen.ascii);
  for (let row = y + 1; row < bottom; row++) {
    for (const [at, column] of [x, right].entries())
      if (sides && canvas.isBlank(column, row)) canvas.put(column, row, sides.charAt(at), style);
  }
  canvas.box(rect, { style });
  for (let at = 0; at < 4; at++) canvas.put(at % 2 ? right : x, at < 2 ? y : bottom, corners.charAt(at), style);
  const lid = lidRows(shape);
  if (lid && width > 4) {
    const [start, rim, end] = screen.ascii ? "'-'" : '╰─╯';
    canvas.write(x + 1, y + 1, [{ text: `${start}${rim?.repeat(width - 4)}${end}`, style }]);
  }
  paintCentred(canvas, lines, { x, y: y + lid, width, height: height - lid }, screen);
}

/** Edges pass over a frame unbroken. Only one that ends on it, at one of `ports`, makes a tee. */
export function paintFrame(
  canvas: Canvas,
  { look }: Block,
  rect: Rect,
  ports: readonly Point[],
  { ascii }: Screen,
): void {
  const { x, y, width, height } = rect;
  const [right, bottom] = [x + width - 1, y + height - 1];
  const style = outlineStyle(look, 'border');
  const glyphs = ascii ? "..''.:++++" : '╭╮╰╯┄┆┴├┬┤';
  const behind = (column: number, row: number, glyph: number): void => {
    if (canvas.isBlank(column, row)) canvas.put(column, row, glyphs.charAt(glyph), style);
  };
  for (const port of ports) {
    const side = port.y === y ? 0 : port.x === right ? 1 : port.y === bottom ? 2 : 3;
    if (!canvas.isBlank(port.x, port.y)) canvas.put(port.x, port.y, glyphs.charAt(6 + side), style);
  }
  for (let at = 0; at < 4; at++) behind(at % 2 ? right : x, at < 2 ? y : bottom, at);
  for (let column = x + 1; column < right; column++) for (const row of [y, bottom]) behind(column, row, 4);
  for (let row = y + 1; row < bottom; row++) for (const column of [x, right]) behind(column, row, 5);
}

/** A heavy shaft through the middle of the cell with a head each way that it points, and its label on the shaft. */
export function paintArrow(
  canvas: Canvas,
  { points, look }: Block,
  rect: Rect,
  lines: readonly Line[],
  screen: Screen,
): void {
  const style = outlineStyle(look, 'arrow');
  const middle = { x: rect.x + ((rect.width - 1) >> 1), y: rect.y + ((rect.height - 1) >> 1) };
  const reach = Math.max(5, (widest(lines, screen.measure) >> 1) + 5);
  const tips = {
    top: { ...middle, y: rect.y },
    right: { ...middle, x: Math.min(rect.x + rect.width - 1, middle.x + reach) },
    bottom: { ...middle, y: rect.y + rect.height - 1 },
    left: { ...middle, x: Math.max(rect.x, middle.x - reach) },
  };
  const level = points.includes('left') || points.includes('right');
  const upright = points.includes('top') || points.includes('bottom');
  const sides = level && upright ? points : level ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  for (const side of sides) canvas.stroke([middle, tips[side]], { weight: 'thick', style });
  for (const side of points)
    canvas.put(tips[side].x, tips[side].y, headOf('arrow', tips[side], middle, screen) ?? ' ', style);
  const padded = level ? lines.map((line) => [{ text: ' ' }, ...line, { text: ' ' }]) : lines;
  paintCentred(canvas, padded, rect, screen);
}
