import { checkLimit } from '../../diagnostics/limits.ts';
import { sum } from '../../numbers/sum.ts';
import { Break } from '../../text/breaks.ts';
import { type Align, type Line, pad, type Span, spaces, span, styled, widest } from '../../text/span.ts';
import { narrowest, wrapAll } from '../../text/wrap.ts';
import type { Table } from '../document.ts';
import { type Context, LEAST_ROOM } from '../text/context.ts';
import { hang } from '../text/frame.ts';
import { drawRule } from './rule.ts';

type Cell = readonly Line[];
type Row = readonly Cell[];

/** A column of prose is never squeezed below this, however short its words. */
const LEAST_COLUMN = 8;
/** A longer word, such as a hash, is broken rather than cost the table its grid. */
const LONGEST_WORD = 24;

/** Grows the narrowest columns first, so that short ones are whole before long ones share the rest. */
function grow(least: readonly number[], natural: readonly number[], room: number): number[] {
  const widths = [...least];
  for (let spare = room - sum(widths), level = 1; spare > 0; level++) {
    for (const [at, width] of widths.entries()) {
      if (spare === 0 || width >= level || width >= (natural[at] ?? 0)) continue;
      widths[at] = width + 1;
      spare--;
    }
  }
  return widths;
}

/** Nothing where the columns cannot stand side by side without breaking words. */
function columnWidths(rows: readonly Row[], count: number, room: number, context: Context): number[] | undefined {
  const { width, measure } = context;
  if (room < count) return undefined;
  checkLimit('area', rows.length * width);
  const columns = Array.from({ length: count }, (_, at) => rows.flatMap((row) => row[at] ?? []));
  const natural = columns.map((lines) => Math.max(1, widest(lines, measure)));
  if (sum(natural) <= room) return natural;
  for (const kind of [Break.space, Break.digit]) {
    const least = columns.map((lines, at) => {
      const word = Math.min(narrowest(lines, measure, kind), kind === Break.space ? width : LONGEST_WORD);
      return Math.min(natural[at] ?? 0, Math.max(word, LEAST_COLUMN));
    });
    if (sum(least) <= room) return grow(least, natural, room);
  }
  return undefined;
}

/** What stands around and between the cells of a grid. */
interface Ruling {
  readonly open: Span;
  readonly between: Span;
  readonly close: Span;
  readonly top: readonly Line[];
  readonly middle: Line;
  readonly bottom: readonly Line[];
}

const border = (text: string): Span => span(text, { color: 'border' });

function boxed(widths: readonly number[], { glyphs }: Context): Ruling {
  const rule = ([left, joint, right]: string): Line => [
    border(`${left}${widths.map((width) => glyphs.rule.repeat(width + 2)).join(joint)}${right}`),
  ];
  const [open, between, close] = [border(`${glyphs.side} `), border(` ${glyphs.side} `), border(` ${glyphs.side}`)];
  return { open, between, close, top: [rule(glyphs.top)], middle: rule(glyphs.middle), bottom: [rule(glyphs.bottom)] };
}

/** With no box, a table that is a little too wide keeps its columns. */
function bare(widths: readonly number[], { glyphs }: Context): Ruling {
  const middle = [border(widths.map((width) => glyphs.rule.repeat(width)).join('  '))];
  return { open: spaces(0), between: spaces(2), close: spaces(0), top: [], middle, bottom: [] };
}

function drawGrid(
  rows: readonly Row[],
  widths: readonly number[],
  aligns: readonly Align[],
  ruling: Ruling,
  context: Context,
): Line[] {
  const { measure } = context;
  const { open, between, close, top, middle, bottom } = ruling;
  const drawn = rows.map((row) => {
    const cells = widths.map((width, at) => wrapAll(row[at] ?? [], width, measure));
    const height = cells.reduce((most, cell) => Math.max(most, cell.length), 1);
    checkLimit('area', height * context.width);
    return Array.from({ length: height }, (_, y) => [
      ...widths.flatMap((width, x) => [
        x === 0 ? open : between,
        ...pad(cells[x]?.[y] ?? [], width, measure, aligns[x]),
      ]),
      close,
    ]);
  });
  // Where cells wrap, only a rule shows where one row ends and the next begins.
  const ruled = drawn.some((lines, at) => at > 0 && lines.length > 1);
  const body = drawn.flatMap((lines, at) => (at === 1 || (ruled && at > 0) ? [middle, ...lines] : lines));
  return [...top, ...body, ...bottom];
}

/** Each row as a list of its cells, each after its column's name. */
function drawRecords(head: Row, rows: readonly Row[], context: Context): Line[] {
  const { width, measure } = context;
  const keyWidth = Math.min(widest(head.flat(), measure), Math.max(narrowest(head.flat(), measure), width / 3) | 0);
  const valueWidth = Math.max(LEAST_ROOM, Math.min(LONGEST_WORD, narrowest(rows.flat(2), measure)));
  const beside = keyWidth + 2 + valueWidth <= width;
  const keys = head.map((cell) => wrapAll(cell, beside ? keyWidth : width, measure));
  const field = (key: Cell, cell: Cell): Line[] => {
    if (!beside) return [...key, ...hang([spaces(2)], context, (inner) => wrapAll(cell, inner.width, measure))];
    const value = wrapAll(cell, width - keyWidth - 2, measure);
    return Array.from({ length: Math.max(key.length, value.length) }, (_, y) => [
      ...pad(key[y] ?? [], keyWidth + 2, measure),
      ...(value[y] ?? []),
    ]);
  };
  checkLimit('area', rows.length * sum(keys.map((key) => key.length)) * width);
  const rule = drawRule(context);
  const records = (rows.length > 0 ? rows : [[]]).flatMap((row) => [
    ...keys.flatMap((key, at) => field(key, row[at] ?? [])),
    ...rule,
  ]);
  return [...rule, ...records];
}

export function drawTable(table: Table, context: Context): Line[] {
  const head = table.head.map((cell) => context.inline(cell).map((line) => styled(line, { bold: true })));
  const rows = table.rows.map((row) => row.map(context.inline));
  const all = [head, ...rows];
  const count = head.length;
  const inBox = columnWidths(all, count, context.width - 3 * count - 1, context);
  const widths = inBox ?? columnWidths(all, count, context.width - 2 * (count - 1), context);
  if (!widths) return drawRecords(head, rows, context);
  return drawGrid(all, widths, table.aligns, (inBox ? boxed : bare)(widths, context), context);
}
