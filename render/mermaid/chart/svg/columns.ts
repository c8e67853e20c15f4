import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { type Paint, tint } from '../../paint/svg/paint.ts';
import type { Finish, Sheet } from '../../paint/svg/sheet.ts';
import { greatest } from '../scale.ts';
import type { Section } from '../sections.ts';
import { stack } from './legend.ts';
import { card } from './marks.ts';

export const CARD_PADDING = 10;
const GAP = 12;
const ROW_GAP = 32;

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

/** A section, or the part of one that a row holds. `series` is its place among them all, which gives its colour. */
export interface SectionPart<Item> extends Section<Item> {
  readonly series: number;
}

/** Shares the items out among as few rows of `room` pixels as hold them. A section is divided only if no row holds it. */
export function foldSections<Item>(
  sections: readonly Section<Item>[],
  widthOf: (item: Item) => number,
  room: number,
): SectionPart<Item>[][] {
  const rows: SectionPart<Item>[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const [series, { name, items }] of sections.entries()) {
    const parts: Item[][] = [[]];
    let width = -GAP;
    for (const item of items) {
      if (width > 0 && width + GAP + widthOf(item) > room) {
        parts.push([]);
        width = -GAP;
      }
      parts.at(-1)?.push(item);
      width += GAP + widthOf(item);
    }
    for (const part of parts) {
      const { width: own } = measureSection({ name, items: part }, widthOf);
      if (used + own > room) {
        rows.push([]);
        used = 0;
      }
      rows.at(-1)?.push({ name, items: part, series });
      used += own + GAP;
    }
  }
  return rows;
}

function measureSection<Item>(
  { name, items }: Section<Item>,
  widthOf: (item: Item) => number,
): { natural: number; block: TextBlock; width: number } {
  const natural = items.reduce((sum, item) => sum + widthOf(item) + GAP, -GAP);
  const block = fitLabel(name, FONTS.heading, Math.max(natural, 120) - 2 * CARD_PADDING);
  return { natural, block, width: Math.max(natural, block.width + 2 * CARD_PADDING) };
}

/** Draws rows one under another, flush left. */
export function stackRows(rows: readonly SvgDrawing[]): SvgDrawing {
  const width = greatest(rows.map((row) => row.width));
  return stack(
    rows.map((row) => ({ ...row, width })),
    ROW_GAP,
  );
}

/** Sets the items of all sections side by side, each as wide as `widthOf` says or as its section's name needs. */
export function sectionColumns<Item>(
  sections: readonly (Section<Item> & { readonly series?: number })[],
  widthOf: (item: Item) => number,
  sheet: Sheet,
): Columns<Item> {
  const columns: Column<Item>[] = [];
  let x = 0;
  const spans = sections.map((section, at) => {
    const { items, series = at } = section;
    const paint = { series };
    const { natural, block, width } = measureSection(section, widthOf);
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
