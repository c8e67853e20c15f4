import { quoted } from '../mermaid/source/statement.ts';
import { onOneScale, type Quantity, readQuantity } from '../numbers/quantity.ts';
import { bar } from '../text/bar.ts';
import { type Line, span } from '../text/span.ts';
import type { Color } from '../theme/palette.ts';
import type { Context } from './context.ts';
import type { DirectiveBlock } from './document.ts';

type Metered = DirectiveBlock<{ value: Quantity; max: Quantity; unit?: string | undefined }>;

/** The value and the max. With no max written, a value such as `7/10` gives both. */
export function amountsOf({ values, written }: Metered): { value: Quantity; max: Quantity } {
  const [value, max, more] = written.has('max') ? [] : values.value.text.split(/\/|\bof\b/).map(readQuantity);
  return value && max && max.value > 0 && !more ? { value, max } : values;
}

/** How much of `max` the value is; 1 is all of it. A value in percent says so itself. */
export function ratioOf(block: Metered, { report }: Context): number {
  const { value, max } = amountsOf(block);
  if (max.text === '100' && !block.written.has('max') && !block.values.unit && /^0?\.\d*[1-9]\d*$/.test(value.text)) {
    const advice = `It is read as ${value.text} of 100. For a share of the whole add max=1; otherwise add max=100.`;
    report('ambiguous-number', block.written.get('value') ?? block, `${quoted(value.text)} is ambiguous. ${advice}`);
  }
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
