import { color, text } from '../../declaration/attribute.ts';
import { directive } from '../../declaration/directive.ts';
import { timelineHtml } from './html.ts';
import { readTimeline } from './read.ts';
import { drawTimeline } from './text.ts';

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
  read: readTimeline,
  toText: drawTimeline,
  toHtml: timelineHtml,
});
