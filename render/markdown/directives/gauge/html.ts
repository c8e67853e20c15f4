import type { HtmlContext } from '../../html/context.ts';
import { type Html, html, part } from '../../html/markup.ts';
import { meterHtml } from '../../html/meter.ts';
import type { Gauge } from './read.ts';

export function gaugeHtml({ label, ratio, color, used, outOf }: Gauge, { inline }: HtmlContext): Html {
  const name = inline(label);
  return html`<div class="ip-gauge ip-${color}">
    ${part('span', 'ip-label', name)}
    <span class="ip-figure"><b>${used}</b>${outOf}</span>
    ${meterHtml('meter', ratio, name.text || used + outOf)}
  </div>`;
}
