import { sum } from '../../../numbers/sum.ts';
import type { Point } from '../../../text/canvas.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { CARD_PADDING } from '../../chart/svg/columns.ts';
import { dot, figure, NOTHING, QUIET, roundedRect } from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, type Font, fitLabel, lineHeight } from '../../paint/svg/font.ts';
import { element, translate } from '../../paint/svg/markup.ts';
import { type Paint, tint } from '../../paint/svg/paint.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import { bandsOf, type Card, type Column, type Kanban } from './model.ts';

const NARROW = 170;
const USUAL = 216;
const GAP = 12;
const INSET = 8;
const FACT_GAP = 10;
const COUNT_GAP = 22;
const DOT_ROOM = 12;
/** From "Very Low" up. The word stands beside the colour. */
const URGENCY: readonly Paint[] = ['#60a5fa', '#3b82f6', '#8b949e', '#f59e0b', '#ef4444'];

/** A name, and under it as many items of metadata to a line as fit. */
function contentOf(card: Card, font: Font, room: number, sheet: Sheet, on?: Paint): SvgDrawing {
  const name = fitLabel(card.name, font, room);
  const facts = [card.ticket, card.assigned, card.priority, ...card.notes.map((line) => [line])];
  let markup = sheet.text(name, { x: 0, y: name.height / 2, anchor: 'start', on });
  let next: Point = { x: 0, y: name.height + 6 };
  let { width, height } = name;
  for (const fact of facts.filter(({ length }) => length > 0)) {
    const lead = fact === card.priority ? DOT_ROOM : 0;
    const block = fitLabel(fact, FONTS.small, room - lead);
    const { x, y } = next.x > 0 && next.x + lead + block.width > room ? { x: 0, y: height + 2 } : next;
    if (lead)
      markup += dot({ x: x + 4, y: y + lineHeight(FONTS.small) / 2 }, 4, { fill: URGENCY[card.urgency + 2] }, sheet);
    markup += sheet.text(block, { x: x + lead, y: y + block.height / 2, anchor: 'start', paint: QUIET, on });
    next = { x: x + lead + block.width + FACT_GAP, y };
    width = Math.max(width, next.x - FACT_GAP);
    height = Math.max(height, y + block.height);
  }
  return { markup, width, height };
}

function drawBand(columns: readonly Column[], first: number, width: number, sheet: Sheet): SvgDrawing {
  const left = INSET + CARD_PADDING;
  const parts = columns.map((column, at) => {
    const on = tint({ series: first + at }, 12);
    const count = figure(String(column.cards.length), FONTS.caption);
    const heading = contentOf(column, FONTS.heading, width - 2 * left - count.width - COUNT_GAP, sheet, on);
    return {
      on,
      count,
      heading,
      cards: column.cards.map((card) => contentOf(card, FONTS.body, width - 2 * left, sheet)),
    };
  });
  // The first cards are level, but one column's long heading does not push down all the others.
  const level = clamp(
    greatest(parts.map(({ heading }) => heading.height)),
    lineHeight(FONTS.heading),
    2.5 * lineHeight(FONTS.heading),
  );
  const topOf = (heading: SvgDrawing): number => Math.max(level, heading.height) + 2 * CARD_PADDING;
  const stackOf = (cards: readonly SvgDrawing[]): number =>
    sum(cards.map((card) => card.height + 2 * CARD_PADDING + INSET));
  const height = greatest(parts.map(({ heading, cards }) => topOf(heading) + Math.max(2 * GAP, stackOf(cards))));
  const drawn = parts.map(({ on, count, heading, cards }, at) => {
    const paint = { series: first + at };
    let markup =
      roundedRect({ x: 0, y: 0, width, height }, 10, { fill: on }, sheet) +
      translate(left, CARD_PADDING, heading.markup) +
      sheet.text(count, {
        x: width - left,
        y: CARD_PADDING + lineHeight(FONTS.heading) / 2,
        anchor: 'end',
        paint: QUIET,
        on,
      });
    let y = topOf(heading);
    for (const card of cards) {
      const rect = { x: INSET, y, width: width - 2 * INSET, height: card.height + 2 * CARD_PADDING };
      const face = roundedRect(rect, 7, { fill: 'bg', stroke: tint(paint, 34) }, sheet);
      markup += element('g', {}, face + translate(left, y + CARD_PADDING, card.markup));
      y += rect.height + INSET;
    }
    return translate(at * (width + GAP), 0, markup);
  });
  return { markup: drawn.join(''), width: columns.length * (width + GAP) - GAP, height };
}

export function kanbanToSvg({ columns }: Kanban, sheet: Sheet): SvgDrawing {
  if (columns.length === 0) return NOTHING;
  const room = sheet.room + GAP;
  const words = columns.flatMap((column) => [
    fitLabel(column.name, FONTS.heading, 0).width + COUNT_GAP + 16,
    ...[column, ...column.cards].flatMap(({ name, ticket, assigned, priority, notes }) => [
      fitLabel(name, FONTS.body, 0).width,
      fitLabel([...ticket, ...assigned, ...priority, ...notes], FONTS.small, 0).width + DOT_ROOM,
    ]),
  ]);
  const least = Math.max(NARROW, greatest(words) + 2 * (INSET + CARD_PADDING));
  const bands = bandsOf(columns, room / (least + GAP));
  const across = bands[0]?.length ?? 1;
  const width = clamp(Math.floor((sheet.aim + GAP) / across) - GAP, least, USUAL);
  let y = 0;
  let markup = '';
  for (const [at, band] of bands.entries()) {
    const drawn = drawBand(band, at * across, width, sheet);
    markup += translate(0, y, drawn.markup);
    y += drawn.height + GAP;
  }
  return { markup, width: across * (width + GAP) - GAP, height: y - GAP };
}
