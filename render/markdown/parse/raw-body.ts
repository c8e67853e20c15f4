import type { StateBlock } from 'markdown-it';
import { closesOuter, fenceAt } from './fence-line.ts';
import { type Fence, type Fenced, isCloser, nameOf } from './fenced.ts';
import { directiveNamed } from './names.ts';
import { indentAt, isOutdented, MOST_FUTILE_SEARCHES, readingOf, tailOf } from './reading.ts';

interface Ending {
  /** The first line after the body, counted from 0. */
  readonly line: number;
  readonly closer?: Fence;
}

/** Any closer ends the body, and so does another directive. */
function nearestEnding(state: StateBlock, { opener }: Fenced, start: number, end: number): Ending {
  for (let line = start; line < end; line++) {
    const fence = fenceAt(state, line);
    if (fence && fence.colons > 2 && directiveNamed(nameOf(fence))) return { line };
    if (isCloser(fence)) {
      const own = fence.colons === opener.colons && !isOutdented(state, line);
      return own || !closesOuter(fence, state) ? { line, closer: fence } : { line };
    }
    if (isOutdented(state, line)) return { line };
  }
  return { line: end };
}

/** Code may hold fences of its own, so only one with the opener's colons, indented no further, ends it. */
function exactEnding(state: StateBlock, { opener }: Fenced, start: number, end: number): Ending | undefined {
  const reading = readingOf(state);
  if (reading.futileSearches >= MOST_FUTILE_SEARCHES) return undefined;
  const indent = indentAt(state, opener.line - 1);
  for (let line = start; line < end && !isOutdented(state, line); line++) {
    const fence = fenceAt(state, line);
    if (!isCloser(fence) || indentAt(state, line) > indent) continue;
    if (fence.colons === opener.colons) return { line, closer: fence };
    if (fence.colons > opener.colons && closesOuter(fence, state)) return undefined;
  }
  reading.futileSearches++;
  return undefined;
}

/** Takes the lines of a body that is not markdown, untouched but for the opener's indentation. */
export function readRawBody(state: StateBlock, fenced: Fenced, start: number, end: number): void {
  const body = fenced.directive?.body;
  const exact = body === 'verbatim' ? exactEnding(state, fenced, start, end) : undefined;
  const { line: last, closer } = exact ?? nearestEnding(state, fenced, start, end);
  const indent = indentAt(state, fenced.opener.line - 1);
  const rows = [...fenced.rows];
  let line = start;
  for (; line < last; line++) {
    // Entries with no closer most likely end where prose resumes.
    if (!closer && body === 'lines' && rows.length > 0 && state.isEmpty(line)) break;
    rows.push(tailOf(state.getLines(line, line + 1, indent, false), line, readingOf(state)));
  }
  fenced.rows = rows;
  fenced.closer = closer;
  fenced.end = line + 1;
}
