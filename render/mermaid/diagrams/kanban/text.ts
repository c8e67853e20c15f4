import { Break } from '../../../text/breaks.ts';
import { Canvas } from '../../../text/canvas.ts';
import { type Line, type Style, spaced, spaces, span, styled, widest, widthOf } from '../../../text/span.ts';
import { narrowest, wrapAll } from '../../../text/wrap.ts';
import { clamp } from '../../chart/scale.ts';
import { drawing, MUTED, roomOf, seriesStyle } from '../../chart/text/rows.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { bandsOf, type Card, type Column, type Kanban } from './model.ts';

/** A border and a space on each side. */
const FRAME = 4;
const GAP = 1;
/** Cards wrap to no less than this so that more columns stand side by side, and to no more than that. */
const NARROW = 14;
const WIDE = 36;
const BORDER = { rounded: true, style: { color: 'border' } } as const;

function priorityOf({ priority, urgency }: Card, ascii: boolean): Line[] {
  const sign = (urgency > 0 ? '▲^' : '▼v').charAt(Number(ascii)).repeat(Math.abs(urgency));
  const style: Style = { color: urgency > 1 ? 'red' : urgency > 0 ? 'yellow' : urgency < 0 ? 'blue' : 'muted' };
  return priority.map((line) => styled(sign ? [span(`${sign} `), ...line] : line, style));
}

/** A card's metadata, each item whole. */
function factsOf(card: Card, ascii: boolean): Line[] {
  const assigned = card.assigned.map((line) => (line[0]?.text.startsWith('@') ? line : [span('@'), ...line]));
  const muted = [...card.ticket, ...assigned].map((line) => styled(line, MUTED));
  return [...muted, ...priorityOf(card, ascii), ...card.notes.map((line) => styled(line, MUTED))];
}

/** As many items to a line as fit. */
function packed(items: readonly Line[], width: number, { measure }: TextContext): Line[] {
  const lines: Line[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last && widthOf(last, measure) + 2 + widthOf(item, measure) <= width)
      lines.splice(-1, 1, [...last, spaces(2), ...item]);
    else lines.push(item);
  }
  return wrapAll(lines, width, measure);
}

/** A column's name, and the count of its cards where that has room beside it. */
function headingOf({ name, cards }: Column, series: number, width: number, { measure }: TextContext): Line[] {
  const lines = wrapAll(name, width, measure).map((line) => styled(line, { ...seriesStyle(series), bold: true }));
  const counted = [...(lines.at(-1) ?? []), span(` (${cards.length})`, MUTED)];
  return widthOf(counted, measure) <= width ? [...lines.slice(0, -1), counted] : lines;
}

function paintBand(columns: readonly Column[], first: number, inner: number, context: TextContext): Line[] {
  const { measure, ascii } = context;
  const canvas = new Canvas(context);
  const width = inner + FRAME;
  const headings = columns.map((column, at) => [
    ...headingOf(column, first + at, width - 1, context),
    ...packed(factsOf(column, ascii), inner + 2, context),
  ]);
  const top = Math.max(...headings.map(({ length }) => length));
  for (const [at, { cards }] of columns.entries()) {
    const x = at * (width + GAP);
    const heading = headings[at] ?? [];
    for (const [row, line] of heading.entries()) canvas.write(x + 1, top - heading.length + row, line);
    let y = top;
    for (const card of cards) {
      const lines = [...wrapAll(card.name, inner, measure), ...packed(factsOf(card, ascii), inner, context)];
      const height = Math.max(1, lines.length) + 2;
      canvas.box({ x, y, width, height }, BORDER);
      for (const [row, line] of lines.entries()) canvas.write(x + 2, y + 1 + row, line);
      y += height - 1;
    }
    if (cards.length === 0) canvas.box({ x, y, width, height: 3 }, { ...BORDER, weight: 'dotted' });
  }
  return canvas.toLines();
}

/** Columns of cards side by side, in as many bands as the width needs. */
export function kanbanToText({ columns }: Kanban, context: TextContext): TextDrawing {
  const { measure, ascii } = context;
  if (columns.length === 0) return drawing([], context);
  const texts = columns.flatMap((column, at) => [
    ...headingOf(column, at, Number.POSITIVE_INFINITY, context),
    ...[column, ...column.cards].flatMap((card) => [...card.name, ...factsOf(card, ascii)]),
  ]);
  const word = narrowest(texts, measure, Break.space);
  const natural = clamp(widest(texts, measure), word, Math.max(word, WIDE));
  const least = Math.min(natural, Math.max(NARROW, Math.min(word, WIDE), narrowest(texts, measure)));
  const room = Number.isFinite(context.width)
    ? context.width
    : Math.max(roomOf(context), columns.length * (least + FRAME + GAP));
  const bands = bandsOf(columns, (room + GAP) / (least + FRAME + GAP));
  const across = bands[0]?.length ?? 1;
  const inner = clamp(Math.floor((room + GAP) / across) - GAP - FRAME, 2, natural);
  return drawing(spaced(bands.map((band, at) => paintBand(band, at * across, inner, context))), context);
}
