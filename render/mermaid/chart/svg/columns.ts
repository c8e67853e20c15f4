import { FONTS, fitLabel } from '../../paint/svg/font.ts';
import { type Paint, tint } from '../../paint/svg/paint.ts';
import type { Finish, Sheet } from '../../paint/svg/sheet.ts';
import { greatest } from '../scale.ts';
import type { Section } from '../sections.ts';
import { card } from './marks.ts';

export const CARD_PADDING = 10;
const GAP = 12;

interface Column<Item> {
  readonly item: Item;
  readonly x: number;
  readonly width: number;
  readonly paint: Paint;
}

export interface Columns<Item> {
  readonly columns: readonly Column<Item>[];
  /** The names of the sections, each on a band over its columns. */
  readonly bands: string;
  readonly width: number;
  /** Where the room under the bands starts. */
  readonly top: number;
}

export function bandFinish(paint: Paint): Finish {
  return { fill: tint(paint, 24) };
}

export function cardFinish(paint: Paint): Finish {
  return { fill: tint(paint, 7), stroke: tint(paint, 38) };
}

/** Sets the items of all sections side by side, each as wide as `widthOf` says or as its section's name needs. */
export function sectionColumns<Item>(
  sections: readonly Section<Item>[],
  widthOf: (item: Item) => number,
  sheet: Sheet,
): Columns<Item> {
  const columns: Column<Item>[] = [];
  let x = 0;
  const spans = sections.map(({ name, items }, series) => {
    const paint = { series };
    const natural = items.reduce((sum, item) => sum + widthOf(item) + GAP, -GAP);
    const block = fitLabel(name, FONTS.heading, Math.max(natural, 120) - 2 * CARD_PADDING);
    const width = Math.max(natural, block.width + 2 * CARD_PADDING);
    const left = x;
    for (const item of items) {
      const own = widthOf(item) + (width - natural) / items.length;
      columns.push({ item, x, width: own, paint });
      x += own + GAP;
    }
    x = left + width + GAP;
    return { block, paint, x: left, width };
  });
  const named = spans.filter(({ block }) => block.height > 0);
  const height = greatest(named.map(({ block }) => block.height + 16));
  const bands = named.map(({ block, paint, x, width }) =>
    card({ x, y: 0, width, height }, block, bandFinish(paint), sheet),
  );
  return { columns, bands: bands.join(''), width: x - GAP, top: height && height + 16 };
}
