// Gives each cell of an HTML table its place, by the table model of the HTML standard.
import { checkLimit } from '../../diagnostics/limits.ts';
import type { Block, Cell, Prose, Row, Table } from '../document.ts';

export interface WrittenCell extends Omit<Cell, 'column' | 'blocks'> {
  /** Which of the table's bodies is its own, if it holds blocks. */
  readonly body: number | undefined;
}

export interface WrittenRow {
  /** The `thead`, `tbody` or `tfoot` that it is in. The rows of one share the object. */
  readonly section: { readonly name: string };
  readonly cells: readonly WrittenCell[];
}

export interface WrittenTable {
  readonly line: number;
  readonly caption: Prose | undefined;
  readonly rows: readonly WrittenRow[];
  /** Which of its bodies stand outside any cell. They are shown before it, as a browser shows them. */
  readonly strays: readonly number[];
}

const MOST_COLSPAN = 1000;

function contentOf(
  { body, text, line }: WrittenCell,
  bodies: readonly Block[][],
): Pick<Cell, 'text' | 'line' | 'blocks'> {
  const blocks = body === undefined ? undefined : bodies[body];
  if (!blocks) return { text, line };
  const [first, second] = blocks;
  if (second || (first && first.kind !== 'paragraph')) return { text: '', line, blocks };
  return { text: first?.text ?? '', line: first?.line ?? line };
}

/** A cell takes the first free column, and spans neither past its section nor over another cell. */
function place(rows: readonly WrittenRow[], bodies: readonly Block[][]): Row[] {
  const sectionEnds = new Map(rows.map(({ section }, y) => [section, y + 1]));
  /** For each column, the first row in which it is free. */
  const free: number[] = [];
  return rows.map(({ section, cells }, y) => {
    let column = 0;
    return cells.map((cell) => {
      while ((free[column] ?? 0) > y) column++;
      const start = column;
      const rowSpan = Math.min(cell.rowSpan, (sectionEnds.get(section) ?? 0) - y);
      const end = start + Math.min(cell.colSpan, MOST_COLSPAN);
      while (column < end && (free[column] ?? 0) <= y) free[column++] = y + rowSpan;
      checkLimit('area', free.length * (y + 1), { line: cell.line, column: 1 });
      const { header, align } = cell;
      return { ...contentOf(cell, bodies), column: start, colSpan: column - start, rowSpan, header, align };
    });
  });
}

/** Leaves out the columns in which no cell starts, such as `colspan="100"` makes. */
function compact(rows: readonly Row[]): { readonly rows: Row[]; readonly columns: number } {
  const cells = rows.flat();
  const starts = new Set(cells.map(({ column }) => column));
  const end = cells.reduce((most, { column, colSpan }) => Math.max(most, column + colSpan), 0);
  const kept = [0];
  for (let column = 0; column < end; column++) kept.push((kept[column] ?? 0) + Number(starts.has(column)));
  const moved = (cell: Cell): Cell => {
    const column = kept[cell.column] ?? 0;
    return { ...cell, column, colSpan: (kept[cell.column + cell.colSpan] ?? 0) - column };
  };
  return { rows: rows.map((row) => row.map(moved)), columns: starts.size };
}

/** The rows at the top that hold only headers, as far as no cell reaches down out of them. */
function headLength(rows: readonly Row[]): number {
  let [length, reach] = [0, 0];
  for (const [y, row] of rows.entries()) {
    const naming = row.some(({ header }) => header) && row.every((cell) => !cell.blocks && (cell.header || !cell.text));
    if (!naming) break;
    reach = row.reduce((most, { rowSpan }) => Math.max(most, y + rowSpan), reach);
    if (reach === y + 1) length = reach;
  }
  return length;
}

export function layOutTable(
  { line, caption, rows: written, strays }: WrittenTable,
  bodies: readonly Block[][],
): Block[] {
  const order = ({ section }: WrittenRow): number => ['thead', 'tbody', 'tfoot'].indexOf(section.name);
  const { rows, columns } = compact(
    place(
      written.toSorted((a, b) => order(a) - order(b)),
      bodies,
    ),
  );
  const before = strays.flatMap((at) => bodies[at] ?? []);
  if (columns === 0) return caption ? [...before, { kind: 'paragraph', ...caption }] : before;
  const length = headLength(rows);
  const table: Table = { kind: 'table', line, caption, columns, head: rows.slice(0, length), rows: rows.slice(length) };
  return [...before, table];
}
