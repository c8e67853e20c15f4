import type { Range } from '../../chart/scale.ts';
import type { Label, Titled } from '../../source/label.ts';

export interface Curve {
  readonly name: Label;
  /** One for each axis, unless the source lacks it. */
  readonly values: readonly (number | undefined)[];
}

export interface Radar extends Titled {
  readonly axes: readonly Label[];
  readonly curves: readonly Curve[];
  /** From the centre to the rim. It ascends, and holds every value. */
  readonly range: Range;
  readonly rings: number;
  readonly graticule: 'circle' | 'polygon';
  readonly showLegend: boolean;
}
