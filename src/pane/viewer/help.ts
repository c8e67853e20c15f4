import type { Screen } from '../../../render/text/screen.ts';
import { type Line, prefix, spaces, span } from '../../../render/text/span.ts';
import { wrap } from '../../../render/text/wrap.ts';
import { MOST_ENTRIES } from './history.ts';

const KEYS: readonly (readonly [keys: string, action: string])[] = [
  ['j k', 'A row down or up; also the arrows and the wheel'],
  ['d u', 'Half a page down or up'],
  ['Space b', 'A page down or up'],
  ['g G', 'The top or the end'],
  ['/', 'Search'],
  ['n N', 'The next or previous match'],
  ['[ ]', `Back or forward through the last ${MOST_ENTRIES} things shown`],
  ['z', 'Diagrams at their natural size, or fitted again'],
  ['h l', 'Pan left or right; also the arrows'],
  ['s', 'The source, or the drawing again'],
  ['y', 'Copy the source'],
  ['o', 'Open as a page in the browser'],
  ['?', 'These keys'],
  ['q', 'Close'],
];

const KEY_COLUMN = 9;

export function helpLines({ width, measure }: Screen): Line[] {
  const rows = KEYS.flatMap(([keys, action]) => {
    const name = span(keys.padEnd(KEY_COLUMN), { color: 'accent', bold: true });
    return prefix(wrap([span(action)], Math.max(1, width - KEY_COLUMN), measure), [name], [spaces(KEY_COLUMN)]);
  });
  return [[span('Keys', { bold: true })], [], ...rows];
}
