// An input method for Chinese or Japanese types `：` for `:` and `（` for `(`. Mermaid takes such a mark for part of a name,
// or refuses it. Where it stands for syntax it is turned into ASCII; in a label it stays.
import type { RewriteRule } from './rewrite-rule.ts';

/** Where a diagram type has syntax, and where it has text. Each pattern sees all the statements, one to a line. */
export interface FullWidthRules {
  /**
   * Tried in order at each place. What a pattern's capture group matches is text, and is kept as written. The rest of
   * its match is syntax. So `/：(.*)/` is a colon before a label, and `/("[^"]*")/` passes over a string.
   */
  readonly patterns: readonly RegExp[];
  /** Matches what may be a name with such a mark in it. One that stands twice in the source is kept whole. It has the flags `gm`. */
  readonly names?: RegExp;
  /** No space may follow a colon. */
  readonly tightColons?: boolean;
}

const FULL_WIDTH = /[！-～“”【】、]|——/;
export const STRING = /("[^"]{0,5000}")/;
export const CURLY_STRING = /“([^”\n]*)”/;
/** A note of several lines. */
export const NOTE_BODY = /^([Nn]ote [^:：\n]*\n[\s\S]{0,5000}?\nend ?note)/;

const TWINS: Readonly<Record<string, string>> = { '“': '"', '”': '"', '【': '[', '】': ']', '、': ',', '—': '-' };
const WIDE_OFFSET = 0xfee0;
/** The patterns look behind them, so they are not tried on a longer line. */
const LONG_LINE = /^(.{500,})/;
/** Keywords that a space parts from their text, in every type that has them. */
const KEYWORD_COLON =
  /^(title|section|dateFormat|axisFormat|excludes|[xy]-axis|quadrant-\d|loop|alt|opt|else) ?： ?(?! ?[\d.]+$)/gm;
const MOST_NAMES = 200;

/** A quick test that spares most diagrams the patterns: a mark in a string is never syntax. */
export function mayHoldFullWidthSyntax(statement: string): boolean {
  return FULL_WIDTH.test(statement) && FULL_WIDTH.test(statement.replace(/"[^"]*"/g, ''));
}

/** A colon gets the space that the wide one has built in, unless it is part of a time or of `:::`. */
function asciiOf(text: string, start: number, end: number, tightColons: boolean): string {
  if (start === end) return '';
  return text.slice(start, end).replace(/[！-～“”【】、—]/g, (mark, offset: number) => {
    const twin = TWINS[mark] ?? String.fromCharCode(mark.charCodeAt(0) - WIDE_OFFSET);
    if (twin !== ':' || tightColons) return twin;
    const at = start + offset;
    const around = text.slice(Math.max(0, at - 3), at + 4);
    return /(?<!\d)\d\d?：\d\d(?!\d)|：：/.test(around) || /^\s?$/.test(text.charAt(at + 1)) ? ':' : ': ';
  });
}

function namePatterns(text: string, names: RegExp | undefined): string[] {
  const found = new Set(names && text.match(names));
  return [...found]
    .filter((name) => FULL_WIDTH.test(name))
    .slice(0, MOST_NAMES)
    .filter((name) => text.indexOf(name) !== text.lastIndexOf(name))
    .sort((a, b) => b.length - a.length)
    .map((name) => `(${name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')})`);
}

/** The text with its syntax in ASCII. It has as many lines as before. */
export function withAsciiSyntax(written: string, { patterns, names, tightColons = false }: FullWidthRules): string {
  const text = written.replace(KEYWORD_COLON, '$1 ');
  const alternatives = [
    LONG_LINE.source,
    '^(title .*)',
    ...namePatterns(text, names),
    ...patterns.map(({ source }) => source),
  ];
  let result = '';
  let copied = 0;
  for (const { 0: whole, index, indices = [] } of text.matchAll(new RegExp(alternatives.join('|'), 'gmd'))) {
    const end = index + whole.length;
    const [from, to] = indices.findLast((range, group) => group > 0 && range) ?? [end, end];
    result +=
      text.slice(copied, index) +
      asciiOf(text, index, from, tightColons) +
      text.slice(from, to) +
      asciiOf(text, to, end, tightColons);
    copied = end;
  }
  return result + text.slice(copied);
}

/** For a type with no rules of its own: in a statement that cannot be read, every mark outside quotes is syntax. */
export const FULL_WIDTH_REWRITE: RewriteRule = {
  cause: 'its punctuation is full-width, where ASCII is needed',
  pattern: /^.*[！-～“”【】].*$/,
  meant: ([line = '']) => withAsciiSyntax(line, { patterns: [STRING, CURLY_STRING, /[！-～【】]+/] }),
};
