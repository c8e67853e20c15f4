import type { Block, Prose } from '../document.ts';
import { CARD_INSET, type HtmlContext, inset } from './context.ts';
import { type Html, part, stacked } from './markup.ts';

/** What a panel or a callout holds: its title, if it has one, and its blocks. */
export function cardContent(title: Prose, blocks: readonly Block[], context: HtmlContext): Html {
  return stacked([part('div', 'ip-title', context.inline(title)), context.blocks(blocks, inset(context, CARD_INSET))]);
}
