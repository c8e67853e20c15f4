// The admonitions of MkDocs: `!!! note "Title"`, `??? note` and `=== "Tab"` over an indented body, and `/// note | Title`.
import type { StateBlock } from 'markdown-it';
import { calloutType } from './callout-names.ts';
import { LONGEST_OPENER } from './opener.ts';
import { endOfLine, readRange, startOfLine } from './range.ts';
import { contentAt, indentAt, isDeep, isOutdented, rationed } from './reading.ts';
import { pushTitled, type Titled, titled } from './titled.ts';

const INDENT = 4;
const INDENTED = /^(!!!|\?\?\?\+?|===[+!]{0,2}) *([A-Za-z][\w-]*)?(.*)$/;
const SLASHED = /^(\/{3,}) *([A-Za-z][\w-]*) *(?:\|(.*))?$/;
/** The classes that only place an admonition on the page. */
const PLACING = /^(?: +(?:inline|end|annotate)\b)*/;

const isKnown = (name: string): boolean =>
  calloutType(name) !== undefined || /^(?:details|tab|quote|todo)$/i.test(name);

/** `!!! Look out` and `??? why` are prose. A known type, a quoted title or an indented body shows that one is not. */
function boxOf(text: string, hasBody: boolean): Titled | undefined {
  const [, marker, name, rest = ''] = INDENTED.exec(text) ?? [];
  if (!marker) return undefined;
  const quoted = /^[\w -]*["“](.*)["”]$|^ +'(.*)'$/.exec(rest);
  const title = quoted ? (quoted[1] ?? quoted[2] ?? '') : rest.replace(PLACING, '');
  const fold = marker === '???' ? 'closed' : marker === '???+' ? 'open' : undefined;
  if (!name)
    return quoted && hasBody ? titled(fold ? 'details' : marker === '!!!' ? 'note' : 'tab', title, fold) : undefined;
  if (marker.startsWith('=') || !(hasBody || (isKnown(name) && (quoted || !title)))) return undefined;
  return titled(name, quoted || isKnown(name) || !title ? title.replace(/^:/, '') : name + title, fold);
}

function readIndented(state: StateBlock, start: number, end: number, silent: boolean, text: string): boolean {
  const first = state.skipEmptyLines(start + 1);
  const indent = first < end ? indentAt(state, first) - indentAt(state, start) : 0;
  const box = boxOf(text, indent >= 2);
  if (!box || silent) return box !== undefined;
  state.line = start + 1;
  pushTitled(state, box, start, () => {
    if (indent < 2) return;
    const { blkIndent, parentType } = state;
    state.blkIndent = indentAt(state, start) + Math.min(indent, INDENT);
    state.parentType = 'root';
    state.md.block.tokenize(state, first, end);
    Object.assign(state, { blkIndent, parentType });
  });
  return true;
}

function closerOf(slashes: string, state: StateBlock, start: number, end: number): number | undefined {
  for (let line = start + 1; line < end && !isOutdented(state, line); line++) {
    if (contentAt(state, line).trimEnd() === slashes) return line;
  }
  return undefined;
}

function readSlashed(state: StateBlock, start: number, end: number, silent: boolean, text: string): boolean {
  const [, slashes = '', name = '', title = ''] = SLASHED.exec(text) ?? [];
  const last = isKnown(name)
    ? rationed(state, startOfLine(state, start).offset, () => closerOf(slashes, state, start, end))
    : undefined;
  if (last === undefined || silent) return last !== undefined;
  pushTitled(state, titled(name, title, name === 'details' ? 'closed' : undefined), start, () => {
    if (last > start + 1) readRange(state, startOfLine(state, start + 1), endOfLine(state, last - 1));
  });
  state.line = last + 1;
  return true;
}

export function admonitionRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const text = contentAt(state, start);
  if (!/^(?:!!!|\?\?\?|===|\/\/\/)/.test(text) || text.length > LONGEST_OPENER || isDeep(state, start)) return false;
  return (text.startsWith('/') ? readSlashed : readIndented)(state, start, end, silent, text.trimEnd());
}
