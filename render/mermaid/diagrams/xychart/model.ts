import type { Hex } from '../../../theme/color.ts';
import { linearScale, niceStep, type Range, type Tick } from '../../chart/scale.ts';
import type { Titled } from '../../source/label.ts';
import { type Label, labelText, plainLabel } from '../../source/label.ts';

export interface DataPoint {
  /** The index of its category. On a numeric axis it can lie between two. */
  readonly slot: number;
  readonly value: number;
  readonly note: Label;
}

export interface Series {
  readonly kind: 'bar' | 'line';
  readonly name: Label;
  /** A missing value ends a run. */
  readonly runs: readonly (readonly DataPoint[])[];
  /** From the author's palette. */
  readonly color: Hex | undefined;
  /** Its place among all the series, and among those of its kind. */
  readonly index: number;
  readonly rank: number;
}

export interface XyChart extends Titled {
  readonly horizontal: boolean;
  readonly xTitle: Label;
  readonly yTitle: Label;
  /** A name for every slot; on a numeric axis, its number. */
  readonly categories: readonly Label[];
  /** The numbers of the first and last slot, where the axis is numeric. */
  readonly numeric: Range | undefined;
  /** Holds every value. */
  readonly range: Range;
  /** Whether the values and the ends of the range are all whole numbers, as counts are. The ticks then are too. */
  readonly whole: boolean;
  readonly series: readonly Series[];
  /** Whether bars show their values. Where the author does not say, they do if there is room. */
  readonly dataLabels: boolean | undefined;
  readonly showLegend: boolean;
  /** The size that the author asked for, in pixels. */
  readonly width: number | undefined;
  readonly height: number | undefined;
}

export function seriesOf({ series }: XyChart, kind: Series['kind']): Series[] {
  return series.filter((one) => one.kind === kind);
}

export function seriesName({ name, kind, rank }: Series): Label {
  return name.length > 0 ? name : plainLabel(`${kind === 'bar' ? 'Bar' : 'Line'} ${rank + 1}`);
}

export function legendSeries({ series, showLegend }: XyChart): readonly Series[] {
  return showLegend && (series.length > 1 || series[0]?.name.length) ? series : [];
}

/** Where bars start: at zero, or at the end of the axis that is nearest to it. */
export function baseOf({ from, to }: Range): number {
  return from * to <= 0 ? 0 : Math.abs(from) < Math.abs(to) ? from : to;
}

/** Up to about `count` round numbers along a numeric axis of `slots` slots, each at its slot. */
export function numericTicks(range: Range, slots: number, count: number): readonly Tick[] {
  const span = Math.abs(range.to - range.from);
  // Points that stand on whole numbers, such as years, get no ticks between them.
  const whole = Number.isInteger(range.from) && Number.isInteger(span / (slots - 1));
  return linearScale(range, slots - 1, niceStep(span, Math.max(2, count), whole)).ticks;
}

/** Whole numbers at equal steps, such as years: the ones left out can be read from the others. */
export function areConsecutive(names: readonly Label[]): boolean {
  const numbers = names.map((name) => (/^\d+$/.test(labelText(name)) ? Number(labelText(name)) : Number.NaN));
  const [first = 0, second = 0] = numbers;
  return numbers.every((number, at) => number === first + at * (second - first));
}
