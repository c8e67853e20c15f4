import { type Line, pad, prefix, spaces, span, styled, widest } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import type { Hue } from '../../../theme/palette.ts';
import { drawSource } from '../../blocks/source.ts';
import type { Excerpt } from '../../document.ts';
import type { Context } from '../../text/context.ts';
import { fitted, hang } from '../../text/frame.ts';
import type { Event, Timeline } from './read.ts';

interface Row {
  readonly entry: Excerpt;
  readonly date: readonly Line[] | undefined;
  readonly text: readonly Line[];
}

const LEAST_TEXT = 18;

function rowOf({ entry, date, text, details }: Event, { inline, glyphs }: Context): Row {
  const bullet = [span(`${glyphs.bullets.charAt(0)} `, { color: 'accent' })];
  return {
    entry,
    date: date && inline(date),
    text: [
      ...inline(text),
      ...details.flatMap(({ text, bulleted }) => prefix(inline(text), bulleted ? bullet : [], [])),
    ],
  };
}

/** Dates stand left of the line where there is room, and above their events where there is not. */
function drawEvents(events: readonly Row[], hue: Hue, context: Context): Line[] {
  const { width, measure, glyphs } = context;
  const dates = events.flatMap(({ date }) => date ?? []);
  const dateWidth = widest(dates, measure);
  const beside = dateWidth + 3 + LEAST_TEXT <= width && events.every(({ date = [] }) => date.length < 2);
  const margin = spaces(beside ? dateWidth + 1 : 0);
  const dot = span(`${glyphs.event} `, { color: hue });
  const stem = [margin, span(`${glyphs.side} `, { color: 'border' })];
  return events.flatMap(({ entry, date, text }, at) => {
    if (!date) return drawSource({ rows: [entry] }, context);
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

export function drawTimeline({ title, color, events }: Timeline, context: Context): Line[] {
  return [
    ...fitted(context.inline(title), { bold: true }, context),
    ...drawEvents(
      events.map((event) => rowOf(event, context)),
      color,
      context,
    ),
  ];
}
