import { Break } from '../../../text/breaks.ts';
import { Canvas } from '../../../text/canvas.ts';
import type { Screen } from '../../../text/screen.ts';
import { type Line, widest, widthOf } from '../../../text/span.ts';
import { narrowest, wrapEvenly } from '../../../text/wrap.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { tickLine } from '../../chart/text/ruler.ts';
import { type Label, labelText } from '../../source/label.ts';
import { areConsecutive, numericTicks, type XyChart } from './model.ts';

/** The names under an upright chart, and the columns that they belong to. */
export interface CategoryAxis {
  readonly columns: readonly number[];
  readonly lines: readonly Line[];
}

const TALLEST_NAME = 3;

/** Sets each name under its column, on `tiers` alternating rows. Fails where one would be cut or touch another. */
function tiered(
  names: readonly Label[],
  columns: readonly number[],
  tiers: number,
  screen: Screen,
): Line[] | undefined {
  const { measure, width } = screen;
  const pitch = columns.length > 1 ? (columns[1] ?? 0) - (columns[0] ?? 0) : width;
  const room = pitch * tiers - 1;
  if (room < 1 || narrowest(names.flat(), measure, Break.space) > room) return undefined;
  const blocks = names.map((name) => wrapEvenly(name, room, measure));
  if (blocks.some(({ length }) => length > (tiers > 1 ? 1 : TALLEST_NAME))) return undefined;
  const canvas = new Canvas(screen);
  const ends: number[] = [];
  for (const [at, block] of blocks.entries()) {
    for (const [row, line] of block.entries()) {
      const y = row + (at % tiers);
      const length = widthOf(line, measure);
      const x = clamp((columns[at] ?? 0) - (length >> 1), 0, width - length);
      if (x <= (ends[y] ?? -1) || length > width) return undefined;
      ends[y] = canvas.write(x, y, line);
    }
  }
  return canvas.toLines();
}

function thinned(names: readonly Label[], columns: readonly number[], screen: Screen): CategoryAxis {
  const pitch = ((columns.at(-1) ?? 0) - (columns[0] ?? 0)) / (columns.length - 1);
  const every = Math.ceil((widest(names.flat(), screen.measure) + 2) / pitch);
  const ticks = names.flatMap((name, at) => (at % every === 0 ? { at: columns[at] ?? 0, text: labelText(name) } : []));
  return { columns: ticks.map(({ at }) => at), lines: [tickLine(ticks, screen.width, screen)] };
}

/** Returns `undefined` where the names cannot all be read under their columns. */
export function categoryAxis(
  { categories, numeric }: XyChart,
  columnOf: (slot: number) => number,
  screen: Screen,
): CategoryAxis | undefined {
  const columns = categories.map((_, slot) => columnOf(slot));
  if (numeric) {
    const widths = [categories[0], categories.at(-1)].map((name = []) => widest(name, screen.measure));
    const count = Math.min(12, ((columns.at(-1) ?? 0) - columnOf(0)) / (greatest(widths) + 3));
    const ticks = numericTicks(numeric, categories.length, count).map(({ at, text }) => ({ at: columnOf(at), text }));
    return { columns: ticks.map(({ at }) => at), lines: [tickLine(ticks, screen.width, screen)] };
  }
  const apart = new Set(columns).size === columns.length;
  for (const tiers of apart ? [1, 2, 3] : []) {
    // Three rows are hard to follow, and worth it only for short names such as years.
    if (tiers === 3 && widest(categories.flat(), screen.measure) > 6) break;
    const lines = tiered(categories, columns, tiers, screen);
    if (lines) return { columns, lines };
  }
  return categories.length > 2 && areConsecutive(categories) ? thinned(categories, columns, screen) : undefined;
}
