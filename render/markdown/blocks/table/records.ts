// A table too wide for its columns: each row as a list of its cells, each after its column's name.
import { checkLimit } from '../../../diagnostics/limits.ts';
import { sum } from '../../../numbers/sum.ts';
import { type Line, pad, spaces, widest } from '../../../text/span.ts';
import { narrowest, wrapAll } from '../../../text/wrap.ts';
import { type Context, LEAST_ROOM } from '../../text/context.ts';
import { hang } from '../../text/frame.ts';
import { drawRule } from '../rule.ts';
import { drawCell, narrowestCell, type TextCell, type TextRow } from './cell.ts';
import { LONGEST_WORD } from './widths.ts';

/** For each row, the cell that covers each column. One that spans rows is in each, unless it holds blocks. */
function covering(rows: readonly TextRow[], count: number): (TextCell | undefined)[][] {
  const covers = rows.map(() => Array.from<TextCell | undefined>({ length: count }));
  for (const [y, row] of rows.entries()) {
    for (const one of row) {
      const { column, colSpan, rowSpan, blocks } = one.cell;
      for (const cover of covers.slice(y, y + (blocks ? 1 : rowSpan))) cover.fill(one, column, column + colSpan);
    }
  }
  return covers;
}

export function drawRecords(
  head: readonly TextRow[],
  rows: readonly TextRow[],
  count: number,
  context: Context,
): Line[] {
  const { width, measure } = context;
  checkLimit('area', (head.length + rows.length) * count * width);
  const names = head.flat().flatMap(({ lines }) => lines);
  const keyWidth = Math.min(widest(names, measure), Math.max(narrowest(names, measure), width / 3) | 0);
  const word = rows.flat().reduce((most, cell) => Math.max(most, narrowestCell(cell, context)), 0);
  const beside = keyWidth + 2 + Math.max(LEAST_ROOM, Math.min(LONGEST_WORD, word)) <= width;
  const keys = new Map(head.flat().map((cell) => [cell, wrapAll(cell.lines, beside ? keyWidth : width, measure)]));
  checkLimit('area', rows.length * sum([...keys.values()].map((key) => key.length)) * width);
  const heads = covering(head, count);
  const field = (cell: TextCell | undefined, column: number): Line[] => {
    const over = new Set(heads.flatMap((cover) => cover.slice(column, column + (cell?.cell.colSpan ?? 1))));
    const key = [...over].flatMap((name) => (name && keys.get(name)) || []);
    const draw = (room: number): Line[] => (cell ? drawCell(cell, room, context) : []);
    if (head.length === 0) return draw(width);
    if (!beside) return [...key, ...hang([spaces(2)], context, (inner) => draw(inner.width))];
    const value = draw(width - keyWidth - 2);
    return Array.from({ length: Math.max(key.length, value.length) }, (_, y) => [
      ...pad(key[y] ?? [], keyWidth + 2, measure),
      ...(value[y] ?? []),
    ]);
  };
  const rule = drawRule(context);
  let height = 0;
  const records = covering(rows.length > 0 ? rows : [[]], count).flatMap((cover) => {
    const record = cover.flatMap((cell, x) => (cell && cell === cover[x - 1] ? [] : field(cell, x)));
    height += record.length;
    checkLimit('area', height * width);
    return [...record, ...rule];
  });
  return [...rule, ...records];
}
