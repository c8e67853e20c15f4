// Which directive a closing fence belongs to.
import type { StateBlock } from 'markdown-it';
import { fenceAt } from './fence-line.ts';
import { type Fence, type Fenced, isCloser, nameOf } from './fenced.ts';
import { directiveNamed } from './names.ts';
import { marginAt, readingOf } from './reading.ts';

/** How many lines ahead are read to settle whose closer a fence is. */
const LOOKAHEAD = 200;

/** The open directives that a fence can close, outermost first: those in the same block quote. */
export function openAround(fence: Fence, state: StateBlock): readonly Fenced[] {
  const { open, lines } = readingOf(state);
  const quotes = (at: Fence): number => (at.column === 1 ? 1 : marginAt(at, lines).split('>').length);
  const depth = quotes(fence);
  return open.filter(({ opener }) => quotes(opener) === depth);
}

function* fencesAfter({ line }: Fence, state: StateBlock, end: number): Generator<Fence> {
  for (let at = line; at < Math.min(end, line + LOOKAHEAD); at++) {
    const fence = fenceAt(state, at);
    if (fence && fence.colons > 2) yield fence;
  }
}

/** The next fence, unless code or a list item comes first, whose own that fence may be. */
function nextFence(after: Fence, state: StateBlock, end: number): Fence | undefined {
  const [next] = fencesAfter(after, state, end);
  const between = readingOf(state).lines.slice(after.line, (next?.line ?? 1) - 1);
  return between.some((line) => /:::|```|~~~/.test(line)) ? undefined : next;
}

/** `own`: it closes the innermost directive. `outer`: it closes one around that, which is left unclosed. */
export function claimOn(closer: Fence, state: StateBlock, end: number): 'own' | 'outer' | 'stray' {
  const open = openAround(closer, state);
  const innermost = open.at(-1);
  if (!innermost) return 'stray';
  const matching = (fence: Fence): number => open.filter(({ opener }) => opener.colons === fence.colons).length;
  if (innermost.opener.colons === closer.colons) return 'own';
  const next = nextFence(closer, state, end);
  // A miscounted fence closes the innermost directive, unless that one's own closer comes next.
  if (isCloser(next) && next.colons === innermost.opener.colons && matching(next) === 1) return 'stray';
  if (isCloser(next) && next.colons === closer.colons && matching(next) === 1) return 'own';
  return matching(closer) > 0 ? 'outer' : 'own';
}

/** Whether enough closers follow `closer` for the `waiting` directives that have its colons. */
function isSpare(closer: Fence, waiting: readonly Fenced[], state: StateBlock, end: number): boolean {
  let unclosed = waiting.length;
  let afterSelfCloser = false;
  for (const fence of fencesAfter(closer, state, end)) {
    if (fence.colons > closer.colons && isCloser(fence)) break;
    if (fence.colons !== closer.colons) continue;
    const directive = directiveNamed(nameOf(fence));
    const sibling = directive?.parent && unclosed === waiting.length && directive === waiting.at(-1)?.directive;
    if (sibling) break;
    if (isCloser(fence) && !afterSelfCloser && --unclosed === 0) return true;
    afterSelfCloser = directive?.body === 'none';
    if (!isCloser(fence) && !afterSelfCloser) unclosed++;
  }
  return false;
}

/** The closer that follows a directive with no body, unless a directive around it has more need of that. */
export function optionalCloser({ opener }: Fenced, state: StateBlock, start: number, end: number): Fence | undefined {
  const line = state.skipEmptyLines(start);
  const closer = line < end ? fenceAt(state, line) : undefined;
  if (!isCloser(closer)) return undefined;
  const open = openAround(closer, state);
  if (closer.colons !== opener.colons) return open.length === 0 ? closer : undefined;
  const waiting = open.filter((one) => one.directive && one.opener.colons === closer.colons);
  return waiting.length === 0 || isSpare(closer, waiting, state, end) ? closer : undefined;
}
