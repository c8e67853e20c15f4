import { type Line, span } from '../../text/span.ts';
import type { FootnoteNumbers } from '../models/footnotes.ts';
import type { Context } from './context.ts';
import { hang } from './frame.ts';

export function drawFootnotes(footnotes: FootnoteNumbers, context: Context): Line[] {
  const notes = footnotes.notes();
  if (notes.length === 0) return [];
  const digits = String(notes.length).length;
  const lines = notes.flatMap(({ number, blocks }) => {
    const mark = span(`${`[${number}]`.padStart(digits + 2)} `, { color: 'accent' });
    return hang([mark], context, (inner) => inner.blocks(blocks, inner));
  });
  return [[span(context.glyphs.rule.repeat(Math.min(context.width, 12)), { color: 'border' })], ...lines];
}
