import { Breakable } from './breakable.ts';
import { Break } from './breaks.ts';
import { type Line, type Measure, widthOf } from './span.ts';

/**
 * Breaks a line at spaces and between ideographs; a piece that is wider than `width` by itself breaks at punctuation,
 * then at camelCase humps, and last inside a word.
 */
export function wrap(line: Line, width: number, measure: Measure): Line[] {
  return widthOf(line, measure) <= width ? [line] : new Breakable(line, measure).greedily(width);
}

export function wrapAll(lines: readonly Line[], width: number, measure: Measure): Line[] {
  return lines.flatMap((line) => wrap(line, width, measure));
}

/** Like `wrapAll`, but evens out the lines, so that a label is no wider than its height requires. */
export function wrapEvenly(lines: readonly Line[], width: number, measure: Measure): Line[] {
  return lines.flatMap((line) =>
    widthOf(line, measure) <= width ? [line] : new Breakable(line, measure).evenly(width),
  );
}

/**
 * The least width at which `lines` wrap with no break worse than `kind`. By default no word is broken in the middle;
 * with `Break.space`, identifiers and paths stay whole too.
 */
export function narrowest(lines: readonly Line[], measure: Measure, kind: number = Break.digit): number {
  let most = 0;
  for (const line of lines) most = Math.max(most, new Breakable(line, measure).widestPiece(kind));
  return most;
}
