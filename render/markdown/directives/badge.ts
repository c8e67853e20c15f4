import { type Line, span } from '../../text/span.ts';
import type { Hue } from '../../theme/palette.ts';
import { choice, HUE_SYNONYMS } from '../declaration/attribute.ts';
import { type Html, html } from '../html/markup.ts';

const COLORS = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'gray'] as const;

/** The one inline directive. It has no fences, so it is not in the table of the others. */
export const badge = {
  name: 'badge',
  purpose: 'Tags a word or two inside any text: a paragraph, a heading, a list item, a table cell, a caption.',
  attributes: { color: { ...choice('The tag.', COLORS, { ...HUE_SYNONYMS, white: 'gray' }), default: 'blue' } },
  example: 'The importer is :badge[stable]{color=green} as of :badge[v2.1].',
} as const;

/** The spaces of a pill up to this long do not break. */
const UNBROKEN = 24;

/** A pill where colour and half blocks can draw one, else brackets. */
export function drawBadge(text: string, color: Hue, pill: boolean): Line {
  if (!pill) return [span(`[${text}]`, { color, tinted: true })];
  const words = text.length > UNBROKEN ? text : text.replaceAll(' ', '\u00a0');
  const end = { color, washed: true };
  return [span('▐', end), span(words, { color, tinted: true }), span('▌', end)];
}

export function badgeHtml(text: string, color: Hue): Html {
  return html`<span class="ip-badge ip-${color}">${text}</span>`;
}
