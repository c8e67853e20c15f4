import type { Point } from '../../../text/canvas.ts';
import type { EdgeEnd, GraphEdge } from '../../graph/model.ts';
import { PRICE } from '../cost.ts';
import type { Measures, Spacing } from '../measures.ts';
import type { Axis } from './geometry.ts';

/** The distances that lines keep, on the page and whichever way the graph flows. */
export class Rules {
  readonly measures: Measures;
  readonly spacing: Spacing;
  /** The least distance from a line to the next thing. */
  readonly pitch: Readonly<Record<Axis, number>>;

  constructor(measures: Measures) {
    this.measures = measures;
    this.spacing = measures.spacing(false);
    const { stroke, laneGap, trackPitch } = this.spacing;
    this.pitch = { x: stroke + laneGap, y: trackPitch };
  }

  /** In rows of height, for the shortest line between two points. */
  priceOfRun(a: Point, b: Point): number {
    return (PRICE.columnOfLine * Math.abs(a.x - b.x) + PRICE.rowOfLine * Math.abs(a.y - b.y)) / this.spacing.trackPitch;
  }

  priceOfLine(points: readonly Point[]): number {
    let price = 0;
    for (let at = 1; at < points.length; at++) price += this.priceOfRun(points[at - 1] as Point, points[at] as Point);
    return price;
  }

  /** From a port to the nearest place where its line may turn, branch or be crossed. */
  lead(edge: GraphEdge, end: EdgeEnd, axis: Axis): number {
    return Math.max(this.pitch[axis], this.measures.port(edge, end, axis === 'x').stub + this.spacing.stroke);
  }
}
