import type { Canvas, Pen, Rect } from '../../../../text/canvas.ts';
import type { Screen } from '../../../../text/screen.ts';
import { type Line, pad, type Style, span, widest } from '../../../../text/span.ts';
import { wrapEvenly } from '../../../../text/wrap.ts';
import type { Columns } from './columns.ts';
import { glyphsFor } from './glyphs.ts';
import { type Header, headerHeight } from './headers.ts';

const BORDER: Style = { color: 'border' };

/** A box that hides what lies under it, with its lines centred. */
export function paintBox(
  canvas: Canvas,
  { x, y, width, height }: Rect,
  lines: readonly Line[],
  pen: Pen,
  screen: Screen,
): void {
  const { ascii, measure } = screen;
  const { solid, lifeline, roundCorners } = glyphsFor(ascii);
  const corners = pen.rounded ? roundCorners : ascii ? '++++' : '┌┐└┘';
  const rule = (at: number): Line => [
    span(corners.charAt(at) + solid.repeat(width - 2) + corners.charAt(at + 1), pen.style),
  ];
  const side = span(lifeline.charAt(0), pen.style);
  const above = (height - 2 - lines.length) >> 1;
  canvas.write(x, y, rule(0));
  for (let row = 1; row < height - 1; row++) {
    canvas.write(x, y + row, [side, ...pad(lines[row - 1 - above] ?? [], width - 2, measure, 'center'), side]);
  }
  canvas.write(x, y + height - 1, rule(2));
}

/** `foot` is for the copy at the foot, which its lifeline enters from above. */
export function paintHeader(
  canvas: Canvas,
  header: Header,
  { x, y, height }: Omit<Rect, 'width'>,
  foot: boolean,
  screen: Screen,
): void {
  const { left, right, lines, rounded } = header;
  paintBox(canvas, { x: x - left, y, width: left + right + 1, height }, lines, { rounded, style: BORDER }, screen);
  canvas.put(x, foot ? y : y + height - 1, screen.ascii ? '+' : foot ? '┴' : '┬', BORDER);
}

/** Where a row or two of headers stand. */
export interface HeaderRows {
  /** The top row and the height of each lane's box. */
  readonly boxes: ReadonlyMap<number, { readonly y: number; readonly height: number }>;
  readonly bottom: number;
}

/** Stacks the tiers of the given lanes from `top` down. At the foot the lower tier comes first. */
export function headerRows(
  { headers }: Columns,
  shown: (lane: number) => boolean,
  top: number,
  foot: boolean,
): HeaderRows {
  const boxes = new Map<number, { y: number; height: number }>();
  let y = top;
  for (const tier of foot ? [1, 0] : [0, 1]) {
    const members = [...headers.boxes.entries()].filter(([lane, box]) => box.tier === tier && shown(lane));
    const height = members.reduce((most, [, box]) => Math.max(most, headerHeight(box)), 0);
    for (const [lane] of members) boxes.set(lane, { y, height });
    y += height;
  }
  return { boxes, bottom: y };
}

export function paintHeaders(
  canvas: Canvas,
  { headers, xs }: Columns,
  { boxes }: HeaderRows,
  foot: boolean,
  screen: Screen,
): void {
  for (const [lane, header] of headers.boxes.entries()) {
    const rows = boxes.get(lane);
    if (rows) paintHeader(canvas, header, { x: xs[lane] ?? 0, ...rows }, foot, screen);
  }
}

/** Draws a bracket over each group, with its title in it or above it. Returns the rows that they take. */
export function paintBrackets(canvas: Canvas, { headers, xs }: Columns, { ascii, measure }: Screen): number {
  const { solid, roundCorners } = glyphsFor(ascii);
  const placed = headers.brackets.map((bracket) => {
    const x = (xs[bracket.first] ?? 0) - bracket.left;
    const width = (xs[bracket.last] ?? 0) + bracket.right - x + 1;
    const inline = bracket.label.length === 1 && widest(bracket.label, measure) <= width - 4;
    return { ...bracket, x, width, inline, above: inline ? [] : wrapEvenly(bracket.label, width, measure) };
  });
  const y = placed.reduce((most, { above }) => Math.max(most, above.length), 0);
  for (const { x, width, inline, above, label, color } of placed) {
    const rule = roundCorners.charAt(0) + solid.repeat(width - 2) + roundCorners.charAt(1);
    canvas.write(x, y, [span(rule, { color: color ?? 'border' })]);
    for (const [at, line] of above.entries())
      canvas.write(x, y - above.length + at, pad(line, width, measure, 'center'));
    const title = [span(' '), ...(label[0] ?? []), span(' ')];
    if (inline) canvas.write(x + ((width - widest([title], measure)) >> 1), y, title);
  }
  return placed.length > 0 ? y + 1 : 0;
}
