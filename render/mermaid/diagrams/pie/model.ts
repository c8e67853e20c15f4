import { percentsOf } from '../../chart/percents.ts';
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

export function sharesOf(slices: readonly Slice[]): string[] {
  return percentsOf(
    slices.map(({ value }) => value),
    totalOf(slices),
  );
}
