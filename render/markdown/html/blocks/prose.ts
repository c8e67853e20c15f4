import type { Prose, Quote } from '../../document.ts';
import { type HtmlContext, type Inline, inset } from '../context.ts';
import { directionOf } from '../direction.ts';
import { attribute, type Html, html, NOTHING, part, stacked } from '../markup.ts';

const QUOTE_INSET = 20;

/** Where the author skips a level, assistive software is told the level that the outline implies. */
export function headingHtml(written: number, words: Inline, { section }: HtmlContext): Html {
  if (!words.text) return part('p', '', words);
  const { id, level } = section(written, words.text);
  return html`<h${written} id="${id}"${attribute('aria-level', level !== written && level)}>${words}</h${written}>`;
}

export function paragraphHtml(prose: Prose, context: HtmlContext): Html {
  const draw = context
    .passages(prose)
    .map((passage) => (passage.level ? headingHtml(passage.level, passage, context) : html`<p>${passage}</p>`));
  return stacked(draw);
}

export function quoteHtml({ blocks }: Pick<Quote, 'blocks'>, context: HtmlContext, author = NOTHING): Html {
  const body = context.blocks(blocks, inset(context, QUOTE_INSET));
  return html`<blockquote${directionOf(blocks)}>${stacked([body, part('p', 'ip-author', author)])}</blockquote>`;
}
