import { checkLimit } from '../../../diagnostics/limits.ts';
import { sum } from '../../../numbers/sum.ts';
import { type Align, type Line, pad, type Span, span } from '../../../text/span.ts';
import type { Context } from '../../text/context.ts';
import type { Glyphs } from '../../text/glyphs.ts';
import { drawCell, type TextRow } from './cell.ts';

export interface Grid {
  readonly rows: readonly TextRow[];
  /** How many of the rows are the head. */
  readonly headRows: number;
  readonly widths: readonly number[];
  /** With no box, a table that is a little too wide keeps its columns. */
  readonly boxed: boolean;
}

/** A cell in its place. Its lines are taken one by one, through each row and rule that it covers. */
interface Slot {
  readonly lines: readonly Line[];
  readonly width: number;
  readonly align: Align;
  readonly colSpan: number;
  readonly firstRow: number;
  readonly lastRow: number;
  taken: number;
}

/** The slot that covers each column of a row. */
type Slots = readonly Slot[];

export const BOXED_GAP = 3;
export const BARE_GAP = 2;

const border = (text: string): Span => span(text, { color: 'border' });

function slotsOf({ rows, widths, boxed }: Grid, context: Context): Slots[] {
  let above: Slots = [];
  return rows.map((row, y) => {
    const slots = widths.map((width, x): Slot => {
      const reaching = above[x];
      if (reaching && reaching.lastRow >= y) return reaching;
      return { lines: [], width, align: 'left', colSpan: 1, firstRow: y, lastRow: y, taken: 0 };
    });
    for (const one of row) {
      const { column, colSpan, rowSpan, align, blocks } = one.cell;
      const width = sum(widths.slice(column, column + colSpan)) + (colSpan - 1) * (boxed ? BOXED_GAP : BARE_GAP);
      const lines = drawCell(one, width, context);
      checkLimit('area', lines.length * context.width);
      const slot = { lines, width, align: blocks ? 'left' : align, colSpan, firstRow: y, lastRow: y + rowSpan - 1 };
      slots.fill({ ...slot, taken: 0 }, column, column + colSpan);
    }
    above = slots;
    return slots;
  });
}

function nextLine(slot: Slot, { measure }: Context): Line {
  return pad(slot.lines[slot.taken++] ?? [], slot.width, measure, slot.align);
}

function textLine(slots: Slots, boxed: boolean, context: Context): Line {
  const { side } = context.glyphs;
  const line: Span[] = [];
  for (const [x, slot] of slots.entries()) {
    if (slot === slots[x - 1]) continue;
    if (boxed) line.push(border(x === 0 ? `${side} ` : ` ${side} `));
    else if (x > 0) line.push(span(' '.repeat(BARE_GAP)));
    line.push(...nextLine(slot, context));
  }
  return boxed ? [...line, border(` ${side}`)] : line;
}

/** Where a rule meets the line before column `x`. */
function junction(above: Slots, below: Slots, x: number, glyphs: Glyphs): string {
  const [up, down] = [above[x - 1] !== above[x], below[x - 1] !== below[x]];
  const [left, right] = [above[x - 1] !== below[x - 1], above[x] !== below[x]];
  if (!left && !right) return glyphs.side;
  if (!up && !down) return glyphs.rule;
  return (up && down ? glyphs.middle : up ? glyphs.bottom : glyphs.top).charAt(left && right ? 1 : left ? 2 : 0);
}

/** The rule between two rows, either of which is empty at the edge of the box. A cell that covers both interrupts it. */
function ruleLine(above: Slots, below: Slots, { widths, boxed }: Grid, context: Context): Line {
  const { glyphs } = context;
  const line: Span[] = [];
  let rule = '';
  for (const [x, width] of widths.entries()) {
    const slot = below[x];
    const through = slot !== undefined && slot === above[x];
    if (through && slot === below[x - 1]) continue;
    if (boxed) rule += junction(above, below, x, glyphs);
    else if (x > 0) rule += (slot === below[x - 1] || above[x] === above[x - 1] ? glyphs.rule : ' ').repeat(BARE_GAP);
    if (through) {
      const margin = boxed ? ' ' : '';
      line.push(border(rule + margin), ...nextLine(slot, context));
      rule = margin;
    } else rule += glyphs.rule.repeat(boxed ? width + 2 : width);
  }
  return [...line, border(boxed ? rule + junction(above, below, widths.length, glyphs) : rule)];
}

export function drawGrid(grid: Grid, context: Context): Line[] {
  const { headRows, boxed } = grid;
  const rows = slotsOf(grid, context);
  // Where cells wrap or span, only a rule shows where one row ends and the next begins.
  const ruled = rows
    .slice(headRows)
    .some((slots) => slots.some((slot) => slot.lines.length > 1 || slot.colSpan > 1 || slot.lastRow > slot.firstRow));
  const lines: Line[] = [];
  for (const [y, slots] of rows.entries()) {
    if (y === 0 ? boxed : ruled || y <= headRows) lines.push(ruleLine(rows[y - 1] ?? [], slots, grid, context));
    const left = slots.map((slot) => (slot.lastRow === y ? slot.lines.length - slot.taken : 0));
    for (let height = Math.max(1, ...left); height > 0; height--) lines.push(textLine(slots, boxed, context));
  }
  return boxed ? [...lines, ruleLine(rows.at(-1) ?? [], [], grid, context)] : lines;
}
