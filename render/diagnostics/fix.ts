import type { Diagnostic, Edit, Position } from './diagnostic.ts';
import { LIMITS } from './limits.ts';

/** An edit by offsets into the source. */
interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Blocks that end at the same place are closed one a round, and a fix may uncover another. */
const MOST_ROUNDS = LIMITS.depth.most + 10;

/** Returns what turns a position into an offset. A byte-order mark is not counted as a column. */
function locator(source: string): (position: Position) => number {
  const starts = [source.startsWith('\ufeff') ? 1 : 0];
  const ends: number[] = [];
  for (const { 0: ending, index } of source.matchAll(/\r\n|\r|\n/g)) {
    ends.push(index);
    starts.push(index + ending.length);
  }
  return ({ line, column }) =>
    Math.min((starts[line - 1] ?? source.length) + column - 1, ends[line - 1] ?? source.length);
}

/** Applies each fix whole, unless it touches what an earlier one changed. */
function applyFixes(source: string, diagnostics: readonly Diagnostic[]): string {
  if (!diagnostics.some(({ fix }) => fix)) return source;
  const offsetOf = locator(source);
  const newline = /\r\n|\r|\n/.exec(source)?.[0] ?? '\n';
  const spliceOf = ({ start, end, text }: Edit): Splice => ({
    start: offsetOf(start),
    end: offsetOf(end),
    text: text.replaceAll('\n', newline),
  });
  // An insertion claims the character after it, so that two at one place are never applied in an arbitrary order.
  const claimed = new Uint8Array(source.length + 1);
  const claim = ({ start, end }: Splice): Uint8Array => claimed.subarray(start, Math.max(end, start + 1));
  const chosen: Splice[] = [];
  for (const { fix } of diagnostics) {
    const splices = fix?.edits.map(spliceOf) ?? [];
    if (splices.some((splice) => claim(splice).includes(1))) continue;
    for (const splice of splices) {
      claim(splice).fill(1);
      chosen.push(splice);
    }
  }
  let mended = '';
  let copied = 0;
  for (const { start, end, text } of chosen.sort((a, b) => a.start - b.start)) {
    mended += source.slice(copied, start) + text;
    copied = Math.max(copied, end);
  }
  return mended + source.slice(copied);
}

/** Applies the fixes that `diagnose` offers until it offers no more. The source keeps its line endings. */
export function mend(source: string, diagnose: (source: string) => readonly Diagnostic[]): string {
  let current = source;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = applyFixes(current, diagnose(current));
    if (next === current) break;
    current = next;
  }
  return current;
}
