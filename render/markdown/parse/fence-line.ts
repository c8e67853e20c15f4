// Reads one line of the source as a fence.
import type { StateBlock } from 'markdown-it';
import type { Fence } from './fenced.ts';
import { contentAt, readingOf, tailOf } from './reading.ts';

/** An opener whose attributes start with a full-width brace or equals sign. */
const FULL_WIDTH_ATTRIBUTES = /^\s*[\w-]+\s*(?:｛\s*[A-Za-z]+[=＝]|\{\s*[A-Za-z]+＝)/;

/** Each character is replaced by one, so positions hold. What stands in a value is left as it is. */
function withAsciiSyntax(rest: string): string {
  return rest
    .replace(/^(\s*[\w-]+\s*)｛/, '$1{')
    .replace(/^(\s*[\w-]+\s*\{.*)｝$/, '$1}')
    .replace(/(?<=[=＝])＂([^＂]*)＂/g, '"$1"')
    .replace(/"[^"]*"|“[^”]*”|(?<=[{\s][A-Za-z]{1,30})＝/g, (found) => (found === '＝' ? '=' : found));
}

/** `line` counts from 0. */
export function fenceAt(state: StateBlock, line: number): Fence | undefined {
  const first = state.src.charAt((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0));
  if (first !== ':' && first < '\u00a0') return undefined;
  // A line that was cut short at a tag holds more than a fence.
  if ((state.src[state.eMarks[line] ?? 0] ?? '\n') !== '\n') return undefined;
  const text = contentAt(state, line).trimStart();
  const [marks] = /^(?:[:：]{3,}|::)/.exec(text) ?? [];
  if (!marks) return undefined;
  const { line: number, column } = tailOf(text, line, readingOf(state));
  const fence = { line: number, column, colons: marks.length, rest: text.slice(marks.length).trimEnd() };
  const fullWidth = marks.includes('：') || FULL_WIDTH_ATTRIBUTES.test(fence.rest);
  return fullWidth ? { ...fence, rest: withAsciiSyntax(fence.rest), fullWidth: true } : fence;
}

/** Whether a directive that is still open has as many colons. */
export function closesOuter({ colons }: Fence, state: StateBlock): boolean {
  return readingOf(state).open.some(({ opener }) => opener.colons === colons);
}
