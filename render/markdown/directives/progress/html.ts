import type { HtmlContext } from '../../html/context.ts';
import { type Html, html, stacked } from '../../html/markup.ts';
import { meterHtml } from '../../html/meter.ts';
import { percentOf } from '../../models/meter.ts';
import type { Progress } from './read.ts';

/** The bars of a run share one grid, so they start and end together. */
export function progressHtml(run: readonly Progress[], { inline }: HtmlContext): Html {
  const rows = run.map(({ label, ratio, color, count }) => {
    const name = inline(label);
    return html`<div class="ip-row ip-${color}">
      <span class="ip-label">${name}</span>
      ${meterHtml('progress', ratio, name.text || 'Progress')}
      <span class="ip-figure">${count && html`<span class="ip-muted">${count}</span> `}${percentOf(ratio)}</span>
    </div>`;
  });
  return html`<div class="ip-progress"><div class="ip-rows">${stacked(rows)}</div></div>`;
}
