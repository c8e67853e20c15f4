// Attributes that stand below the opening fence.
import type { StateBlock } from 'markdown-it';
import { typoOf } from '../../diagnostics/nearest.ts';
import type { Excerpt } from '../document.ts';
import type { Fence, Fenced } from './fenced.ts';
import { LONGEST_OPENER } from './opener.ts';
import { contentAt, isOutdented, readingOf, tailOf } from './reading.ts';
import { attributeNamed } from './values.ts';

const MOST_OVERFLOW = 12;

/** The lines over which the braces of an opener run on, each an attribute or the closing brace. */
export function overflowOf(state: StateBlock, { rest, line: start }: Fence, end: number): Excerpt[] {
  if (!rest.includes('{') || rest.includes('}') || rest.endsWith(':::')) return [];
  const rows: Excerpt[] = [];
  for (let line = start; line < Math.min(end, start + MOST_OVERFLOW); line++) {
    const text = contentAt(state, line);
    if (text.length > LONGEST_OPENER || !/^(?:[A-Za-z][\w-]*=|\}\s*$)/.test(text)) break;
    rows.push(tailOf(text, line, readingOf(state)));
    if (text.trimEnd().endsWith('}')) return rows;
  }
  return [];
}

/** Reads the `:key: value` lines at the top of a body, and gives the first line after them. */
export function readOptions(
  state: StateBlock,
  { directive, written, head }: Fenced,
  start: number,
  end: number,
): number {
  if (!directive) return start;
  const { attributes, body } = directive;
  for (let line = start; line < end && !isOutdented(state, line); line++) {
    const row = tailOf(contentAt(state, line).trimStart(), line, readingOf(state));
    const [lead, key] = /^:([A-Za-z][\w-]*):(?:\s+|$)/.exec(row.text) ?? [];
    if (!lead || !key) return line;
    // In prose or code, a word between colons is as likely an emoji or a field as an option.
    const likely = body === 'none' || body === 'lines' || (body !== 'verbatim' && typoOf(key, Object.keys(attributes)));
    if (!likely && !attributeNamed(key, attributes)) return line;
    const value = row.text.slice(lead.length).trimEnd();
    const quote = /^["“][^"“”]*["”]$|^['‘][^'‘’]*['’]$/.test(value) ? 1 : 0;
    written.push({
      key: { ...row, text: key, column: row.column + 1 },
      value: { ...row, text: value.slice(quote, value.length - quote), column: row.column + lead.length + quote },
    });
    head.push(row);
    start = line + 1;
  }
  return start;
}
