import { drawQuote } from '../blocks/quote.ts';
import { text } from '../declaration/attribute.ts';
import { directive } from '../declaration/directive.ts';
import { quoteHtml } from '../html/blocks/prose.ts';

export const quote = directive({
  name: 'quote',
  purpose: 'Quotes someone, with their name.',
  attributes: { author: { ...text('Shown below the quotation.'), alias: 'by' } },
  body: 'markdown',
  leastWidth: 20,
  example: `:::quote{author="The on-call handbook"}
Roll back first. Find the cause afterwards.
:::`,
  read: ({ values, blocks, line }, { label }) => ({ author: label(values.author, line), blocks }),
  toText: (model, context) => drawQuote(model, context, context.inline(model.author)),
  toHtml: (model, context) => quoteHtml(model, context, context.inline(model.author)),
});
