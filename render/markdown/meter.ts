import { quoted } from '../mermaid/source/statement.ts';
import { bar } from '../text/bar.ts';
import { type Line, span } from '../text/span.ts';
import type { Color } from '../theme/palette.ts';
import type { Context } from './context.ts';
import type { DirectiveBlock } from './document.ts';
import { onOneScale, type Quantity } from './quantity.ts';

/** How much of `max` the value is; 1 is all of it. A value in percent says so itself. */
export function ratioOf(block: DirectiveBlock<{ value: Quantity; max: Quantity }>, { report }: Context): number {
  const { value, max } = block.values;
  for (const [key, { text, doubt }] of Object.entries({ value, max })) {
    if (doubt) report('ambiguous-number', block.written.get(key) ?? block, `${quoted(text)} is ambiguous. ${doubt}`);
  }
  if (value.unit === '%' && max.unit !== '%' && max.value < value.value) return value.value / 100;
  const scaled = value.unit && max.unit ? onOneScale([value, max]) : [value.value, max.value];
  if (!scaled) report('mixed-units', block, 'The value and the max have units that cannot be compared. Use one unit.');
  const [part = value.value, whole = max.value] = scaled ?? [];
  return part / whole;
}

/** Never 100% before the end is reached, nor 0% after the start. */
export function percentOf(ratio: number): string {
  const rounded = Math.round(ratio * 100);
  return `${ratio > 0 && ratio < 1 ? Math.min(99, Math.max(1, rounded)) : rounded}%`;
}

/** A track `width` cells long, filled to `ratio`. */
export function meter(ratio: number, width: number, color: Color, { ascii, glyphs }: Context): Line {
  const filled = bar(Math.min(1, ratio) * width, ascii);
  return [span(filled, { color }), span(glyphs.track.repeat(width - filled.length), { color: 'border', dim: true })];
}
