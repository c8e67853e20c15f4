import { sourceHtml } from '../../html/blocks/code.ts';
import type { HtmlContext } from '../../html/context.ts';
import { type Html, html, part, stacked } from '../../html/markup.ts';
import type { Bar } from './read.ts';

/** Negative values run left from an axis. */
export function barHtml({ title, color, rows }: Bar, { inline }: HtmlContext): Html {
  const values = rows.flatMap(({ datum }) => datum?.value ?? []);
  const high = values.reduce((most, value) => Math.max(most, value), 0);
  const low = values.reduce((least, value) => Math.min(least, value), 0);
  const percent = (amount: number): number => Math.round((amount / (high - low)) * 10_000) / 100 || 0;
  const caption = part('figcaption', 'ip-title', inline(title));
  const drawn = rows.map(({ entry, datum }) => {
    if (!datum) return sourceHtml({ rows: [entry] });
    const { label, figure, value } = datum;
    const place = `margin-left:${percent(Math.min(value, 0) - low)}%;width:${percent(Math.abs(value))}%`;
    const sign = value < 0 && ` ip-negative ip-${color === 'red' ? 'yellow' : 'red'}`;
    return html`<div class="ip-row">
      <span class="ip-label">${inline(label)}</span>
      <span class="ip-track">${value !== 0 && html`<span class="ip-fill${sign}" style="${place}"></span>`}</span>
      <span class="ip-figure">${figure}</span>
    </div>`;
  });
  return html`<figure class="ip-bar ip-${color}">${caption}<div class="ip-rows">${stacked(drawn)}</div></figure>`;
}
