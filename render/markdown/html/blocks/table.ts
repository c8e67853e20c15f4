import type { Cell, Row, Table } from '../../document.ts';
import type { HtmlContext } from '../context.ts';
import { attribute, classes, type Html, html, part, stacked } from '../markup.ts';

/** A cell of more characters is prose or an address. It may break anywhere, but is never squeezed to a word a line. */
const LONG_CELL = 40;

/** Only the browser knows how wide a column comes out, so blocks in a cell are fitted to an even share. */
function cellHtml(cell: Cell, scope: 'col' | 'row', columns: number, context: HtmlContext): Html {
  const { blocks, header, align, colSpan, rowSpan } = cell;
  const words = context.inline(cell);
  const content = blocks ? context.blocks(blocks, { ...context, width: (context.width * colSpan) / columns }) : words;
  // An empty header names nothing, so it is an ordinary cell.
  const tag = header && content.markup ? 'th' : 'td';
  const attributes = [
    attribute('scope', tag === 'th' && scope),
    attribute('colspan', colSpan > 1 && colSpan),
    attribute('rowspan', rowSpan > 1 && rowSpan),
    classes(align !== 'left' && `ip-${align}`, words.text.length > LONG_CELL && 'ip-long'),
  ];
  return html`<${tag}${attributes}>${content}</${tag}>`;
}

export function tableHtml({ caption, columns, head, rows }: Table, context: HtmlContext): Html {
  const section = (tag: string, scope: 'col' | 'row', all: readonly Row[]): Html => {
    const drawn = all.map(
      (row) => html`<tr>${stacked(row.map((cell) => cellHtml(cell, scope, columns, context)))}</tr>`,
    );
    return part(tag, '', stacked(drawn));
  };
  // A markdown table must have a head, so one that needs none is written with an empty one.
  const named = head.flat().some(({ text, blocks }) => blocks || text.trim());
  const parts = [
    part('caption', '', caption && context.inline(caption)),
    section('thead', 'col', named ? head : []),
    section('tbody', 'row', rows),
  ];
  return html`<div class="ip-table" tabindex="0"><table>${stacked(parts)}</table></div>`;
}
