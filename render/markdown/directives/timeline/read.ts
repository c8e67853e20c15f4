import type { Hue } from '../../../theme/palette.ts';
import type { DirectiveSource, Reader } from '../../declaration/directive.ts';
import type { Excerpt, Prose } from '../../document.ts';
import { type Entry, entriesOf, reportUnreadable } from '../../models/entries.ts';

export interface Event {
  readonly entry: Excerpt;
  /** Absent where the line cannot be read. */
  readonly date: Prose | undefined;
  readonly text: Prose;
  /** The indented lines below it. */
  readonly details: { readonly text: Prose; readonly bulleted: boolean }[];
}

export interface Timeline {
  readonly title: Prose;
  readonly color: Hue;
  readonly events: readonly Event[];
}

/** Best first. A colon inside a time, such as `09:30`, parts nothing. */
const SEPARATORS = [
  /[|｜]|:(?:\*\*)?(?=\s|$)|(?!(?<=\b\d\d?)：[0-5]\d(?!\d))：(?:\*\*)?/,
  /\s[-–—]\s/,
  /(?<=^\S{0,20}\d[:：]\d\d)\s/,
  /(?<!\d):(?!\/)|:(?![\d/])/,
];

function split(text: string): [date: string, event: string] | undefined {
  const found = SEPARATORS.map((separator) => separator.exec(text)).find((match) => match && match.index > 0);
  if (!found) return undefined;
  const boldEnd = found[0].endsWith('**') ? '**' : '';
  return [text.slice(0, found.index).trim() + boldEnd, text.slice(found.index + found[0].length).trim()];
}

/** An indented line goes on with the event above it, unless it has both a bullet and a date. */
function eventsOf(entries: readonly Entry[], reader: Reader): Event[] {
  const events: Event[] = [];
  for (const entry of entries) {
    const previous = events.at(-1);
    const [date, text = ''] = split(entry.text) ?? [];
    if (entry.indented && previous?.date && !(entry.bulleted && date && /\d/.test(date))) {
      previous.details.push({ text: reader.prose(entry.text, entry.line), bulleted: entry.bulleted });
      continue;
    }
    if (date === undefined) reportUnreadable(entry, 'Write "- date: event", such as "- 09:30: Doors open".', reader);
    const when = date === undefined ? undefined : reader.label(date, entry.line);
    events.push({ entry, date: when, text: reader.prose(text, entry.line), details: [] });
  }
  return events;
}

export function readTimeline(
  source: DirectiveSource<{ title: string | undefined; color: Hue }>,
  reader: Reader,
): Timeline {
  const { title, color } = source.values;
  return { title: reader.label(title, source.line), color, events: eventsOf(entriesOf(source, reader), reader) };
}
