import { Break, breakBefore, breaksFreely } from './breaks.ts';
import { type Line, type Measure, type Span, type Style, span, widest, widthOf } from './span.ts';
import { graphemes } from './width.ts';

/** A line taken apart into graphemes. `offsets[i]` is the width of the first `i` of them. */
interface Run {
  readonly graphemes: string[];
  readonly styles: (Style | undefined)[];
  readonly offsets: number[];
}

function runOf(line: Line, measure: Measure): Run {
  const run: Run = { graphemes: [], styles: [], offsets: [0] };
  let offset = 0;
  for (const { text, style } of line) {
    for (const grapheme of graphemes(text)) {
      offset += measure(grapheme, style);
      run.graphemes.push(grapheme);
      run.styles.push(style);
      run.offsets.push(offset);
    }
  }
  return run;
}

function withoutTrailingSpaces(run: Run, start: number, end: number): number {
  let last = end;
  while (last > start && run.graphemes[last - 1] === ' ') last--;
  return last;
}

function extent(run: Run, start: number, end: number): number {
  return (run.offsets[withoutTrailingSpaces(run, start, end)] ?? 0) - (run.offsets[start] ?? 0);
}

function slice(run: Run, start: number, end: number): Line {
  const line: Span[] = [];
  const last = withoutTrailingSpaces(run, start, end);
  for (let from = start, to = start + 1; from < last; to++) {
    if (to < last && run.styles[to] === run.styles[from]) continue;
    line.push(span(run.graphemes.slice(from, to).join(''), run.styles[from]));
    from = to;
  }
  return line;
}

function nextBreak(run: Run, from: number, end: number, kind: number): number {
  let at = from + 1;
  if (kind === Break.space) while (at < end && !breaksFreely(run.graphemes, at)) at++;
  else while (at < end && breakBefore(run.graphemes, at) > kind) at++;
  return at;
}

/** Where each line starts, filling greedily. */
function lineStarts(run: Run, width: number): number[] {
  const starts = [0];
  let start = 0;
  const fill = (from: number, end: number, kind: number): void => {
    for (let at = from; at < end; ) {
      const next = nextBreak(run, at, end, kind);
      if (extent(run, start, next) > width) {
        const splits = kind < Break.anywhere && extent(run, at, next) > width;
        if (at > start && (!splits || kind === Break.digit)) {
          // An indent with no room for a word after it is dropped, not left as a line of its own.
          if (extent(run, start, at) === 0) starts.pop();
          start = at;
          starts.push(at);
        }
        if (splits) fill(at, next, kind + 1);
      }
      at = next;
    }
  };
  fill(0, run.graphemes.length, Break.space);
  return starts;
}

function cut(run: Run, starts: readonly number[]): Line[] {
  return starts.map((start, at) => slice(run, start, starts[at + 1] ?? run.graphemes.length));
}

function widestPiece(run: Run, kind: number): number {
  let most = 0;
  for (let at = 0; at < run.graphemes.length; ) {
    const next = nextBreak(run, at, run.graphemes.length, kind);
    most = Math.max(most, extent(run, at, next));
    at = next;
  }
  return most;
}

/**
 * Breaks a line at spaces and between ideographs; a piece that is wider than `width` by itself breaks at punctuation,
 * then at camelCase humps, and last inside a word.
 */
export function wrap(line: Line, width: number, measure: Measure): Line[] {
  if (widthOf(line, measure) <= width) return [line];
  const run = runOf(line, measure);
  return cut(run, lineStarts(run, width));
}

export function wrapAll(lines: readonly Line[], width: number, measure: Measure): Line[] {
  return lines.flatMap((line) => wrap(line, width, measure));
}

/** Like `wrapAll`, but evens out the lines, so that a label is no wider than its height requires. */
export function wrapEvenly(lines: readonly Line[], width: number, measure: Measure): Line[] {
  if (widest(lines, measure) <= width) return [...lines];
  return lines.flatMap((line) => {
    const whole = widthOf(line, measure);
    if (whole <= width) return [line];
    const run = runOf(line, measure);
    let best = lineStarts(run, width);
    // Evening out must not call for a worse kind of break than `width` itself did.
    const kinds = [Break.space, Break.punctuation, Break.hump, Break.digit];
    const piece = kinds.map((kind) => widestPiece(run, kind)).find((one) => one <= width) ?? width;
    let low = Math.ceil(Math.max(piece, (whole - best.length * measure(' ')) / best.length));
    let high = Math.floor(width);
    while (low < high) {
      const middle = (low + high) >> 1;
      const starts = lineStarts(run, middle);
      if (starts.length > best.length) {
        low = middle + 1;
      } else {
        best = starts;
        high = middle;
      }
    }
    return cut(run, best);
  });
}

/**
 * The least width at which `lines` wrap with no break worse than `kind`. By default no word is broken in the middle;
 * with `Break.space`, identifiers and paths stay whole too.
 */
export function narrowest(lines: readonly Line[], measure: Measure, kind: number = Break.digit): number {
  let most = 0;
  for (const line of lines) most = Math.max(most, widestPiece(runOf(line, measure), kind));
  return most;
}
