import type { Range } from '../../../render/text/span.ts';

/** Part of one row. */
interface Stretch extends Range {
  readonly row: number;
}

/** One stretch, or several where the phrase is wrapped. */
export type Match = readonly [Stretch, ...Stretch[]];

/** Between two words: spaces, or the end of a row with whatever frames stand at its edges. */
const GAP = '(?: +|[ |\\u2500-\\u259f]*\\n[ |\\u2500-\\u259f]*)';

function patternOf(query: string): RegExp {
  const words = query.trim().split(/ +/);
  const literal = words.map((word) => `(${word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')})`);
  return new RegExp(literal.join(GAP), query === query.toLowerCase() ? 'dgi' : 'dg');
}

/** Finds a query as plain text. Case counts only if the query has a capital. */
export function findMatches(rows: readonly string[], query: string): Match[] {
  if (!query.trim()) return [];
  const matches: Match[] = [];
  let row = 0;
  let rowStart = 0;
  for (const { indices = [] } of rows.join('\n').matchAll(patternOf(query))) {
    const stretches: Stretch[] = [];
    for (const [from, to] of indices.slice(1).filter((word) => word !== undefined)) {
      while (from > rowStart + (rows[row]?.length ?? 0)) rowStart += (rows[row++]?.length ?? 0) + 1;
      const joined = stretches.at(-1)?.row === row ? stretches.pop() : undefined;
      stretches.push({ row, start: joined?.start ?? from - rowStart, end: to - rowStart });
    }
    const [first, ...rest] = stretches;
    if (first) matches.push([first, ...rest]);
  }
  return matches;
}
