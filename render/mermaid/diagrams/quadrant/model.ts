import type { Hex } from '../../../theme/color.ts';
import { formatNumber } from '../../chart/number.ts';
import type { Label, Titled } from '../../source/label.ts';

export interface PointStyle {
  readonly radius?: number;
  readonly color?: Hex;
  readonly strokeColor?: Hex;
  readonly strokeWidth?: number;
}

export interface QuadrantPoint {
  readonly name: Label;
  /** From 0 to 1, rightward and upward. */
  readonly x: number;
  readonly y: number;
  readonly style: PointStyle;
}

export interface AxisEnds {
  readonly low: Label;
  readonly high: Label;
}

export interface QuadrantChart extends Titled {
  readonly xAxis: AxisEnds;
  readonly yAxis: AxisEnds;
  /** In reading order: top left, top right, bottom left, bottom right. */
  readonly quadrants: readonly Label[];
  readonly points: readonly QuadrantPoint[];
}

/** A point's name with its place, for a list of those that have no room beside their marks. */
export function nameAndPlace({ name, x, y }: QuadrantPoint): Label {
  return [
    [
      ...name.flatMap((line) => [...line, { text: ' ' }]),
      { text: `(${formatNumber(x)}, ${formatNumber(y)})`, style: { color: 'muted' } },
    ],
  ];
}
