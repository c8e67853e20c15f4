import { quoted } from '../../mermaid/source/statement.ts';
import { commonScale } from '../../numbers/common-scale.ts';
import { halfWidth, type Quantity, readQuantity } from '../../numbers/quantity.ts';
import type { DirectiveSource, Reader } from '../declaration/directive.ts';

type Metered = DirectiveSource<{ value: Quantity; max: Quantity; unit?: string | undefined }>;

/** The value and the max. With no max written, a value such as `7/10` gives both. */
export function amountsOf({ values, written }: Metered): { value: Quantity; max: Quantity } {
  const [value, max, more] = written.has('max')
    ? []
    : halfWidth(values.value.text)
        .split(/\/|\b(?:out )?of\b/)
        .map(readQuantity);
  return value && max && max.value > 0 && !more ? { value, max } : values;
}

/** Whether the value is a percentage of a max in some other unit, as in 85% of 512. */
export function isShare(source: Metered): boolean {
  const { value, max } = amountsOf(source);
  return value.unit === '%' && (max.unit || source.values.unit) !== '%';
}

/** A number with no unit has that of the `unit` attribute, or else that of the other number. */
function withUnit(quantity: Quantity, other: Quantity, unit = ''): Quantity {
  if (quantity.unit || !other.unit) return quantity;
  // A number that ends in a multiplier, such as `10M`, is a plain count and borrows no unit.
  return /\d ?[A-Za-z]+$/.test(quantity.text)
    ? quantity
    : { ...quantity, unit: unit.trim().toLowerCase() || other.unit };
}

/** How much of `max` the value is; 1 is all of it. A value in percent says so itself. */
export function ratioOf(source: Metered, { report }: Reader): number {
  const { value, max } = amountsOf(source);
  const { unit } = source.values;
  const reportDoubt = (quantity: Quantity, doubt: string): void => {
    const at = source.written.get(quantity === max ? 'max' : 'value') ?? source;
    report('ambiguous-number', at, `${quoted(quantity.text)} is ambiguous. ${doubt}`);
  };
  const outOfHundred = max.text === '100%' || (max.text === '100' && !source.written.has('max') && !unit);
  if (outOfHundred && /^0?\.\d*[1-9]\d*$/.test(value.text)) {
    reportDoubt(
      value,
      `It is read as ${value.text} of 100. For a share of the whole add max=1; otherwise add max=100.`,
    );
  }
  for (const quantity of [value, max]) if (quantity.doubt) reportDoubt(quantity, quantity.doubt);
  if (isShare(source)) return value.value / 100;
  const { values, guesses, mismatch } = commonScale([withUnit(value, max, unit), withUnit(max, value, unit)]);
  if (mismatch)
    report('mixed-units', source, 'The value and the max have units that cannot be compared. Use one unit.');
  const [part = value.value, whole = max.value] = values;
  // A value is meant to be within its max, so `1.250` of `100` is read as 1.25, not 1,250.
  if (part > whole && value.value <= max.value && value.unit === max.unit) return value.value / max.value;
  for (const { index, reason } of guesses) reportDoubt(index === 0 ? value : max, reason);
  return part / whole;
}

/** Never 100% before the end is reached, nor 0% after the start. */
export function percentOf(ratio: number): string {
  const rounded = Math.round(ratio * 100);
  return `${ratio > 0 && ratio < 1 ? Math.min(99, Math.max(1, rounded)) : rounded}%`;
}
