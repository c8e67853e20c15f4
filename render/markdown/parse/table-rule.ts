// markdown-it's own rule drops the cells that a row has too many, and ends a table that lacks too many.
import type { StateBlock } from 'markdown-it';
import { replacement } from '../../diagnostics/diagnostic.ts';
import type { Align } from '../../text/span.ts';
import type { Row } from '../document.ts';
import { looksLikeMath } from './math.ts';
import { contentAt, indentAt, isDeep, isOutdented, pushBlock, readingOf, tailOf } from './reading.ts';

function cellsOf(row: string): string[] {
  const cells = row.trim().split(/(?<!\\)\|/);
  if (cells[0] === '') cells.shift();
  if (cells.at(-1) === '') cells.pop();
  return cells;
}

/** Rejoins cells that were parted by a pipe inside a code span. */
function withCodeWhole(cells: readonly string[]): string[] {
  const joined: string[] = [];
  let inCode = false;
  for (const cell of cells) {
    joined.push(inCode ? `${joined.pop()}|${cell}` : cell);
    if (cell.split('`').length % 2 === 0) inCode = !inCode;
  }
  return inCode ? [...cells] : joined;
}

/** Rejoins cells that were parted by a pipe inside maths, as in `$P(A|B)$`. */
function withMathWhole(cells: readonly string[]): string[] {
  const row = cells
    .join('|')
    .replace(/(?<![\w$])\$([^\s$](?:[^$]{0,200}[^\s$])?)\$(?!\d)|\\\((.{1,200}?)\\\)/g, (whole, dollars, round) =>
      looksLikeMath(dollars ?? round) ? whole.replace(/(?<!\\)\|/g, '\\|') : whole,
    );
  return cellsOf(`|${row}|`);
}

function alignsAt(state: StateBlock, line: number): Align[] | undefined {
  const text = contentAt(state, line);
  if (!/^(?:[|:]|-[-|:])/.test(text) || /[^-|:\s]/.test(text)) return undefined;
  const cells = cellsOf(text).map((cell) => cell.trim());
  if (cells.length === 0 || !cells.every((cell) => /^:?-+:?$/.test(cell))) return undefined;
  return cells.map((cell) => (!cell.endsWith(':') ? 'left' : cell.startsWith(':') ? 'center' : 'right'));
}

function rowAt(state: StateBlock, line: number, aligns: readonly Align[], header: boolean): Row {
  const count = aligns.length;
  const text = contentAt(state, line);
  const written = cellsOf(text);
  const cells = written.length > count ? withCodeWhole(withMathWhole(written)) : written;
  if (cells.length > count) {
    const reading = readingOf(state);
    const cause = `This row has ${cells.length} cells and the header has ${count}, so the last holds the rest.`;
    reading.report('surplus-cells', tailOf(text, line, reading), `${cause} Write a pipe in a cell as \\|.`);
    cells.push(cells.splice(count - 1).join('|'));
  }
  return cells.map((cell, column) => ({
    text: cell.trim().replaceAll('\\|', '|'),
    line: line + 1,
    column,
    colSpan: 1,
    rowSpan: 1,
    header,
    align: aligns[column] ?? 'left',
  }));
}

const DELIMITERS = { left: '---', center: ':-:', right: '--:' } as const;

function reportDelimiters(state: StateBlock, line: number, count: number, aligns: readonly Align[]): void {
  const reading = readingOf(state);
  const row = tailOf(contentAt(state, line), line, reading);
  const right = `|${aligns.map((align) => DELIMITERS[align]).join('|')}|`;
  const message = `The header has ${aligns.length} cells and the row of dashes has ${count}. They must be as many.`;
  reading.report('table-delimiters', row, message, replacement('Match the header.', row, row.text.length, right));
}

export function tableRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const inBlock = (line: number): boolean =>
    line < end && !state.isEmpty(line) && !isOutdented(state, line) && !isDeep(state, line);
  if (!inBlock(start + 1) || isDeep(state, start)) return false;
  const written = alignsAt(state, start + 1);
  const header = written ? contentAt(state, start) : '';
  if (!written || !header.includes('|')) return false;
  // A table that starts on the line of a list's marker is read inside the item.
  if (/^(?:[-+*]|\d+[.)])\s/.test(header) && indentAt(state, start + 1) > indentAt(state, start)) return false;
  const names = cellsOf(header);
  const aligns = (names.length > written.length ? withMathWhole(names) : names).map((_, at) => written[at] ?? 'left');
  const miscounted = aligns.length !== written.length;
  const barred = header.startsWith('|') && contentAt(state, start + 1).startsWith('|');
  if (miscounted && (!barred || aligns.length === 0)) return false;
  if (silent) return true;
  if (miscounted) reportDelimiters(state, start + 1, written.length, aligns);
  const terminators = state.md.block.ruler.getRules('blockquote');
  const rows: Row[] = [];
  let line = start + 2;
  for (; inBlock(line) && !terminators.some((rule) => rule(state, line, end, true)); line++) {
    rows.push(rowAt(state, line, aligns, false));
  }
  const head = [rowAt(state, start, aligns, true)];
  pushBlock(state, { kind: 'table', line: start + 1, columns: aligns.length, head, rows }, line);
  return true;
}
