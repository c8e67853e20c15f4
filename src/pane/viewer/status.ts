import { sanitizeInline } from '../../../render/text/sanitize.ts';
import type { Screen } from '../../../render/text/screen.ts';
import { type Line, type Style, spaces, span, widthOf } from '../../../render/text/span.ts';
import { graphemes } from '../../../render/text/width.ts';
import type { Pager } from './pager.ts';

export interface Heading {
  readonly title: string;
  /** Such as "watching" or "2 errors". */
  readonly notes: readonly string[];
  /** The answer to a key, which stands in for the title and the hints. */
  readonly notice?: string | undefined;
  /** A diagram is known to have been changed to fit. */
  readonly refitted?: boolean;
}

const BAR: Style = { color: 'muted', tinted: true };
const TITLE: Style = { ...BAR, bold: true };
const GAP = '   ';
/** A title is cut down to this before anything else is left out for its sake. */
const SHORT_TITLE = 24;

/** Cuts a text to `width` cells with an ellipsis, at its end or at its start. */
function clip(text: string, width: number, { measure, ascii }: Screen, side: 'start' | 'end' = 'end'): string {
  if (measure(text) <= width) return text;
  const ellipsis = ascii ? '...' : '…';
  const pieces = graphemes(text);
  const kept: string[] = [];
  let room = width - measure(ellipsis);
  if (room < 0) return '';
  for (const piece of side === 'end' ? pieces : pieces.reverse()) {
    room -= measure(piece);
    if (room < 0) break;
    kept.push(piece);
  }
  return side === 'end' ? kept.join('') + ellipsis : ellipsis + kept.reverse().join('');
}

function position({ top, height, lines }: Pager): string {
  if (lines.length <= height) return 'All';
  const last = top + height;
  return `${top + 1}-${last}/${lines.length} ${Math.floor((100 * last) / lines.length)}%`;
}

function columns({ left, width, extent }: Pager): string {
  return extent > width ? `cols ${left + 1}-${left + width}/${extent}` : '';
}

function matchCount({ search: { query, matches, current } }: Pager): string {
  if (!query.trim()) return '';
  return matches.length === 0 ? 'no match' : `${current + 1} of ${matches.length}`;
}

/** `extras` are in order of importance, and stand from the right as far as there is room. */
function bar(extras: readonly string[], wanted: number, screen: Screen, left: (room: number) => Line): Line {
  const { width, measure } = screen;
  let right = '';
  for (const extra of extras.filter(Boolean)) {
    const longer = right ? extra + GAP + right : extra;
    if (measure(longer) + GAP.length + (right ? wanted : 0) + 2 <= width) right = longer;
  }
  const lead = left(width - 2 - (right ? measure(right) + 1 : 0));
  const slack = width - 2 - widthOf(lead, measure) - measure(right);
  return width < 2 ? [] : [span(' ', BAR), ...lead, span(`${spaces(slack).text}${right} `, BAR)];
}

function promptLine(pager: Pager, screen: Screen): Line {
  const typed = `/${sanitizeInline(pager.search.query)}`;
  const cursor = span(screen.ascii ? '_' : '▏', TITLE);
  const left = (room: number): Line => (room < 1 ? [] : [span(clip(typed, room - 1, screen, 'start'), TITLE), cursor]);
  return bar([matchCount(pager)], 0, screen, left);
}

/** The keys that are of most use just now, the longest list first. */
function hintsFor({ search, extent, width }: Pager, refitted: boolean): string[] {
  if (search.matches.length > 0) return ['n next  N back'];
  if (extent > width) return ['h l pan  ? keys', '? keys'];
  return [refitted ? 'z natural size  ? keys' : '/ search  ? keys  q close', '? keys'];
}

export function statusLine(pager: Pager, heading: Heading, screen: Screen): Line {
  const { title, notes, notice, refitted = false } = heading;
  if (pager.prompt) return promptLine(pager, screen);
  const count = matchCount(pager);
  const found = count && `/${clip(sanitizeInline(pager.search.query), 16, screen)} ${count}`;
  const lead = notice ?? title;
  const wanted = screen.measure(lead);
  const extras = [position(pager), found, ...notes, columns(pager)].filter(Boolean);
  const fits = (hints: string): boolean => screen.measure([lead, ...extras, hints].join(GAP)) + 2 <= screen.width;
  const hints = notice ? '' : (hintsFor(pager, refitted).find(fits) ?? '');
  const left = (room: number): Line => [span(clip(lead, room, screen), TITLE)];
  return bar([...extras, hints], notice ? wanted : Math.min(wanted, SHORT_TITLE, screen.width >> 2), screen, left);
}
