import { quoted } from '../../mermaid/source/statement.ts';
import { onOneScale, type Quantity, readQuantity } from '../../numbers/quantity.ts';
import type { DirectiveSource, Reader } from '../declaration/directive.ts';

type Metered = DirectiveSource<{ value: Quantity; max: Quantity; unit?: string | undefined }>;

/** The value and the max. With no max written, a value such as `7/10` gives both. */
export function amountsOf({ values, written }: Metered): { value: Quantity; max: Quantity } {
  const [value, max, more] = written.has('max') ? [] : values.value.text.split(/\/|\bof\b/).map(readQuantity);
  return value && max && max.value > 0 && !more ? { value, max } : values;
}

/** How much of `max` the value is; 1 is all of it. A value in percent says so itself. */
export function ratioOf(source: Metered, { report }: Reader): number {
  const { value, max } = amountsOf(source);
  if (max.text === '100' && !source.written.has('max') && !source.values.unit && /^0?\.\d*[1-9]\d*$/.test(value.text)) {
    const advice = `It is read as ${value.text} of 100. For a share of the whole add max=1; otherwise add max=100.`;
    report('ambiguous-number', source.written.get('value') ?? source, `${quoted(value.text)} is ambiguous. ${advice}`);
  }
  for (const [key, { text, doubt }] of Object.entries({ value, max })) {
    if (doubt) report('ambiguous-number', source.written.get(key) ?? source, `${quoted(text)} is ambiguous. ${doubt}`);
  }
  if (value.unit === '%' && max.unit !== '%' && max.value < value.value) return value.value / 100;
  const scaled = value.unit && max.unit ? onOneScale([value, max]) : [value.value, max.value];
  if (!scaled) report('mixed-units', source, 'The value and the max have units that cannot be compared. Use one unit.');
  const [part = value.value, whole = max.value] = scaled ?? [];
  return part / whole;
}

/** Never 100% before the end is reached, nor 0% after the start. */
export function percentOf(ratio: number): string {
  const rounded = Math.round(ratio * 100);
  return `${ratio > 0 && ratio < 1 ? Math.min(99, Math.max(1, rounded)) : rounded}%`;
}
