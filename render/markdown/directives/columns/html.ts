import { sum } from '../../../numbers/sum.ts';
import { modelOf } from '../../declaration/directive.ts';
import type { HtmlContext } from '../../html/context.ts';
import { type Html, html, stacked } from '../../html/markup.ts';
import { stat } from '../stat/index.ts';
import { GAP, rowsOf, type Sized, widthsOf } from './fit.ts';
import type { Column } from './read.ts';

/** The pixels that a character takes, on average. With it, columns share a page as they share a terminal. */
const CELL = 8;

/** `--ip-least` is the width below which the stylesheet stacks the row. */
function rowHtml(row: readonly Sized[], fill: boolean, context: HtmlContext): Html {
  const room = Math.floor(context.width / CELL);
  const cramped = row.length === 1 && (row[0]?.least ?? 0) > room;
  const widths = cramped ? [room] : widthsOf(row, room, fill);
  const gaps = GAP * (row.length - 1);
  const least = (sum(row.map(({ least }) => least)) + gaps) * CELL;
  const used = sum(widths) + gaps;
  // Equal shares, once rounded to whole cells, may differ by one.
  const even = Math.max(...widths) - Math.min(...widths) <= 1;
  const tiles = even && row.every(({ blocks: [only, more] }) => !more && modelOf(only, stat));
  const columns = row.map(({ blocks }, at) => {
    const cells = widths[at] ?? 1;
    const body = context.blocks(blocks, { ...context, width: cells * CELL });
    return html`<div class="ip-col" style="flex-grow:${even ? 1 : cells}">${body}</div>`;
  });
  const short = used < room && `;max-width:${used * CELL}px`;
  return html`<div class="ip-columns${tiles && ' ip-tiles'}" style="--ip-least:${least}px${short}">${stacked(columns)}</div>`;
}

export function columnsHtml(columns: readonly Column[], context: HtmlContext): Html {
  const sized = columns.map((column): Sized => ({ ...column, least: context.leastWidth(column.blocks) }));
  const rows = rowsOf(sized, Math.floor(context.width / CELL));
  return stacked(rows.map((row) => rowHtml(row, rows.length > 1, context)));
}
