import { unquote } from './label.ts';

/** One pair of them: `'a' and 'b'` is two. */
const FOREIGN_QUOTES = /^(?:'(?:(?!(?<!')' (?:.* )?').)*'|[“”][^“”]*[“”]|‘[^‘]*’|＂[^＂]*＂)$/;

/** The words of a name, in whichever quotes it stands. */
export function withoutQuotes(text: string): string {
  return FOREIGN_QUOTES.test(text) ? text.slice(1, -1) : unquote(text);
}

export function onOneLine(text: string): string {
  return text.trim().replaceAll('\n', '<br>');
}

/** Writes a text as a Mermaid string. A quote inside it becomes an entity, except in the types that have backslashes. */
export function inQuotes(text: string, escapes: 'entity' | 'backslash' = 'entity'): string {
  if (escapes === 'backslash') return `"${text.replace(/["\\]/g, '\\$&')}"`;
  return `"${withoutQuotes(onOneLine(text)).replace(/\\?"/g, '#quot;')}"`;
}

export function hasOpenQuote(text: string): boolean {
  return text.split('"').length % 2 === 0;
}
