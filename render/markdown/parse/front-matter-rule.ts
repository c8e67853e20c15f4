import type { StateBlock } from 'markdown-it';
import { pushBlock, readingOf, tailOf } from './reading.ts';

/** YAML between two rules at the very start. Without a key on its first line, it is a rule and prose. */
export function frontMatterRule(state: StateBlock, start: number): boolean {
  if (start > 0 || state.level > 0) return false;
  const reading = readingOf(state);
  const { lines } = reading;
  if (lines[0]?.trimEnd() !== '---' || !/^[\w-]+:(?:\s|$)/.test(lines[1] ?? '')) return false;
  const end = lines.findIndex((line, at) => at > 0 && /^(?:---|\.\.\.)$/.test(line.trimEnd()));
  if (end < 0) return false;
  const rows = lines.slice(1, end).map((text, at) => tailOf(text, at + 1, reading));
  pushBlock(state, { kind: 'front-matter', line: 1, rows }, end + 1);
  return true;
}
