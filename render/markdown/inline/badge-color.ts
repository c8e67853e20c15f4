import type { Token } from 'markdown-it';
import { type Position, replacement, START } from '../../diagnostics/diagnostic.ts';
import type { Hue } from '../../theme/palette.ts';
import type { Report } from '../codes.ts';
import { badge } from '../directives/badge.ts';
import type { Prose } from '../document.ts';
import { readAttributes } from '../parse/attributes.ts';
import { checkValues } from '../parse/values.ts';

/** `at` is the position of the text between its braces. */
function readColor({ info }: Token, at: Position, report: Report): Hue {
  if (!info) return badge.attributes.color.default;
  const { written, bare } = readAttributes(info, at);
  const meant = written.length === 0 ? badge.attributes.color.read(bare.join(' ').replace(/^\./, '')) : undefined;
  if (bare.length > 0) {
    const fix = meant && replacement(`Write color=${meant}.`, at, info.length, `color=${meant}`);
    report('opener-syntax', at, 'A badge is :badge[text]{color=green}: its colour needs the key "color".', fix);
  }
  return meant ?? (checkValues(written, badge, at, report)?.values.color as Hue);
}

export function badgeColor(token: Token): Hue {
  return readColor(token, START, () => undefined);
}

/** Reports each badge whose colour is wrongly written, at its place. */
export function checkBadges(
  texts: readonly Prose[],
  lines: readonly string[],
  tokenize: (text: string) => Token[],
  report: Report,
): void {
  // Inline tokens carry no position. Badges come in source order, so each is sought from where the last was found.
  let cursor = { line: 0, offset: 0 };
  let within: { prose: Prose; last: number } | undefined;
  const locate = (text: string, prose: Prose): Position | undefined => {
    if (within?.prose !== prose) {
      within = { prose, last: prose.line + prose.text.split('\n').length - 1 };
      if (cursor.line !== prose.line) cursor = { line: prose.line, offset: 0 };
    }
    for (; cursor.line <= within.last; cursor = { line: cursor.line + 1, offset: 0 }) {
      const found = lines[cursor.line - 1]?.indexOf(text, cursor.offset) ?? -1;
      if (found < 0) continue;
      cursor.offset = found + text.length;
      return { line: cursor.line, column: found + 1 };
    }
    return undefined;
  };
  for (const prose of texts.filter(({ text }) => /:badge\[/i.test(text)).sort((a, b) => a.line - b.line)) {
    for (const token of tokenize(prose.text)) {
      const { type, info, markup } = token;
      if (type !== 'badge' || !info) continue;
      const tail = markup.slice(markup.lastIndexOf(']', markup.lastIndexOf('{')));
      const found = locate(tail, prose);
      const at = found ? { ...found, column: found.column + tail.indexOf('{') + 1 } : { line: prose.line, column: 1 };
      const placed: Report = found ? report : (code, _at, message) => report(code, at, message);
      readColor(token, at, placed);
    }
  }
}
