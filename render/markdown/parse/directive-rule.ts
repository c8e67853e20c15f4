// Directive fences are paired as markdown-it reads the blocks between them, so a fence inside code is never seen.
import type { StateBlock } from 'markdown-it';
import { type Edit, replacement } from '../../diagnostics/diagnostic.ts';
import type { Block } from '../document.ts';
import { claimOn, openAround, optionalCloser } from './closers.ts';
import { cutRunawayCode } from './code-fence.ts';
import { closesOuter, fenceAt } from './fence-line.ts';
import { type Fence, type Fenced, isCloser, nameOf, sourceOf } from './fenced.ts';
import { directiveNamed, guessDirective } from './names.ts';
import { LONGEST_OPENER, readOpener } from './opener.ts';
import { overflowOf, readOptions } from './options.ts';
import { readRawBody } from './raw-body.ts';
import { indentAt, isDeep, pushBlock, readingOf } from './reading.ts';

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
  if (isCloser(outdented) && !closesOuter(outdented, state)) fenced.closer = outdented;
}

function readDirective(state: StateBlock, opener: Fence, name: string, end: number): void {
  const overflow = overflowOf(state, opener, end);
  const fenced = readOpener(opener, name, overflow, readingOf(state));
  state.push('directive_open', '', 1).meta = { fenced };
  if (!fenced.closer) {
    const start = readOptions(state, fenced, opener.line + overflow.length, end);
    const body = fenced.directive?.body ?? 'markdown';
    if (body === 'markdown' || body === 'caption') readMarkdownBody(state, fenced, start, end);
    else if (body !== 'none') readRawBody(state, fenced, start, end);
    else {
      fenced.closer = optionalCloser(fenced, state, start, end);
      fenced.end = start + 1;
    }
  }
  state.push('directive_close', '', -1).meta = { fenced };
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

/** Deep indentation makes code only where it follows a blank line, with no directive around it or level with it. */
function isIndentedCode({ line, column }: Fence, state: StateBlock): boolean {
  const { indentedCode, open } = readingOf(state);
  if (!indentedCode || !isDeep(state, line - 1) || open.length > 0) return false;
  const before = state.tokens.at(-1)?.meta?.fenced as Fenced | undefined;
  return (line === 1 || state.isEmpty(line - 2)) && before?.opener.column !== column;
}

export function directiveRule(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const fence = fenceAt(state, line);
  if (!fence || fence.rest.length > LONGEST_OPENER) return false;
  if (isIndentedCode(fence, state)) return false;
  const { twoColons, open } = readingOf(state);
  const name = nameOf(fence);
  if (fence.colons === 2) {
    const meant = fence.rest ? directiveNamed(name) && /^[a-z]+\s*(?:\{|$)/i.test(fence.rest) : twoColons.length > 0;
    if (!meant) return false;
  } else if (fence.rest && !name) return false;
  // Full-width colons are also an ornament, so they are a fence only where they open or close a directive.
  if (fence.fullWidth && !(name ? (directiveNamed(name) ?? guessDirective(name).directive) : open[0])) return false;
  if (silent) return true;
  if (fence.colons === 2) readTwoColons(state, fence, name);
  else if (!name) readCloser(state, fence, end);
  else if (endsInnermost(fence, name, state)) endInnermost(state, fence, undefined, end);
  else readDirective(state, fence, name, end);
  return true;
}
