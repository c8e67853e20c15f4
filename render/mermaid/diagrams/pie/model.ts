import type { Label, Titled } from '../../source/label.ts';

export interface Slice {
  readonly name: Label;
  readonly value: number;
  /** The value as it is shown. */
  readonly figure: string;
}

export interface Pie extends Titled {
  readonly slices: readonly Slice[];
  /** Show each value beside its share. */
  readonly showData: boolean;
  /** The radius of the hole as a part of the whole, where the author set it. */
  readonly hole: number | undefined;
}

export function totalOf(slices: readonly Slice[]): number {
  return slices.reduce((sum, { value }) => sum + value, 0);
}

/** Each slice's share, to a tenth of a percent unless all are whole. Neither a sliver nor its rest is rounded away. */
export function sharesOf(slices: readonly Slice[]): string[] {
  const total = totalOf(slices) || 1;
  const percents = slices.map(({ value }) => (100 * value) / total);
  const whole = percents.every((percent) => percent.toFixed(1).endsWith('.0'));
  return percents.map((percent) => {
    if (percent > 0 && percent < 0.05) return '<0.1%';
    if (percent >= 99.95 && percent < 100 - 1e-12) return '>99.9%';
    return `${percent.toFixed(whole ? 0 : 1)}%`;
  });
}
