import type { Canvas, Rect } from '../../../text/canvas.ts';
import { type Style, span, widthOf } from '../../../text/span.ts';
import type { SceneNode } from '../../layout/scene.ts';
import { outlineStyle, roleStyle } from './look.ts';
import type { CellMeasures } from './measures.ts';
import { lidRows, outlineOf } from './shapes.ts';

/** A mark that had to grow for its ports lies on a bar, which its edges join. */
function paintMark(canvas: Canvas, { node, rect }: SceneNode, mark: string): void {
  const { x, y, width, height } = rect;
  const style = roleStyle('arrow');
  canvas.stroke(
    [
      { x, y },
      { x: x + width - 1, y: y + height - 1 },
    ],
    { weight: 'thick', style },
  );
  if (node.shape !== 'fork') canvas.put(x + (width >> 1), y + ((height - 1) >> 1), mark, style);
}

/** Edges are painted first, so a cell of the border that is not blank is a port, and keeps its tee. */
function paintOutline(canvas: Canvas, { node, rect }: SceneNode, style: Style, ascii: boolean): void {
  const { x, y, width, height } = rect;
  const right = x + width - 1;
  const bottom = y + height - 1;
  const { corners, sides, rims, lid } = outlineOf(node.shape, ascii);
  const decorate = (column: number, row: number, glyph: string | undefined): void => {
    if (glyph && canvas.isBlank(column, row)) canvas.put(column, row, glyph, style);
  };
  for (let row = y + 1; sides && row < bottom; row++) {
    decorate(x, row, sides[0]);
    decorate(right, row, sides[1]);
  }
  for (let column = x + 1; rims && column < right; column++) {
    decorate(column, y, rims[0]);
    decorate(column, bottom, rims[1]);
  }
  canvas.box(rect, { style, junctionStyle: style === roleStyle('border') ? roleStyle('junction') : style });
  for (let at = 0; at < 4; at++) canvas.put(at % 2 ? right : x, at < 2 ? y : bottom, corners.charAt(at), style);
  if (!lid || width < 4) return;
  const [start, rim, end] = ascii ? ["'", '-', "'"] : ['╰', '─', '╯'];
  canvas.write(x + 1, y + 1, [span(start + rim.repeat(width - 4) + end, style)]);
}

/** A rule joins the sides, except where edges meet those sides and it could be taken for one of them. */
function paintRule(canvas: Canvas, { x, width }: Rect, y: number, style: Style, apart: boolean): void {
  const inset = apart ? Math.min(2, (width - 2) >> 1) : 0;
  canvas.stroke(
    [
      { x: x + inset, y },
      { x: x + width - 1 - inset, y },
    ],
    { style },
  );
}

export function paintNode(canvas: Canvas, placed: SceneNode, measures: CellMeasures, isMetAtSide: boolean): void {
  const { node, rect, wrap } = placed;
  const mark = measures.mark(node);
  if (mark) {
    paintMark(canvas, placed, mark);
    return;
  }
  const { ascii, measure } = measures.screen;
  const style = outlineStyle(node.look, 'border');
  paintOutline(canvas, placed, style, ascii);
  const { head, sections, width, height } = measures.content(node, wrap);
  const lid = lidRows(node.shape);
  let y = rect.y + lid + (sections.length > 0 ? 1 + measures.padding.y : (rect.height - lid - height) >> 1);
  for (const line of head.length > 0 ? head : [[]])
    canvas.write(rect.x + ((rect.width - (node.shape === 'note' ? width : widthOf(line, measure))) >> 1), y++, line);
  for (const lines of sections) {
    paintRule(canvas, rect, y++, style, isMetAtSide);
    for (const line of lines) canvas.write(rect.x + 1 + measures.padding.x, y++, line);
  }
}
