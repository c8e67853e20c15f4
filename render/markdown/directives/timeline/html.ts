import { sourceHtml } from '../../html/blocks/code.ts';
import type { HtmlContext } from '../../html/context.ts';
import { type Html, html, part, stacked } from '../../html/markup.ts';
import type { Event, Timeline } from './read.ts';

function eventHtml({ entry, date, text, details }: Event, { inline }: HtmlContext): Html {
  if (!date) return html`<li>${sourceHtml({ rows: [entry] })}</li>`;
  const when = inline(date);
  const lines = [
    part('p', '', inline(text)),
    ...details.map(({ text, bulleted }) => part('p', bulleted ? 'ip-muted ip-bullet' : 'ip-muted', inline(text))),
  ];
  return html`<li><span class="ip-date">${when}</span> <div class="ip-event">${stacked(lines)}</div></li>`;
}

export function timelineHtml({ title, color, events }: Timeline, context: HtmlContext): Html {
  const caption = part('figcaption', 'ip-title', context.inline(title));
  const list = part('ol', '', stacked(events.map((event) => eventHtml(event, context))));
  return html`<figure class="ip-timeline ip-${color}">${caption}${list}</figure>`;
}
