// Reads a part of the source that may start and end inside a line, such as what stands between two tags.
import type { StateBlock } from 'markdown-it';
import type { Fenced } from './fenced.ts';
import { indentAt, readingOf } from './reading.ts';

/** `line` counts from 0, and `offset` from the start of the source. */
export interface Point {
  readonly line: number;
  readonly offset: number;
}

export function startOfLine(state: StateBlock, line: number): Point {
  return { line, offset: (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0) };
}

export function endOfLine(state: StateBlock, line: number): Point {
  return { line, offset: state.eMarks[line] ?? 0 };
}

/** Its lines, without their indentation or the marks of the lists and quotes around them. */
export function linesBetween(state: StateBlock, from: Point, to: Point): string[] {
  return Array.from({ length: to.line - from.line + 1 }, (_, at) => {
    const line = from.line + at;
    const [start, end] = [at === 0 ? from : startOfLine(state, line), line === to.line ? to : endOfLine(state, line)];
    return state.src.slice(start.offset, end.offset);
  });
}

/** Lets `read` see the first and the last line cut to the range. */
function withLinesCut(state: StateBlock, from: Point, to: Point, read: () => void): void {
  const { bMarks, tShift, sCount, eMarks } = state;
  const [begin = 0, shift = 0, indent = 0] = [bMarks[from.line], tShift[from.line], sCount[from.line]];
  const end = eMarks[to.line] ?? 0;
  eMarks[to.line] = to.offset;
  if (from.offset > begin + shift) {
    const rest = state.src.slice(from.offset, eMarks[from.line]);
    bMarks[from.line] = from.offset + rest.length - rest.trimStart().length;
    tShift[from.line] = 0;
    // The cut line takes the indentation of the line below it, except in a `pre`, where that belongs to the code.
    const below = indentAt(state, Math.min(to.line, state.skipEmptyLines(from.line + 1)));
    sCount[from.line] = /^\s*<pre\b/i.test(rest) ? state.blkIndent : below;
  }
  read();
  [bMarks[from.line], tShift[from.line], sCount[from.line]] = [begin, shift, indent];
  eMarks[to.line] = end;
}

/** Reads blocks. They may be indented to any depth, as HTML is, and no fence among them closes a directive outside. */
export function readRange(state: StateBlock, from: Point, until: Point): void {
  const atLineStart = until.line > from.line && until.offset <= startOfLine(state, until.line).offset;
  const to = atLineStart ? endOfLine(state, until.line - 1) : until;
  const firstToken = state.tokens.length;
  const { blkIndent, parentType, lineMax } = state;
  const { open } = readingOf(state);
  const outside = open.splice(0);
  Object.assign(state, { parentType: 'root', lineMax: to.line + 1 });
  withLinesCut(state, from, to, () => {
    for (let line = state.skipEmptyLines(from.line); line <= to.line; line = state.skipEmptyLines(state.line)) {
      state.blkIndent = indentAt(state, line);
      state.md.block.tokenize(state, line, to.line + 1);
    }
  });
  if (to.offset < endOfLine(state, to.line).offset) {
    for (const { meta } of state.tokens.slice(firstToken)) {
      const fenced = meta?.fenced as Fenced | undefined;
      if (fenced && !fenced.closer && (fenced.end ?? 0) > to.line + 1) fenced.endsMidLine = true;
    }
  }
  open.push(...outside);
  Object.assign(state, { blkIndent, parentType, lineMax });
}
