import { checkLimit } from '../../../diagnostics/limits.ts';
import type { Line } from '../../../text/span.ts';
import type { Row, Table } from '../../document.ts';
import { type Context, widened } from '../../text/context.ts';
import { fitted } from '../../text/frame.ts';
import { type TextRow, textCell } from './cell.ts';
import { BARE_GAP, BOXED_GAP, drawGrid } from './grid.ts';
import { drawRecords } from './records.ts';
import { columnWidths } from './widths.ts';

/** A border and a space, on both sides. */
const BOX_WIDTH = 4;

export function drawTable(table: Table, room: Context): Line[] {
  const { columns } = table;
  const caption = table.caption ? fitted(room.inline(table.caption), { bold: true }, room) : [];
  const context = widened(room);
  const textRow = (row: Row): TextRow => row.map((cell) => textCell(cell, context));
  const [head, body] = [table.head.map(textRow), table.rows.map(textRow)];
  const rows = [...head, ...body];
  checkLimit('area', rows.length * context.width);
  const cells = rows.flat();
  const inBox = columnWidths(cells, columns, context.width - BOX_WIDTH, BOXED_GAP, context);
  const widths = inBox ?? columnWidths(cells, columns, context.width, BARE_GAP, context);
  if (!widths) return [...caption, ...drawRecords(head, body, columns, context)];
  return [...caption, ...drawGrid({ rows, headRows: head.length, widths, boxed: inBox !== undefined }, context)];
}
