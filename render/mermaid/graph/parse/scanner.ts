import type { Edit, Fix, Position } from '../../../diagnostics/diagnostic.ts';
import type { Statement } from '../../source/statement.ts';

/** A range of a scanner's text, from `start` up to but not including `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Range {
  readonly text: string;
}

const SPACE = /[^\S\n]*/y;

/** A cursor over all of a diagram's statements, for the grammars in which one can span lines or share a line. */
export class Scanner {
  readonly text: string;
  at = 0;
  readonly #statements: readonly Statement[];
  readonly #starts: number[] = [];
  readonly #found = new Map<string, Range>();

  constructor(statements: readonly Statement[]) {
    this.#statements = statements;
    let start = 0;
    for (const { text } of statements) {
      this.#starts.push(start);
      start += text.length + 1;
    }
    this.text = `${statements.map(({ text }) => text).join('\n')}\n`;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** Tries a sticky pattern without moving. */
  peek(pattern: RegExp, at = this.at): RegExpExecArray | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.text) ?? undefined;
  }

  /** Tries a sticky pattern and moves past it. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    const found = this.peek(pattern);
    if (found) this.at += found[0].length;
    return found;
  }

  /** Like `peek` and `match`, where only whether matters. They build no result, which is much of a pattern's cost. */
  sees(pattern: RegExp, at = this.at): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.text);
  }

  skip(pattern: RegExp): boolean {
    const found = this.sees(pattern);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  take(pattern: RegExp): Token | undefined {
    const start = this.at;
    return this.skip(pattern) ? this.token(start, this.at) : undefined;
  }

  skipSpace(): void {
    // No printable ASCII but the space is a blank, and most calls find none.
    const code = this.text.charCodeAt(this.at);
    if (code <= 0x20 || code > 0x7e) this.skip(SPACE);
  }

  /** The next `needle`, or the end of the text. It remembers the last result, so that repeated failing searches take linear time. */
  find(needle: string, from = this.at): number {
    const known = this.#found.get(needle);
    if (known && known.start <= from && from <= known.end) return known.end;
    const index = this.text.indexOf(needle, from);
    const end = index < 0 ? this.text.length : index;
    this.#found.set(needle, { start: from, end });
    return end;
  }

  token(start: number, end: number): Token {
    return { start, end, text: this.text.slice(start, end) };
  }

  position(offset = this.at): Position {
    let low = 0;
    for (let high = this.#starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const { line = 1, column = 1 } = this.#statements[low] ?? {};
    return { line, column: column + offset - (this.#starts[low] ?? 0) };
  }

  statement({ start, text }: Token): Statement {
    const { line, column } = this.position(start);
    return { text, indent: 0, line, column };
  }

  edit({ start, end }: Range, text: string): Edit {
    return { start: this.position(start), end: this.position(end), text };
  }

  fix(description: string, range: Range, text: string): Fix {
    return { description, edits: [this.edit(range, text)] };
  }
}
