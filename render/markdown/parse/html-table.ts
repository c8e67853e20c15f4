// Reads the rows and cells of an HTML table. As in a browser, their closing tags may be left out.
import type { StateBlock } from 'markdown-it';
import type { Align } from '../../text/span.ts';
import type { Prose } from '../document.ts';
import { attributeOf } from '../inline/html.ts';
import { linesBetween, type Point, readRange } from './range.ts';
import type { WrittenCell, WrittenRow, WrittenTable } from './table-layout.ts';
import type { Element, SourceTag } from './tags.ts';

type Range = readonly [from: Point, to: Point];

/** Without one of these a cell is text, so that a `-` or a `#` in it is no list or heading. */
const HOLDS_BLOCKS = /\n\n.|^(?:```|~~~|:::)|<(?:pre|table|details)\b/im;

function alignOf(tag: SourceTag | undefined): Align | undefined {
  const written = tag && `${attributeOf(tag.text, 'align')} ${/text-align:\s*\w+/i.exec(tag.text)}`.toLowerCase();
  return (['left', 'center', 'right'] as const).find((align) => written?.includes(align));
}

function spanOf({ text }: SourceTag, key: string): number {
  const span = Number.parseInt(attributeOf(text, key), 10);
  if (span === 0 && key === 'rowspan') return Number.POSITIVE_INFINITY;
  return span > 0 ? span : 1;
}

function proseOf(state: StateBlock, [from, to]: Range): Prose {
  const lines = linesBetween(state, from, to);
  return {
    text: lines.join('\n').trim(),
    line:
      from.line +
      1 +
      Math.max(
        0,
        lines.findIndex((line) => line.trim()),
      ),
  };
}

export function readHtmlTable(state: StateBlock, { opener, tags, closer }: Element): void {
  const rows: WrittenRow[] = [];
  const bodies: Range[] = [];
  const strays: number[] = [];
  let caption: Prose | undefined;
  let section = { name: 'tbody' };
  let row: { readonly cells: WrittenCell[]; readonly tag?: SourceTag } | undefined;
  const marks = [opener, ...tags.filter(({ name }) => name !== 'details' && name !== 'summary')];
  for (const [at, tag] of marks.entries()) {
    const { name, closing } = tag;
    const range: Range = [tag.end, (marks[at + 1] ?? closer).start];
    const prose = proseOf(state, range);
    if (/^t(?:head|body|foot)$/.test(name)) section = { name: closing ? 'tbody' : name };
    if (/^t(?:head|body|foot|r)$/.test(name)) row = undefined;
    if (!closing && /^t[rhd]$/.test(name) && !row) {
      row = name === 'tr' ? { cells: [], tag } : { cells: [] };
      rows.push({ section, cells: row.cells });
    }
    if (!closing && /^t[hd]$/.test(name)) {
      const body = HOLDS_BLOCKS.test(linesBetween(state, ...range).join('\n')) ? bodies.push(range) - 1 : undefined;
      const [colSpan, rowSpan] = [spanOf(tag, 'colspan'), spanOf(tag, 'rowspan')];
      const align = alignOf(tag) ?? alignOf(row?.tag) ?? 'left';
      row?.cells.push({ ...prose, colSpan, rowSpan, header: name === 'th' || section.name === 'thead', align, body });
    } else if (!closing && name === 'caption' && !caption) caption = prose;
    else if (prose.text) strays.push(bodies.push(range) - 1);
  }
  const table: WrittenTable = { line: opener.start.line + 1, caption, rows, strays };
  Object.assign(state.push('html_table_open', '', 1), {
    meta: { table },
    map: [opener.start.line, closer.end.line + 1],
  });
  for (const range of bodies) {
    state.push('cell_open', '', 1);
    readRange(state, ...range);
    state.push('cell_close', '', -1);
  }
  state.push('html_table_close', '', -1);
}
