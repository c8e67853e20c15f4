// Most HTML is read inline, so that markdown and fences inside it still count. These blocks hold neither.
import type { StateBlock } from 'markdown-it';
import {
  contentAt,
  indentAt,
  isDeep,
  isOutdented,
  MOST_FUTILE_SEARCHES,
  pushBlock,
  readingOf,
  tailOf,
} from './reading.ts';

const LANGUAGES: Readonly<Record<string, string>> = { pre: '', script: 'js', style: 'css' };

function lineWith(closer: string, state: StateBlock, start: number, end: number): number | undefined {
  const reading = readingOf(state);
  if (reading.futileSearches >= MOST_FUTILE_SEARCHES) return undefined;
  for (let line = start; line < end && (line === start || !isOutdented(state, line)); line++) {
    const text = contentAt(state, line).trimEnd().toLowerCase();
    const at = text.indexOf(closer);
    // Text after the closer makes it all inline.
    if (at >= 0) return at + closer.length === text.length ? line : undefined;
  }
  reading.futileSearches++;
  return undefined;
}

/** Hides a comment, and shows `pre`, `script` and `style` as code. */
export function htmlRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const [opener, written] = /^<(?:!--|(pre|script|style)(?:\s[^>]*)?>)/i.exec(contentAt(state, start)) ?? [];
  if (!opener || silent || isDeep(state, start)) return false;
  const tag = written?.toLowerCase();
  const last = lineWith(tag ? `</${tag}>` : '-->', state, start, end);
  if (last === undefined) return false;
  state.line = last + 1;
  if (!tag) return true;
  const whole = state.getLines(start, last + 1, indentAt(state, start), false).trim();
  const body = whole.slice(opener.length, -`</${tag}>`.length);
  const text = tag === 'pre' ? body.replace(/<\/?code(?:\s[^<>]*)?>/gi, '') : body;
  const decoded = text.replace(/&#?\w+;/g, (entity) => state.md.utils.unescapeAll(entity));
  const rows = decoded.split('\n').map((row, at) => tailOf(row, start + at, readingOf(state)));
  pushBlock(state, { kind: 'code', line: start + 1, info: LANGUAGES[tag] ?? '', rows }, last + 1);
  return true;
}
