// Directive fences are paired as markdown-it reads the blocks between them, so a fence inside code is never seen.
import type { StateBlock } from 'markdown-it';
import { type Edit, replacement } from '../../diagnostic.ts';
import { typoOf } from '../../nearest.ts';
import type { Block } from '../document.ts';
import { claimOn, openAround, optionalCloser } from './closers.ts';
import { cutRunawayCode } from './code-fence.ts';
import { type Fence, type Fenced, fenceAt, isCloser, nameOf, sourceOf } from './fenced.ts';
import { directiveNamed } from './names.ts';
import { LONGEST_OPENER, readOpener } from './opener.ts';
import { readRawBody } from './raw-body.ts';
import { contentAt, indentAt, isOutdented, pushBlock, readingOf, tailOf } from './reading.ts';
import { attributeNamed } from './values.ts';

/** Reads the `:key: value` lines at the top of a body, and gives the first line after them. */
function readOptions(state: StateBlock, { directive, written, head }: Fenced, start: number, end: number): number {
  if (!directive) return start;
  const { attributes, body } = directive;
  for (let line = start; line < end && !isOutdented(state, line); line++) {
    const row = tailOf(contentAt(state, line).trimStart(), line, readingOf(state));
    const [lead, key] = /^:([A-Za-z][\w-]*):(?:\s+|$)/.exec(row.text) ?? [];
    if (!lead || !key) return line;
    // In prose or code, a word between colons is as likely an emoji or a field as an option.
    const likely = body === 'none' || body === 'lines' || (body !== 'verbatim' && typoOf(key, Object.keys(attributes)));
    if (!likely && !attributeNamed(key, attributes)) return line;
    const value = row.text.slice(lead.length).trimEnd();
    const quote = /^["“][^"“”]*["”]$|^['‘][^'‘’]*['’]$/.test(value) ? 1 : 0;
    written.push({
      key: { ...row, text: key, column: row.column + 1 },
      value: { ...row, text: value.slice(quote, value.length - quote), column: row.column + lead.length + quote },
    });
    head.push(row);
    start = line + 1;
  }
  return start;
}

/** Reads blocks until a fence ends the directive, or the list item or quote around it ends. */
function readMarkdownBody(state: StateBlock, fenced: Fenced, start: number, end: number): void {
  const { open } = readingOf(state);
  const { blkIndent: outer, parentType } = state;
  const indent = indentAt(state, fenced.opener.line - 1);
  const first = state.skipEmptyLines(start);
  // An author who indents a directive indents its body too, and means no code by that.
  const indented = fenced.opener.column > (open.at(-1)?.opener.column ?? outer + 1);
  const margin = indented || fenceAt(state, first) ? Math.max(indent, indentAt(state, first)) : indent;
  open.push(fenced);
  state.parentType = 'root';
  let line = first;
  while (fenced.end === undefined && line < end && indentAt(state, line) >= outer) {
    state.blkIndent = Math.min(margin, indentAt(state, line));
    fenced.outdent = Math.max(0, indent - state.blkIndent);
    state.md.block.tokenize(state, line, end);
    line = state.skipEmptyLines((fenced.end === undefined && cutRunawayCode(state)) || state.line);
  }
  open.pop();
  state.blkIndent = outer;
  state.parentType = parentType;
  if (fenced.end !== undefined) return;
  fenced.end = Math.min(line, end) + 1;
  const outdented = line < end ? fenceAt(state, line) : undefined;
  const wanted = open.some(({ opener }) => opener.colons === outdented?.colons);
  if (isCloser(outdented) && !wanted) fenced.closer = outdented;
}

function readDirective(state: StateBlock, opener: Fence, name: string, end: number): void {
  const fenced = readOpener(opener, name, readingOf(state));
  state.push('directive_open', '', 1).meta = { fenced };
  if (!fenced.closer) {
    const start = readOptions(state, fenced, opener.line, end);
    const body = fenced.directive?.body ?? 'markdown';
    if (body === 'markdown' || body === 'caption') readMarkdownBody(state, fenced, start, end);
    else if (body !== 'none') readRawBody(state, fenced, start, end);
    else {
      fenced.closer = optionalCloser(fenced, state, start, end);
      fenced.end = start + 1;
    }
  }
  state.push('directive_close', '', -1);
  state.line = fenced.closer?.line ?? (fenced.end ?? 0) - 1;
}

/** Ends the innermost directive at a fence. Skipping to `end` unwinds whatever is being read inside it. */
function endInnermost(state: StateBlock, fence: Fence, closer: Fence | undefined, end: number): void {
  const innermost = readingOf(state).open.at(-1);
  if (innermost) Object.assign(innermost, { end: fence.line, closer });
  state.line = end;
}

function showAsSource(state: StateBlock, fence: Fence): void {
  const block: Block = { kind: 'source', line: fence.line, rows: [sourceOf(fence)] };
  pushBlock(state, block, fence.line);
}

function readCloser(state: StateBlock, fence: Fence, end: number): void {
  const claim = claimOn(fence, state, end);
  if (claim !== 'stray') {
    endInnermost(state, fence, claim === 'own' ? fence : undefined, end);
    return;
  }
  const fix = replacement('Remove it.', fence, fence.colons, '');
  readingOf(state).report('stray-closer', fence, 'This fence closes nothing: no directive is waiting for it.', fix);
  showAsSource(state, fence);
}

function readTwoColons(state: StateBlock, fence: Fence, name: string | undefined): void {
  const { report, twoColons } = readingOf(state);
  const at = { line: fence.line, column: fence.column };
  const edit: Edit = { start: at, end: at, text: ':' };
  if (name) {
    const edits = [edit];
    const message = `Two colons make this text. A directive opens with three or more: :::${name}.`;
    report('two-colons', fence, message, { description: 'Add a colon to its fences.', edits });
    if (directiveNamed(name)?.body !== 'none') twoColons.push(edits);
  } else twoColons.pop()?.push(edit);
  showAsSource(state, fence);
}

/** A caption holds no directive with as many colons as its own, and a column holds no column. */
function endsInnermost(opener: Fence, name: string, state: StateBlock): boolean {
  const innermost = openAround(opener, state).at(-1);
  const { body, parent } = innermost?.directive ?? {};
  if (!innermost || opener.colons < innermost.opener.colons) return false;
  return body === 'caption' || (parent !== undefined && directiveNamed(name) === innermost.directive);
}

export function directiveRule(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const fence = fenceAt(state, line);
  if (!fence || fence.rest.length > LONGEST_OPENER) return false;
  const { open, twoColons } = readingOf(state);
  if (indentAt(state, line) - state.blkIndent >= 4 && open.length === 0) return false;
  const name = nameOf(fence);
  if (fence.colons === 2) {
    const meant = fence.rest ? directiveNamed(name) && /^[a-z]+\s*(?:\{|$)/i.test(fence.rest) : twoColons.length > 0;
    if (!meant) return false;
  } else if (fence.rest && !name) return false;
  if (silent) return true;
  if (fence.colons === 2) readTwoColons(state, fence, name);
  else if (!name) readCloser(state, fence, end);
  else if (endsInnermost(fence, name, state)) endInnermost(state, fence, undefined, end);
  else readDirective(state, fence, name, end);
  return true;
}
