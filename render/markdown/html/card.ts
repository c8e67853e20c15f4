import type { Block, Fold, Prose } from '../document.ts';
import { CARD_INSET, type HtmlContext, inset } from './context.ts';
import { attribute, type Html, html, part, stacked } from './markup.ts';

interface Card {
  readonly title: Prose;
  readonly blocks: readonly Block[];
  readonly fold: Fold | undefined;
}

/** A panel or a callout: its title, if it has one, and its blocks. One that folds has the role of `details`. */
export function cardHtml({ title, blocks, fold }: Card, classes: string, context: HtmlContext, role?: string): Html {
  const heading = part(fold ? 'summary' : 'div', 'ip-title', context.inline(title));
  const content = stacked([heading, context.blocks(blocks, inset(context, CARD_INSET))]);
  return fold
    ? html`<details class="ip-card ip-flow ${classes}"${fold === 'open' && html` open`}>${content}</details>`
    : html`<div class="ip-card ip-flow ${classes}"${attribute('role', role)}>${content}</div>`;
}
