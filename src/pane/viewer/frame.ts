import type { Diagnostic } from '../../../render/diagnostics/diagnostic.ts';
import { sanitizeInline } from '../../../render/text/sanitize.ts';
import type { Screen } from '../../../render/text/screen.ts';
import { type Line, prefix, restyle, type Style, span } from '../../../render/text/span.ts';
import { wrap } from '../../../render/text/wrap.ts';
import type { Pager } from './pager.ts';

const MATCH: Style = { inverse: true };
const CURRENT_MATCH: Style = { inverse: true, bold: true, underline: true, color: 'yellow' };

/** Something wrong with what is shown: a diagnostic, or a file that cannot be read. */
export type Problem = Pick<Diagnostic, 'severity' | 'message'> & { readonly line?: number };

/** The rows in view, with matches marked, filled out to the height of the view. */
export function bodyLines({ lines, top, height, search }: Pager): Line[] {
  const body = Array.from({ length: height }, (_, at): Line => lines[top + at] ?? []);
  for (const [index, match] of search.matches.entries()) {
    if (match[0].row >= top + height) break;
    for (const stretch of match) {
      const line = body[stretch.row - top];
      if (line)
        body[stretch.row - top] = restyle(line, [stretch], () => (index === search.current ? CURRENT_MATCH : MATCH));
    }
  }
  return body;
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
