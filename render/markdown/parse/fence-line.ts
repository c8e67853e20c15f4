// Reads one line of the source as a fence.
import type { StateBlock } from 'markdown-it';
import type { Fence } from './fenced.ts';
import { contentAt, readingOf, tailOf } from './reading.ts';

/** `line` counts from 0. */
export function fenceAt(state: StateBlock, line: number): Fence | undefined {
  const first = state.src.charAt((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0));
  if (first !== ':' && first < '\u00a0') return undefined;
  const text = contentAt(state, line).trimStart();
  const colons = /^:{2,}/.exec(text)?.[0].length;
  if (!colons) return undefined;
  const { line: number, column } = tailOf(text, line, readingOf(state));
  return { line: number, column, colons, rest: text.slice(colons).trimEnd() };
}

/** Whether a directive that is still open has as many colons. */
export function closesOuter({ colons }: Fence, state: StateBlock): boolean {
  return readingOf(state).open.some(({ opener }) => opener.colons === colons);
}
