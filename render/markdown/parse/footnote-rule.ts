import type { StateBlock, StateInline } from 'markdown-it';
import { contentAt, isDeep, readingOf } from './reading.ts';

const LABEL = /\[\^([^\s\]]{1,100})\]/y;
const INDENT = 4;

function labelAt(text: string, at: number): string | undefined {
  LABEL.lastIndex = at;
  return LABEL.exec(text)?.[1];
}

/** `[^label]: text`, with any further blocks indented below it. */
export function footnoteRule(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const text = contentAt(state, line);
  const label = labelAt(text, 0);
  if (!label || text[label.length + 3] !== ':' || isDeep(state, line)) return false;
  if (silent) return true;
  readingOf(state).footnoteLabels.add(label.toLowerCase());
  const [begin = 0, shift = 0, indent = 0] = [state.bMarks[line], state.tShift[line], state.sCount[line]];
  state.push('footnote_open', '', 1).info = label.toLowerCase();
  // The first line is read as if it began after the label, and were indented as the others are.
  state.blkIndent += INDENT;
  state.bMarks[line] = begin + shift + text.length - text.slice(label.length + 4).trimStart().length;
  state.tShift[line] = 0;
  state.sCount[line] = state.blkIndent;
  state.md.block.tokenize(state, line, end);
  state.blkIndent -= INDENT;
  state.bMarks[line] = begin;
  state.tShift[line] = shift;
  state.sCount[line] = indent;
  state.line = Math.max(state.line, line + 1);
  state.push('footnote_close', '', -1);
  return true;
}

/** `[^label]`, where the document defines that label. */
export function footnoteMarkRule(state: StateInline, silent: boolean): boolean {
  const label = labelAt(state.src, state.pos);
  const end = state.pos + (label?.length ?? 0) + 3;
  if (!label || end > state.posMax || !readingOf(state).footnoteLabels.has(label.toLowerCase())) return false;
  if (!silent) state.push('footnote_mark', '', 0).info = label.toLowerCase();
  state.pos = end;
  return true;
}
