// Maths on lines of its own is taken whole, before a `- x` in it can start a list or a `=` make a heading.
import type { StateBlock } from 'markdown-it';
import type { Excerpt } from '../document.ts';
import { hasTex, looksLikeMath, unicodeMath } from './math.ts';
import { contentAt, indentAt, isDeep, isOutdented, pushBlock, readingOf, tailOf } from './reading.ts';

interface Opening {
  /** Where on its line the opener stands. */
  readonly offset: number;
  readonly opener: string;
  readonly closer: string;
}

const ENVIRONMENT = /^\\begin\{((?:equation|align|alignat|aligned|gather|multline|eqnarray|cases|[pbv]?matrix)\*?)\}/;
/** Far above any real formula. It bounds the search for a closer. */
const MOST_LINES = 100;

function openingOf(text: string): Opening | undefined {
  const [environment, name] = ENVIRONMENT.exec(text) ?? [];
  if (environment) return { offset: 0, opener: environment, closer: `\\end{${name}}` };
  if (text.startsWith('\\[')) return { offset: 0, opener: '\\[', closer: '\\]' };
  if (/^\$\$(?!\$)/.test(text)) return { offset: 0, opener: '$$', closer: '$$' };
  // After words, only maths that goes on to the next line is a block.
  if (text.trimEnd().endsWith(' \\[')) return { offset: text.lastIndexOf('\\['), opener: '\\[', closer: '\\]' };
  const offset = text.indexOf('$$');
  const alone =
    offset > 0 && offset === text.lastIndexOf('$$') && !text.includes('`') && text.lastIndexOf('|', offset) < 0;
  const goesOn = alone && (text.trimEnd().length === offset + 2 || hasTex(text.slice(offset)));
  return goesOn ? { offset, opener: '$$', closer: '$$' } : undefined;
}

/** The lines from the opener to the closer, and what follows that on its line. */
function linesOf(
  { offset, opener, closer }: Opening,
  state: StateBlock,
  start: number,
  end: number,
): { readonly lines: string[]; readonly after: string } | undefined {
  const first = contentAt(state, start).slice(offset);
  const lines: string[] = [];
  for (let line = start; line < Math.min(end, start + MOST_LINES); line++) {
    const text = line === start ? first : state.getLines(line, line + 1, indentAt(state, start), false);
    const ended = state.isEmpty(line)
      ? first.trim() !== opener
      : isOutdented(state, line) || /^\s*(?:```|:::|#+ |\\\[)/.test(text);
    if (line > start && ended) return undefined;
    const at = text.indexOf(closer, line === start ? opener.length : 0);
    if (at >= 0) return { lines: [...lines, text.slice(0, at + closer.length)], after: text.slice(at + closer.length) };
    lines.push(text);
  }
  return undefined;
}

function isMath(tex: string, { offset, opener }: Opening, lines: readonly string[]): boolean {
  const fenced = offset === 0 && lines[0]?.trim() === opener && !lines.some((line) => !line.trim());
  if (fenced || opener.length > 2) return tex.trim() !== '';
  // `\[1\]` is how a bracket is kept from making a link.
  return looksLikeMath(tex) && (opener === '$$' || hasTex(tex) || /^\s| = /.test(tex));
}

export function displayMathRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const text = contentAt(state, start);
  const opening = /\$\$|\\[[b]/.test(text) && !isDeep(state, start) ? openingOf(text) : undefined;
  const found = opening && linesOf(opening, state, start, end);
  if (!opening || !found) return false;
  const { lines, after } = found;
  const stop = /^[.,;]?$/.test(after.trim()) ? after.trim() : undefined;
  const tex = lines.join('\n').slice(opening.opener.length, -opening.closer.length);
  if ((lines.length === 1 && stop === undefined) || !isMath(tex, opening, lines)) return false;
  if (silent) return true;
  const next = start + lines.length;
  const before = text.slice(0, opening.offset).trim();
  if (before) pushBlock(state, { kind: 'paragraph', text: before, line: start + 1 }, start);
  const rows = lines.map((row, at): Excerpt => {
    const last = at === lines.length - 1;
    return { ...tailOf(last ? row + after : row, start + at, readingOf(state)), text: last ? row + (stop ?? '') : row };
  });
  const plain = opening.opener.length === 2 || opening.opener.includes('equation') ? unicodeMath(tex) : undefined;
  pushBlock(state, { kind: 'math', line: start + 1, unicode: plain && plain + (stop ?? ''), rows }, next);
  if (stop === undefined) pushBlock(state, { kind: 'paragraph', text: after.trim(), line: next }, next);
  return true;
}
