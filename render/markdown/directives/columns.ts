import type { Edit } from '../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../diagnostics/limits.ts';
import { sum } from '../../numbers/sum.ts';
import { type Line, pad, spaced, spaces } from '../../text/span.ts';
import type { Context } from '../context.ts';
import { directive } from '../directive.ts';
import type { Block, DirectiveBlock, Excerpt } from '../document.ts';
import { stretchFrame } from '../frame.ts';
import { leastWidth } from '../least-width.ts';
import { type ColumnWidth, col } from './col.ts';

interface Column {
  readonly blocks: readonly Block[];
  readonly least: number;
  readonly width?: ColumnWidth | undefined;
  readonly written?: Excerpt | undefined;
}

const GAP = 2;
/** Thirds and sixths, once rounded, miss 100% by up to this. */
const ROUNDING = 4;

const percentOf = ({ width }: Column): number => (width?.unit === 'percent' ? width.amount : 0);

/** Any other directive makes a column by itself, as does a run of plain markdown. */
function columnsOf(blocks: readonly Block[]): Column[] {
  const groups: Block[][] = [];
  for (const block of blocks) {
    const run = groups.at(-1);
    if (run && block.kind !== 'directive' && run[0]?.kind !== 'directive') run.push(block);
    else groups.push([block]);
  }
  return groups.map((group) => {
    const [first] = group;
    if (first?.kind !== 'directive' || first.directive !== col) return { blocks: group, least: leastWidth(group) };
    const width = first.values.width as ColumnWidth | undefined;
    return { blocks: first.blocks, least: leastWidth(first.blocks), width, written: first.written.get('width') };
  });
}

function checkTotal(columns: readonly Column[], block: DirectiveBlock<unknown>, { report }: Context): void {
  const total = sum(columns.map(percentOf));
  if (total <= 100.5) return;
  const edits = columns.flatMap((column): Edit[] => {
    const share = Math.floor((percentOf(column) / total) * 100);
    if (!column.written || share < 1) return [];
    const { line, column: start, text } = column.written;
    return [{ start: { line, column: start }, end: { line, column: start + text.length }, text: `${share}%` }];
  });
  const whole = edits.length === columns.filter(percentOf).length;
  const message = `The widths add up to ${Math.round(total)}%, so they are scaled down. Keep them within 100%.`;
  report('columns-too-wide', block, message, whole ? { description: 'Scale the widths to 100%.', edits } : undefined);
}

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
function widthsOf(row: readonly Column[], width: number, fill: boolean): number[] {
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
function rowsOf(columns: readonly Column[], width: number): Column[][] {
  const fits = (row: readonly Column[]): boolean => sum(row.map(({ least }) => least + GAP)) - GAP <= width;
  for (let most = Math.min(columns.length, Math.floor(width / GAP)); most > 1; most--) {
    const count = Math.ceil(columns.length / most);
    const size = Math.ceil(columns.length / count);
    if (!fits(columns.slice(0, size))) continue;
    const rows = Array.from({ length: count }, (_, at) => columns.slice(at * size, (at + 1) * size));
    if (rows.every((row) => row.length === 1 || fits(row))) return rows;
  }
  return columns.map((column) => [column]);
}

function endsInFrame({ blocks }: Column): boolean {
  const last = blocks.at(-1);
  return last?.kind === 'directive' && last.directive.framed === true;
}

function drawRow(row: readonly Column[], fill: boolean, context: Context): Line[] {
  const [only] = row;
  if (only && row.length === 1 && (fill || only.least > context.width)) return context.blocks(only.blocks, context);
  const widths = widthsOf(row, context.width, fill);
  const drawn = row.map(({ blocks }, at) => context.blocks(blocks, { ...context, width: widths[at] ?? 1 }));
  const height = drawn.reduce((most, lines) => Math.max(most, lines.length), 0);
  checkLimit('area', height * context.width);
  const framed = row.map(endsInFrame);
  const tileHeight = drawn.reduce((most, lines, at) => (framed[at] ? Math.max(most, lines.length) : most), 0);
  const columns = drawn.map((lines, at) => (framed[at] ? stretchFrame(lines, tileHeight, context) : lines));
  const gap = spaces(GAP);
  return Array.from({ length: height }, (_, y) =>
    columns.flatMap((lines, x) => {
      const line = lines[y] ?? [];
      return x === row.length - 1 ? line : [...pad(line, widths[x] ?? 0, context.measure), gap];
    }),
  );
}

export const columns = directive({
  name: 'columns',
  purpose: 'Sets content side by side. Columns that would be too narrow to read are stacked.',
  attributes: {},
  body: 'markdown',
  holds: 'one col after another',
  leastWidth: 2,
  example: `:::::columns
::::col
:::stat{label="Passed" value="212"}
:::
::::
::::col
:::stat{label="Failed" value="3" color="red"}
:::
::::
:::::`,
  draw(block, context) {
    const all = columnsOf(block.blocks);
    checkTotal(all, block, context);
    const rows = rowsOf(all, context.width);
    const drawn = rows.map((row) => drawRow(row, rows.length > 1, context));
    return all.every(endsInFrame) ? drawn.flat() : spaced(drawn);
  },
});
