import { CARD_INSET, type HtmlContext, inset } from '../../html/context.ts';
import { type Html, html, part, stacked } from '../../html/markup.ts';
import { UNICODE_GLYPHS } from '../../text/glyphs.ts';
import type { Change, Stat } from './read.ts';

function changeHtml({ trend, amount, color }: Change): Html {
  const arrow = trend && html`<span class="ip-arrow" role="img" aria-label="${trend}">${UNICODE_GLYPHS[trend]}</span>`;
  return html`<div class="ip-change ip-${color === 'muted' ? 'gray' : color}">${arrow} ${amount}</div>`;
}

export function statHtml({ label, value, change, color, caption }: Stat, context: HtmlContext): Html {
  const parts = [
    part('div', 'ip-label', context.inline(label)),
    part('div', 'ip-value', context.inline(value)),
    ...(change ? [changeHtml(change)] : []),
    part('div', 'ip-caption', context.blocks(caption, inset(context, CARD_INSET))),
  ];
  return html`<div class="ip-card ip-stat ip-${color ?? 'plain'}">${stacked(parts)}</div>`;
}
