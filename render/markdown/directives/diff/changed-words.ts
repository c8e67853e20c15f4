// Finds which added line replaces which removed one, and the words in which the two differ.
import type { Range } from '../../../text/span.ts';
import type { DiffLine } from './model.ts';

/** The share of their characters that two lines have in common, for one to count as an edit of the other. */
const LEAST_LIKENESS = 0.5;
/** Aligning is quadratic, so it is kept to this many pairs of lines in a run, or of words in two lines. */
const MOST_PAIRS = 10_000;

/** A function, so that a document with no diff does not pay for reading the pattern's Unicode properties. */
const wordPattern = (): RegExp =>
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]\p{M}*|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}_])+|\s+|\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}]|\u200d.)*/gu;

/** The pairs of indices, in order on both sides, with the highest total score. A score of 0 forbids a pair. */
function align(rows: number, columns: number, score: (row: number, column: number) => number): [number, number][] {
  if (rows * columns > MOST_PAIRS) return [];
  const table = new Float64Array((rows + 1) * (columns + 1));
  const best = (row: number, column: number): number => table[row * (columns + 1) + column] ?? 0;
  for (let row = rows - 1; row >= 0; row--) {
    for (let column = columns - 1; column >= 0; column--) {
      const paired = score(row, column) + best(row + 1, column + 1);
      table[row * (columns + 1) + column] = Math.max(paired, best(row + 1, column), best(row, column + 1));
    }
  }
  const pairs: [number, number][] = [];
  for (let row = 0, column = 0; row < rows && column < columns; ) {
    const gain = score(row, column);
    if (gain > 0 && gain + best(row + 1, column + 1) === best(row, column)) pairs.push([row++, column++]);
    else if (best(row + 1, column) === best(row, column)) row++;
    else column++;
  }
  return pairs;
}

interface Words {
  readonly all: readonly string[];
  /** How often each occurs, spaces aside. */
  readonly counts: ReadonlyMap<string, number>;
  readonly characters: number;
}

function wordsOf({ text }: DiffLine): Words {
  const all = text.match(wordPattern()) ?? [];
  const counts = new Map<string, number>();
  for (const word of all) if (word.trim()) counts.set(word, (counts.get(word) ?? 0) + 1);
  return { all, counts, characters: text.replace(/\s/g, '').length };
}

/** Dice's coefficient over words, weighted by their lengths, or 0 where that is too low. */
function likeness(a: Words | undefined, b: Words | undefined): number {
  if (!a || !b) return 0;
  let shared = 0;
  for (const [word, count] of a.counts) shared += word.length * Math.min(count, b.counts.get(word) ?? 0);
  const share = (2 * shared) / (a.characters + b.characters);
  return share >= LEAST_LIKENESS ? share : 0;
}

/** The words that are not `kept`, from the first to the last of each run. Spaces count only where they alone changed. */
function rangesOf(words: readonly string[], kept: (index: number) => boolean): Range[] {
  const ranges: Range[] = [];
  const gaps: Range[] = [];
  let start = 0;
  let joins = false;
  for (const [at, word] of words.entries()) {
    const end = start + word.length;
    if (word.trim()) {
      if (!kept(at)) ranges.push({ start: (joins ? ranges.pop()?.start : undefined) ?? start, end });
      joins = !kept(at);
    } else if (!kept(at)) gaps.push({ start, end });
    start = end;
  }
  return ranges.length > 0 ? ranges : gaps;
}

function differences(a: readonly string[], b: readonly string[]): [Range[], Range[]] {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const same = (x: number, y: number): number => (a[head + x] === b[head + y] ? (a[head + x]?.length ?? 0) : 0);
  const pairs = align(a.length - head - tail, b.length - head - tail, same);
  const changedIn = (words: readonly string[], side: 0 | 1): Range[] => {
    const paired = new Set(pairs.map((pair) => head + pair[side]));
    return rangesOf(words, (at) => at < head || at >= words.length - tail || paired.has(at));
  };
  return [changedIn(a, 0), changedIn(b, 1)];
}

function markRun(removed: readonly DiffLine[], added: readonly DiffLine[], changed: Map<DiffLine, Range[]>): void {
  if (removed.length === 0 || added.length === 0) return;
  const [before, after] = [removed.map(wordsOf), added.map(wordsOf)];
  const score = (x: number, y: number): number => likeness(before[x], after[y]);
  // A run that is too long to align is mostly one edit made to every line, so its lines are taken in step.
  const pairs =
    removed.length * added.length > MOST_PAIRS
      ? before.flatMap((_, at): [number, number][] => (score(at, at) > 0 ? [[at, at]] : []))
      : align(removed.length, added.length, score);
  for (const [x, y] of pairs) {
    const ranges = differences(before[x]?.all ?? [], after[y]?.all ?? []);
    for (const [side, line] of [removed[x], added[y]].entries()) if (line) changed.set(line, ranges[side] ?? []);
  }
}

/** Gives the lines of a hunk their changed words. */
export function withChangedWords(lines: readonly DiffLine[]): DiffLine[] {
  const changed = new Map<DiffLine, Range[]>();
  let removed: DiffLine[] = [];
  let added: DiffLine[] = [];
  for (const line of lines) {
    if (line.kind === 'context' || (line.kind === 'removed' && added.length > 0)) {
      markRun(removed, added, changed);
      [removed, added] = [[], []];
    }
    if (line.kind === 'removed') removed.push(line);
    if (line.kind === 'added') added.push(line);
  }
  markRun(removed, added, changed);
  return lines.map((line) => ({ ...line, changed: changed.get(line) ?? [] }));
}
