import { type Line, span, styled } from '../../text/span.ts';
import type { Quote } from '../document.ts';
import type { Context } from '../text/context.ts';
import { fitted, hang } from '../text/frame.ts';

export function drawQuote({ blocks }: Pick<Quote, 'blocks'>, context: Context, author: readonly Line[] = []): Line[] {
  const bar = [span(`${context.glyphs.quote} `, { color: 'border' })];
  const prose = blocks.every(({ kind }) => kind === 'paragraph');
  const dash = [span(`${context.glyphs.dash} `, { color: 'muted' })];
  const body = (inner: Context): Line[] => [
    ...inner.blocks(blocks, inner).map((line) => (prose ? styled(line, { italic: true }) : line)),
    ...(author.length > 0 ? hang(dash, inner, (room) => fitted(author, { color: 'muted' }, room)) : []),
  ];
  return hang(bar, context, body, bar);
}
