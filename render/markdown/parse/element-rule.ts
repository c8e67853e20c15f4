// HTML tables and `details`, whose tags may stand anywhere on a line and whose content is markdown.
import type { StateBlock } from 'markdown-it';
import { readHtmlTable } from './html-table.ts';
import { endOfLine, linesBetween, type Point, readRange, startOfLine } from './range.ts';
import { contentAt, indentAt, isDeep, rationed } from './reading.ts';
import { type Element, elementAt } from './tags.ts';
import { pushTitled, titled } from './titled.ts';

/** After words, a tag starts an element only if another tag or the end of the line follows it. */
const OPENER = /^\s*(?=<(?:table|details)(?:[\s>]|$))|^[^`|]*?(?<!\\)(?=<(?:table|details)(?:\s[^<>]*)?>\s*(?:<|$))/i;

/** Whether the first cell is indented after a blank line. CommonMark reads that as code, so no table is drawn. */
function cellsAreCode(state: StateBlock, { opener, tags }: Element): boolean {
  const line = opener.name === 'table' ? tags.find(({ name }) => /^t[dh]$/.test(name))?.start.line : undefined;
  if (line === undefined || line === opener.start.line) return false;
  return state.isEmpty(line - 1) && indentAt(state, line) - indentAt(state, opener.start.line) >= 4;
}

function nextElement(state: StateBlock, { line, offset }: Point, end: number): Element | undefined {
  const text = state.src.slice(offset, endOfLine(state, line).offset);
  const lead = text.includes('<') ? OPENER.exec(text)?.[0] : undefined;
  if (lead === undefined || lead.lastIndexOf('<!--') > lead.lastIndexOf('-->')) return undefined;
  const from = { line, offset: offset + lead.length };
  const element = rationed(state, from.offset, () => elementAt(state, from, end));
  return element && !cellsAreCode(state, element) ? element : undefined;
}

function readDetails(state: StateBlock, { opener, tags, closer }: Element): void {
  const [open, close] = tags.filter(({ name }) => name === 'summary');
  const summary = open && close?.closing ? { open, close } : undefined;
  const title = summary ? linesBetween(state, summary.open.end, summary.close.start).join(' ') : '';
  const fold = /\sopen\b/i.test(opener.text) ? 'open' : 'closed';
  pushTitled(state, titled('details', title, fold), opener.start.line, () => {
    if (summary) readRange(state, opener.end, summary.open.start);
    readRange(state, summary?.close.end ?? opener.end, closer.start);
  });
}

export function elementRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  let at = startOfLine(state, start);
  // Indentation makes code, unless it is that of HTML inside other HTML.
  if (
    isDeep(state, start) &&
    (start === 0 ||
      !contentAt(state, start - 1)
        .trimEnd()
        .endsWith('>'))
  )
    return false;
  let element = nextElement(state, at, end);
  if (!element || silent) return element !== undefined;
  for (; element; element = nextElement(state, at, end)) {
    readRange(state, at, element.opener.start);
    (element.opener.name === 'table' ? readHtmlTable : readDetails)(state, element);
    at = element.closer.end;
  }
  readRange(state, at, endOfLine(state, at.line));
  state.line = at.line + 1;
  return true;
}

/** Meets an indented element before it is taken for code. */
export function deepElementRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  return isDeep(state, start) && elementRule(state, start, end, silent);
}
