import type { Diagnostic } from '../../../render/diagnostics/diagnostic.ts';
import { sanitizeInline } from '../../../render/text/sanitize.ts';
import type { Screen } from '../../../render/text/screen.ts';
import {
  type Line,
  type Measure,
  prefix,
  restyle,
  type Span,
  type Style,
  spaces,
  span,
  textOf,
  trimEnd,
  widthOf,
} from '../../../render/text/span.ts';
import { graphemes } from '../../../render/text/width.ts';
import { wrap } from '../../../render/text/wrap.ts';
import type { Pager } from './pager.ts';

const LEAST_WITH_MARGINS = 16;
const MATCH: Style = { inverse: true };
const CURRENT_MATCH: Style = { inverse: true, bold: true, underline: true, color: 'yellow' };

/** Something wrong with what is shown: a diagnostic, or a file that cannot be read. */
export type Problem = Pick<Diagnostic, 'severity' | 'message'> & { readonly line?: number };

/** The columns left empty on each side of the content. */
export function marginOf({ width }: Screen): number {
  return width < LEAST_WITH_MARGINS ? 0 : 1;
}

/** The cells of a line from `left`, `width` of them at most. Half of a wide character is a space. */
function crop(line: Line, left: number, width: number, measure: Measure): Line {
  let column = 0;
  return line.flatMap(({ text, style }) => {
    let kept = '';
    for (const grapheme of graphemes(text)) {
      const size = measure(grapheme);
      const shown = Math.min(column + size, left + width) - Math.max(column, left);
      if (shown > 0) kept += shown === size ? grapheme : ' '.repeat(shown);
      column += size;
    }
    return kept ? span(kept, style) : [];
  });
}

/** Sets a row between the margins, where a mark shows that it goes on out of view. */
function inView(whole: Line, { left, width }: Pager, screen: Screen): Line {
  const { measure, ascii } = screen;
  const margin = marginOf(screen);
  const line = trimEnd(whole);
  const end = widthOf(line, measure);
  if (left === 0 && end <= width) return [spaces(margin), ...line];
  const before = textOf(crop(line, 0, left, measure)).trim() !== '';
  const mark = (glyph: string): Span => span(glyph.repeat(margin), { color: 'accent' });
  return [
    mark(before ? (ascii ? '<' : '‹') : ' '),
    ...crop(line, left, width, measure),
    ...(end > left + width ? [mark(ascii ? '>' : '›')] : []),
  ];
}

/** The rows in view, with matches marked, filled out to the height of the view. */
export function bodyLines(pager: Pager, screen: Screen): Line[] {
  const { lines, top, height, search } = pager;
  const body = Array.from({ length: height }, (_, at): Line => lines[top + at] ?? []);
  for (const [index, match] of search.matches.entries()) {
    if (match[0].row >= top + height) break;
    for (const stretch of match) {
      const line = body[stretch.row - top];
      if (line)
        body[stretch.row - top] = restyle(line, [stretch], () => (index === search.current ? CURRENT_MATCH : MATCH));
    }
  }
  return body.map((line) => inView(line, pager, screen));
}

function describe({ severity, line, message }: Problem, { width, measure }: Screen): Line[] {
  const label = span(`${severity}${line === undefined ? '' : `, line ${line}`}:`, {
    color: severity === 'error' ? 'red' : 'yellow',
    bold: true,
  });
  const lines = wrap([label, span(` ${sanitizeInline(message)}`)], Math.max(1, width - 2), measure);
  return prefix(lines, [span(' ')]);
}

/** Problems under a rule, errors first, in at most `rows` rows. */
export function problemLines(problems: readonly Problem[], rows: number, screen: Screen): Line[] {
  if (problems.length === 0 || rows < 2) return [];
  const rule = [span((screen.ascii ? '-' : '─').repeat(screen.width), { color: 'border' })];
  const rank = ({ severity }: Problem): number => (severity === 'error' ? 0 : 1);
  const lines: Line[] = [rule];
  for (const problem of problems.toSorted((a, b) => rank(a) - rank(b))) {
    const described = describe(problem, screen);
    if (lines.length > 1 && lines.length + described.length > rows) break;
    lines.push(...described.slice(0, rows - 1));
  }
  return lines;
}
