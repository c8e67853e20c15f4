// Finds the tags that give HTML tables and `details` their structure.
import type { StateBlock } from 'markdown-it';
import { endOfLine, linesBetween, type Point, startOfLine } from './range.ts';
import { isOutdented } from './reading.ts';

export interface SourceTag {
  readonly name: string;
  readonly closing: boolean;
  readonly text: string;
  readonly start: Point;
  readonly end: Point;
}

/** An element, with the tags in it that are not inside another of its kind. */
export interface Element {
  readonly opener: SourceTag;
  readonly tags: readonly SourceTag[];
  readonly closer: SourceTag;
}

/** A code span, or the start of a comment or of a tag. */
const MARK = /`[^`]*`|<!--|<(\/?)(table|caption|colgroup|col|thead|tbody|tfoot|tr|th|td|details|summary)(?=[\s/>]|$)/i;

/** The point after the next `closer`. */
function pointAfter(closer: string, state: StateBlock, from: Point, end: number): Point | undefined {
  for (let { line, offset } = from; line < end; offset = startOfLine(state, ++line).offset) {
    const at = state.src.slice(offset, endOfLine(state, line).offset).indexOf(closer);
    if (at >= 0) return { line, offset: offset + at + closer.length };
  }
  return undefined;
}

/** Leaves out those in code and in comments. */
function* tagsFrom(state: StateBlock, from: Point, end: number): Generator<SourceTag> {
  let fence = '';
  for (let at: Point | undefined = from; at && at.line < end; ) {
    const { line, offset }: Point = at;
    if (line > from.line && isOutdented(state, line) && state.listIndent >= 0) return;
    const text = state.src.slice(offset, endOfLine(state, line).offset);
    const [, marker, info] = /^(`{3,}|~{3,})([^`]*)$/.exec(text) ?? [];
    const found: RegExpExecArray | null = fence || marker ? null : MARK.exec(text);
    if (marker && !fence) fence = marker;
    else if (marker?.startsWith(fence) && !info?.trim()) fence = '';
    if (!found) {
      at = startOfLine(state, line + 1);
      continue;
    }
    const [mark, slash, name]: RegExpExecArray = found;
    const start = { line, offset: offset + found.index };
    at = { line, offset: start.offset + mark.length };
    if (!mark.startsWith('`')) at = pointAfter(name ? '>' : '-->', state, at, end);
    if (!at || !name) continue;
    yield {
      name: name.toLowerCase(),
      closing: slash === '/',
      text: linesBetween(state, start, at).join(' '),
      start,
      end: at,
    };
  }
}

/** The table or `details` that starts at a point, if it is closed before the line `end`. */
export function elementAt(state: StateBlock, from: Point, end: number): Element | undefined {
  const tags: SourceTag[] = [];
  let opener: SourceTag | undefined;
  let depth = 0;
  for (const tag of tagsFrom(state, from, end)) {
    opener ??= tag;
    if (tag.name === opener.name) depth += tag.closing ? -1 : 1;
    else if (depth === 1) tags.push(tag);
    if (depth === 0) return { opener, tags, closer: tag };
  }
  return undefined;
}
