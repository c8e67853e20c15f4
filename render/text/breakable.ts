import { Break, breakBefore, breaksFreely } from './breaks.ts';
import { type Line, type Measure, type Span, type Style, span } from './span.ts';
import { graphemes } from './width.ts';

/** A line taken apart into graphemes and measured once, to be wrapped at any number of widths. */
export class Breakable {
  readonly #line: Line;
  readonly #space: number;
  readonly #graphemes: string[] = [];
  readonly #styles: (Style | undefined)[] = [];
  /** `offsets[i]` is the width of the first `i` graphemes. */
  readonly #offsets = [0];
  /** Where each word ends, with the spaces after it. */
  readonly #wordEnds: number[] = [];
  readonly #widestPieces: (number | undefined)[] = [];

  constructor(line: Line, measure: Measure) {
    this.#line = line;
    this.#space = measure(' ');
    let offset = 0;
    for (const { text, style } of line) {
      for (const grapheme of graphemes(text)) {
        offset += measure(grapheme, style);
        this.#graphemes.push(grapheme);
        this.#styles.push(style);
        this.#offsets.push(offset);
      }
    }
    const { length } = this.#graphemes;
    for (let at = 1; at <= length; at++)
      if (at === length || breaksFreely(this.#graphemes, at)) this.#wordEnds.push(at);
  }

  greedily(width: number): Line[] {
    return this.#cut(this.#lineStarts(width));
  }

  /** As many lines as `greedily` gives, as narrow as they can be. */
  evenly(width: number): Line[] {
    const whole = this.#offsets.at(-1) ?? 0;
    if (whole <= width) return [this.#line];
    let best = this.#lineStarts(width);
    // Evening out must not call for a worse kind of break than `width` itself did.
    let kind: number = Break.space;
    while (kind < Break.digit && this.widestPiece(kind) > width) kind++;
    const piece = Math.min(width, this.widestPiece(kind));
    let low = Math.ceil(Math.max(piece, (whole - best.length * this.#space) / best.length));
    let high = Math.floor(width);
    while (low < high) {
      const middle = (low + high) >> 1;
      const starts = this.#lineStarts(middle);
      if (starts.length > best.length) {
        low = middle + 1;
      } else {
        best = starts;
        high = middle;
      }
    }
    return this.#cut(best);
  }

  /** The widest stretch that has no break of this kind, or a better one, inside it. */
  widestPiece(kind: number): number {
    const known = this.#widestPieces[kind];
    if (known !== undefined) return known;
    let most = 0;
    let start = 0;
    for (const end of this.#wordEnds) {
      for (let at = start; at < end && this.#extent(at, end) > most; ) {
        const next = kind === Break.space ? end : this.#nextBreak(at, end, kind);
        most = Math.max(most, this.#extent(at, next));
        at = next;
      }
      start = end;
    }
    this.#widestPieces[kind] = most;
    return most;
  }

  #lineStarts(width: number): number[] {
    const starts = [0];
    let at = 0;
    for (const end of this.#wordEnds) {
      this.#fill(starts, at, end, Break.space, width);
      at = end;
    }
    return starts;
  }

  /** Adds a piece to the last line or, where it does not fit, to a new one; if it fits neither, its parts in turn. */
  #fill(starts: number[], from: number, to: number, kind: number, width: number): void {
    const start = starts[starts.length - 1] ?? 0;
    if (this.#extent(start, to) <= width) return;
    const splits = kind < Break.anywhere && this.#extent(from, to) > width;
    if (from > start && (!splits || kind === Break.digit)) {
      // An indent with no room for a word after it is dropped, not left as a line of its own.
      if (this.#extent(start, from) === 0) starts.pop();
      starts.push(from);
    }
    for (let at = from; splits && at < to; ) {
      const next = this.#nextBreak(at, to, kind + 1);
      this.#fill(starts, at, next, kind + 1, width);
      at = next;
    }
  }

  #nextBreak(from: number, end: number, kind: number): number {
    let at = from + 1;
    while (at < end && breakBefore(this.#graphemes, at) > kind) at++;
    return at;
  }

  #withoutTrailingSpaces(start: number, end: number): number {
    let last = end;
    while (last > start && this.#graphemes[last - 1] === ' ') last--;
    return last;
  }

  #extent(start: number, end: number): number {
    return (this.#offsets[this.#withoutTrailingSpaces(start, end)] ?? 0) - (this.#offsets[start] ?? 0);
  }

  #cut(starts: readonly number[]): Line[] {
    return starts.map((start, at) => {
      const line: Span[] = [];
      const end = this.#withoutTrailingSpaces(start, starts[at + 1] ?? this.#graphemes.length);
      for (let from = start, to = start + 1; from < end; to++) {
        if (to < end && this.#styles[to] === this.#styles[from]) continue;
        line.push(span(this.#graphemes.slice(from, to).join(''), this.#styles[from]));
        from = to;
      }
      return line;
    });
  }
}
