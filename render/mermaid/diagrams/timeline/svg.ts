import type { Point } from '../../../text/canvas.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { itemsOf, type Section } from '../../chart/sections.ts';
import {
  bandFinish,
  CARD_PADDING,
  cardFinish,
  foldSections,
  sectionColumns,
  stackRows,
} from '../../chart/svg/columns.ts';
import { card, dot, NOTHING, roundedRect, segment } from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { element } from '../../paint/svg/markup.ts';
import { type Paint, tint } from '../../paint/svg/paint.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import type { Period, Timeline } from './model.ts';

/** With more periods than this, a timeline that names no direction runs downward. */
const MOST_ACROSS = 8;
const EVENT_GAP = 8;
const AXIS = { stroke: 'faint', strokeWidth: 2 } as const;

interface Fitted {
  readonly name: TextBlock;
  readonly events: readonly TextBlock[];
}

function fitted(sections: readonly Section<Period>[], nameRoom: number, eventRoom: number): Section<Fitted>[] {
  return sections.map(({ name, items }) => ({
    name,
    items: items.map((period) => ({
      name: fitLabel(period.name, FONTS.heading, nameRoom),
      events: period.events.map((event) => fitLabel(event, FONTS.label, eventRoom)),
    })),
  }));
}

function periodMarker(centre: Point, paint: Paint, sheet: Sheet): string {
  return dot(centre, 9, { fill: tint(paint, 22) }, sheet) + dot(centre, 4.5, { fill: paint }, sheet);
}

const cardHeight = (event: TextBlock): number => event.height + 16;
const cardWidth = ({ events }: Fitted): number => greatest(events.map(({ width }) => width)) + 2 * CARD_PADDING;

const widthOf = (period: Fitted): number => Math.max(96, period.name.width, cardWidth(period));

function across(sections: readonly Section<Fitted>[], sheet: Sheet): SvgDrawing {
  const { columns, bands, width, top } = sectionColumns(sections, widthOf, sheet);
  const axis = top + greatest(columns.map(({ item }) => item.name.height)) + 18;
  let markup = bands + segment({ x: 0, y: axis }, { x: width, y: axis }, AXIS, sheet);
  let height = axis + 10;
  for (const { item, x, width, paint } of columns) {
    const middle = x + width / 2;
    const finish = cardFinish(paint);
    markup += sheet.text(item.name, { x: middle, y: axis - 18 - item.name.height / 2 });
    let bottom = axis;
    for (const event of item.events) {
      const y = bottom + (bottom === axis ? 26 : EVENT_GAP);
      markup += segment({ x: middle, y: bottom }, { x: middle, y }, { stroke: finish.stroke }, sheet);
      markup += card({ x, y, width, height: cardHeight(event) }, event, finish, sheet);
      bottom = y + cardHeight(event);
    }
    markup += periodMarker({ x: middle, y: axis }, paint, sheet);
    height = Math.max(height, bottom);
  }
  return { markup, width, height };
}

function down(sections: readonly Section<Fitted>[], sheet: Sheet): SvgDrawing {
  const periods = itemsOf(sections);
  const rail = greatest(periods.map(({ name }) => name.width)) + 32;
  const left = rail + 24;
  const natural = left + greatest(periods.map(cardWidth), Math.min(160, sheet.room - left));
  const headings = sections.map(({ name }) => fitLabel(name, FONTS.heading, natural - 2 * CARD_PADDING));
  const width = greatest(
    headings.map((heading) => heading.width + 2 * CARD_PADDING),
    natural,
  );
  let y = 0;
  let markup = '';
  for (const [series, { items }] of sections.entries()) {
    const paint = { series };
    const finish = cardFinish(paint);
    const heading = headings[series];
    const top = y + (heading?.height ? cardHeight(heading) : 0);
    if (heading?.height) markup += card({ x: 0, y, width, height: top - y }, heading, bandFinish(paint), sheet);
    y = top + 14;
    let rows = '';
    for (const { name, events } of items) {
      const lead = Math.max(name.height, events[0] ? cardHeight(events[0]) : 20);
      const centre = { x: rail, y: y + lead / 2 };
      rows += sheet.text(name, { x: rail - 20, y: centre.y, anchor: 'end' }) + periodMarker(centre, paint, sheet);
      for (const [at, event] of events.entries()) {
        const height = at === 0 ? lead : cardHeight(event);
        const text = sheet.text(event, { x: left + CARD_PADDING, y: y + height / 2, anchor: 'start', on: finish.fill });
        rows += element('g', {}, roundedRect({ x: left, y, width: width - left, height }, 8, finish, sheet) + text);
        y += height + 5;
      }
      y += events.length > 0 ? 9 : lead + 14;
    }
    if (rows) markup += segment({ x: rail, y: top + 1 }, { x: rail, y: y - 1 }, AXIS, sheet) + rows;
  }
  return { markup, width, height: y };
}

export function timelineToSvg({ sections, direction }: Timeline, sheet: Sheet): SvgDrawing {
  if (sections.length === 0) return NOTHING;
  const downward = direction ? direction === 'down' : itemsOf(sections).length > MOST_ACROSS;
  const nameRoom = clamp(sheet.room / 4, 40, 180);
  const drawDown = (): SvgDrawing =>
    down(fitted(sections, nameRoom, clamp(sheet.room - nameRoom - 80, 40, 400)), sheet);
  if (downward) return drawDown();
  const level = sheet.fit((room) => across(fitted(sections, room + 10, room), sheet), [160, 110]);
  if (level.width <= sheet.room) return level;
  if (!direction) return drawDown();
  return stackRows(foldSections(fitted(sections, 170, 160), widthOf, sheet.aim).map((row) => across(row, sheet)));
}
