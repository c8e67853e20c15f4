import { type Line, pad, prefix, spaces, span, styled, widest } from '../../text/span.ts';
import { wrapAll } from '../../text/wrap.ts';
import type { Hue } from '../../theme/palette.ts';
import { color, text } from '../attribute.ts';
import type { Context } from '../context.ts';
import { directive } from '../directive.ts';
import { type Entry, entriesOf, unreadable } from '../entries.ts';
import { fitted, hang } from '../frame.ts';

interface Event {
  readonly entry: Entry;
  /** Absent where the line cannot be read. */
  readonly date: readonly Line[] | undefined;
  readonly text: Line[];
}

const LEAST_TEXT = 18;
/** Best first. A colon inside a time, such as `09:30`, parts nothing. */
const SEPARATORS = [/\||:(?:\*\*)?(?=\s|$)|：/, /\s[-–—]\s/, /(?<=^\S{0,20}\d:\d\d)\s/, /(?<!\d):(?!\/)|:(?![\d/])/];

function split(text: string): [date: string, event: string] | undefined {
  const found = SEPARATORS.map((separator) => separator.exec(text)).find((match) => match && match.index > 0);
  if (!found) return undefined;
  const boldEnd = found[0].endsWith('**') ? '**' : '';
  return [text.slice(0, found.index).trim() + boldEnd, text.slice(found.index + found[0].length).trim()];
}

/** An indented line goes on with the event above it, unless it has both a bullet and a date. */
function eventsOf(entries: readonly Entry[], context: Context): Event[] {
  const events: Event[] = [];
  for (const entry of entries) {
    const previous = events.at(-1);
    const [date, text = ''] = split(entry.text) ?? [];
    if (entry.indented && previous?.date && !(entry.bulleted && date && /\d/.test(date))) {
      const bullet = entry.bulleted ? [span(`${context.glyphs.bullets.charAt(0)} `, { color: 'accent' })] : [];
      for (const line of prefix(context.inline(entry), bullet, [])) previous.text.push(line);
      continue;
    }
    const when = date === undefined ? undefined : context.label(date, entry.line);
    events.push({ entry, date: when, text: context.inline({ text, line: entry.line }) });
  }
  return events;
}

/** Dates stand left of the line where there is room, and above their events where there is not. */
function drawEvents(events: readonly Event[], hue: Hue, context: Context): Line[] {
  const { width, measure, glyphs } = context;
  const dates = events.flatMap(({ date }) => date ?? []);
  const dateWidth = widest(dates, measure);
  const beside = dateWidth + 3 + LEAST_TEXT <= width && events.every(({ date = [] }) => date.length < 2);
  const margin = spaces(beside ? dateWidth + 1 : 0);
  const dot = span(`${glyphs.event} `, { color: hue });
  const stem = [margin, span(`${glyphs.side} `, { color: 'border' })];
  return events.flatMap(({ entry, date, text }, at) => {
    if (!date) return unreadable(entry, 'Write "- date: event", such as "- 09:30: Doors open".', context);
    const last = at === events.length - 1;
    const when = date.map((line) => styled(line, { bold: true, color: hue }));
    const rest = last ? [margin, spaces(2)] : stem;
    const lines = beside
      ? prefix(
          wrapAll(text.length > 0 ? text : [[]], width - dateWidth - 3, measure),
          [...pad(when.flat(), dateWidth, measure, 'right'), spaces(1), dot],
          rest,
        )
      : hang([dot], context, (inner) => wrapAll([...when, ...text], inner.width, measure), rest);
    return last ? lines : [...lines, stem];
  });
}

export const timeline = directive({
  name: 'timeline',
  purpose: 'Shows events in order: a history, a changelog, an incident.',
  attributes: { title: text('Shown above the events.'), color: { ...color('The dates and dots.'), default: 'cyan' } },
  body: 'lines',
  holds: '- date: event',
  leastWidth: 24,
  example: `:::timeline{title="Incident"}
- 09:12: Alerts fire
- 09:30: Release rolled back
- 10:05 | All clear
:::`,
  draw: (block, context) => [
    ...fitted(context.label(block.values.title, block.line), { bold: true }, context),
    ...drawEvents(eventsOf(entriesOf(block, context), context), block.values.color, context),
  ],
});
