// markdown-it lets nothing that is indented four columns interrupt a paragraph, so a fence or an HTML table
// there would be read as words.
import type { StateBlock } from 'markdown-it';
import { directiveRule } from './directive-rule.ts';
import { elementRule } from './element-rule.ts';
import { contentAt, indentAt, isDeep } from './reading.ts';

/** The line of a deeply indented fence inside the paragraph that starts at `start`. */
function deepFence(state: StateBlock, start: number, end: number): number | undefined {
  const terminators = state.md.block.ruler.getRules('paragraph');
  for (let line = start + 1; line < end && !state.isEmpty(line); line++) {
    if (isDeep(state, line)) {
      if (directiveRule(state, line, end, true) || elementRule(state, line, end, true)) return line;
    } else if (indentAt(state, line) >= 0) {
      const underline = /^(?:=+|-+)\s*$/.test(contentAt(state, line));
      if (underline || terminators.some((rule) => rule(state, line, end, true))) break;
    }
  }
  return undefined;
}

/** Reads a paragraph only as far as such a fence. */
export function deepFenceRule(state: StateBlock, start: number, end: number): boolean {
  const { parentType } = state;
  state.parentType = 'paragraph';
  const fence = deepFence(state, start, end);
  state.parentType = parentType;
  if (fence === undefined) return false;
  state.md.block.tokenize(state, start, fence);
  return true;
}
