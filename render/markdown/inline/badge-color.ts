import type { Token } from 'markdown-it';
import { type Position, replacement } from '../../diagnostics/diagnostic.ts';
import type { Hue } from '../../theme/palette.ts';
import type { Report } from '../codes.ts';
import { badge } from '../directives/badge.ts';
import type { Prose } from '../document.ts';
import { readAttributes } from '../parse/attributes.ts';
import { checkValues } from '../parse/values.ts';

/** Returns what reads the colour of each badge of a document, and reports a wrong one at its place. */
export function badgeColors(lines: readonly string[], report: Report): (token: Token, prose: Prose) => Hue {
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
  return ({ info, markup }, prose) => {
    if (!info) return badge.attributes.color.default;
    const tail = markup.slice(markup.lastIndexOf(']', markup.lastIndexOf('{')));
    const found = locate(tail, prose);
    const at = found ? { ...found, column: found.column + tail.indexOf('{') + 1 } : { line: prose.line, column: 1 };
    const placed: Report = found ? report : (code, _at, message) => report(code, at, message);
    const { written, bare } = readAttributes(info, at);
    const meant = written.length === 0 ? badge.attributes.color.read(bare.join(' ').replace(/^\./, '')) : undefined;
    if (bare.length > 0) {
      const fix = meant && replacement(`Write color=${meant}.`, at, info.length, `color=${meant}`);
      placed('opener-syntax', at, 'A badge is :badge[text]{color=green}: its colour needs the key "color".', fix);
    }
    return meant ?? (checkValues(written, badge, at, placed)?.values.color as Hue);
  };
}
