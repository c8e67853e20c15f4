import type { Position } from '../../diagnostics/diagnostic.ts';
import type { Excerpt } from '../document.ts';

/** An attribute as it was written. */
export interface Written {
  readonly key: Excerpt;
  /** Without its quotes. */
  readonly value: Excerpt;
}

export interface AttributeList {
  readonly written: Written[];
  /** Words that belong to no key. */
  readonly bare: string[];
  /** What is wrong with the way the list is written, as a clause. */
  readonly fault: string | undefined;
}

const CLOSING_QUOTES: Readonly<Record<string, string>> = {
  '"': '"”',
  "'": "'’",
  '“': '”“"',
  '”': '”"',
  '„': '“”',
  '‘': "’‘'",
  '’': "’'",
  '«': '»',
};
const KEY = /([A-Za-z][\w-]*)\s*(=|:(?!\/))\s*/y;
/** Where a value must end: at the end of the list, or before another key. */
const BOUNDARY = /\s*$|\s*[,;]\s*$|[\s,;]{0,9}[A-Za-z][\w-]{0,30}\s{0,9}=|[\s,;]{1,9}[A-Za-z][\w-]{0,30}:\s?["'“‘\d]/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The offset of the quote that ends a value: the first that a boundary follows, so `'Bob's'` stays whole. */
function closingQuote(text: string, open: number, quotes: string): number | undefined {
  let first: number | undefined;
  for (let at = open + 1; at < text.length; at++) {
    if (!quotes.includes(text.charAt(at))) continue;
    if (text[at - 1] === '\\' && at < text.trimEnd().length - 1) continue;
    if (matchAt(BOUNDARY, text, at + 1)) return at;
    if (first !== undefined && text[at - 1] === '=') break;
    first ??= at;
  }
  return first;
}

function unquotedEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && !(/[\s,;]/.test(text.charAt(at)) && matchAt(BOUNDARY, text, at))) at++;
  return at;
}

/** Reads what stands between the braces of `{key="value" key=value}`. `origin` is the position of that text. */
export function readAttributes(text: string, origin: Position): AttributeList {
  const excerpt = (start: number, end: number): Excerpt => ({
    text: text.slice(start, end),
    line: origin.line,
    column: origin.column + start,
  });
  const written: Written[] = [];
  const bare: string[] = [];
  let fault: string | undefined;
  for (let at = 0; ; ) {
    at += matchAt(/[\s,;]*/y, text, at)?.[0].length ?? 0;
    if (at >= text.length) return { written, bare, fault };
    const [lead = '', key, sign] = matchAt(KEY, text, at) ?? [];
    const start = at + lead.length;
    const quotes = CLOSING_QUOTES[text.charAt(start)];
    const close = quotes ? closingQuote(text, start, quotes) : undefined;
    const end = close ?? unquotedEnd(text, start);
    const value = excerpt(quotes ? start + 1 : start, end);
    if (sign === ':') fault ??= 'a key and its value are joined by "=", not by ":"';
    if (quotes && close === undefined) fault ??= 'a quote is never closed';
    if (!quotes && key && /\s/.test(value.text)) fault ??= 'a value with spaces needs quotes';
    if (key) written.push({ key: excerpt(at, at + key.length), value });
    else bare.push(value.text);
    at = Math.max(at + 1, close === undefined ? end : end + 1);
  }
}

/** The value that an attribute's text stands for. */
export function unescaped(text: string): string {
  return text.replace(/\\(["'])/g, '$1');
}

export function formatAttributes(pairs: readonly (readonly [key: string, value: string])[]): string {
  const list = pairs.map(([key, value]) => `${key}="${unescaped(value).replaceAll('"', '\\"')}"`);
  return list.length > 0 ? `{${list.join(' ')}}` : '';
}
