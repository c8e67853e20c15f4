// Shares a width among columns. It counts in characters, for a terminal and for a page alike.
import { sum } from '../../../numbers/sum.ts';
import { type Column, percentOf } from './read.ts';

export interface Sized extends Column {
  /** The least width in which it reads well. */
  readonly least: number;
}

export const GAP = 2;
/** Thirds and sixths, once rounded, miss 100% by up to this. */
const ROUNDING = 4;

/** Whole cells that add up as the exact widths do. */
function rounded(exact: readonly number[]): number[] {
  let reached = 0;
  return exact.map((width) => {
    const start = Math.round(reached + 1e-6);
    reached += width;
    return Math.round(reached + 1e-6) - start;
  });
}

/** The widths asked for, with any column that would be too narrow widened at the cost of the others. */
export function widthsOf(row: readonly Sized[], width: number, fill: boolean): number[] {
  const room = width - GAP * (row.length - 1);
  const asked = row.map((column) => (percentOf(column) * room) / 100 || (column.width?.amount ?? 0));
  const share = Math.max(0, room - sum(asked)) / Math.max(1, asked.filter((one) => one === 0).length);
  const wanted = asked.map((one) => one || share);
  const total = sum(wanted);
  // Cells too few to hold any of the columns, such as 2 and 1, are meant as a ratio.
  const ratio = row.every(({ width, least }) => width?.unit === 'cells' && width.amount < least);
  const factor = fill || ratio || total > room * (1 - ROUNDING / 100) ? room / total : 1;
  const spare = row.map(({ least }, at) => Math.max(0, (wanted[at] ?? 0) * factor - least));
  const kept = Math.min(1, (room - sum(row.map(({ least }) => least))) / (sum(spare) || 1));
  return rounded(row.map(({ least }, at) => least + (spare[at] ?? 0) * kept));
}

/** As few rows as leave every column readable, evenly filled: four tiles become two and two, not three and one. */
export function rowsOf<One extends Sized>(columns: readonly One[], width: number): One[][] {
  const fits = (row: readonly One[]): boolean => sum(row.map(({ least }) => least + GAP)) - GAP <= width;
  for (let most = Math.min(columns.length, Math.floor(width / GAP)); most > 1; most--) {
    const count = Math.ceil(columns.length / most);
    const size = Math.ceil(columns.length / count);
    if (!fits(columns.slice(0, size))) continue;
    const rows = Array.from({ length: count }, (_, at) => columns.slice(at * size, (at + 1) * size));
    if (rows.every((row) => row.length === 1 || fits(row))) return rows;
  }
  return columns.map((column) => [column]);
}
