import { sum } from '../../../numbers/sum.ts';
import { Break } from '../../../text/breaks.ts';
import type { Context } from '../../text/context.ts';
import { narrowestCell, type TextCell } from './cell.ts';

/** A column of prose is never squeezed below this, however short its words. */
const LEAST_COLUMN = 8;
/** A longer word, such as a hash, is broken rather than cost the table its grid. */
export const LONGEST_WORD = 24;

/** Grows the narrowest columns first, so that short ones are whole before long ones share the rest. */
function grow(least: readonly number[], most: readonly number[], room: number): number[] {
  const widths = [...least];
  for (let spare = room - sum(widths), level = 1; spare > 0; level++) {
    for (const [at, width] of widths.entries()) {
      if (spare === 0 || width >= level || width >= (most[at] ?? 0)) continue;
      widths[at] = width + 1;
      spare--;
    }
  }
  return widths;
}

/** Widens columns until each cell has what it needs. One that spans several has the gaps between them too. */
function widened(start: readonly number[], cells: readonly TextCell[], gap: number, need: (cell: TextCell) => number) {
  const widths = [...start];
  for (const one of cells) {
    const { column, colSpan } = one.cell;
    const own = widths.slice(column, column + colSpan);
    const room = need(one) - gap * (colSpan - 1);
    if (room <= sum(own)) continue;
    widths.splice(
      column,
      colSpan,
      ...(colSpan === 1
        ? [room]
        : grow(
            own,
            own.map(() => room),
            room,
          )),
    );
  }
  return widths;
}

/** Nothing where the columns cannot stand side by side in `room`, gaps included, without breaking words. */
export function columnWidths(
  cells: readonly TextCell[],
  count: number,
  room: number,
  gap: number,
  context: Context,
): number[] | undefined {
  const inside = room - gap * (count - 1);
  if (inside < count) return undefined;
  const narrowFirst = cells.toSorted((a, b) => a.cell.colSpan - b.cell.colSpan);
  const ones = Array.from({ length: count }, () => 1);
  const whole = ({ natural }: TextCell): number => Math.min(natural, context.width);
  const natural = widened(ones, narrowFirst, gap, whole);
  if (sum(natural) <= inside) return natural;
  for (const kind of [Break.space, Break.digit]) {
    const least = widened(ones, narrowFirst, gap, (cell) => {
      const word = Math.min(narrowestCell(cell, context, kind), kind === Break.space ? context.width : LONGEST_WORD);
      return Math.min(cell.natural, Math.max(word, LEAST_COLUMN));
    });
    if (sum(least) > inside) continue;
    const most = widened(least, narrowFirst, gap, whole);
    return grow(least, most, Math.min(inside, sum(most)));
  }
  return undefined;
}
