import { text } from '../attribute.ts';
import { drawQuote } from '../blocks/quote.ts';
import { directive } from '../directive.ts';

export const quote = directive({
  name: 'quote',
  purpose: 'Quotes someone, with their name.',
  attributes: { author: { ...text('Shown below the quotation.'), alias: 'by' } },
  body: 'markdown',
  leastWidth: 20,
  example: `:::quote{author="The on-call handbook"}
Roll back first. Find the cause afterwards.
:::`,
  draw: (block, context) => drawQuote(block, context, context.label(block.values.author, block.line)),
});
