import type { Point } from '../../../text/canvas.ts';
import { path } from '../../paint/svg/markup.ts';

/** A cubic Bézier curve. */
export type Cubic = readonly [Point, Point, Point, Point];

/** The slopes of the natural cubic spline through evenly spaced values, by Thomas's tridiagonal algorithm. */
function slopesOf(values: readonly number[]): number[] {
  const last = values.length - 1;
  const factors: number[] = [];
  const slopes: number[] = [];
  for (const [at, value] of values.entries()) {
    const pivot = (at === 0 || at === last ? 2 : 4) - (factors[at - 1] ?? 0);
    const rise = 3 * ((values[at + 1] ?? value) - (values[at - 1] ?? value));
    factors.push(1 / pivot);
    slopes.push((rise - (slopes[at - 1] ?? 0)) / pivot);
  }
  for (let at = last - 1; at >= 0; at--) slopes[at] = (slopes[at] ?? 0) - (factors[at] ?? 0) * (slopes[at + 1] ?? 0);
  return slopes;
}

/** The natural cubic spline through the points, one curve for each gap between them. */
export function naturalSpline(points: readonly Point[]): Cubic[] {
  const dx = slopesOf(points.map(({ x }) => x));
  const dy = slopesOf(points.map(({ y }) => y));
  const handle = ({ x, y }: Point, at: number, side: number): Point => ({
    x: x + (side * (dx[at] ?? 0)) / 3,
    y: y + (side * (dy[at] ?? 0)) / 3,
  });
  return points.flatMap((from, at): Cubic[] => {
    const to = points[at + 1];
    return to ? [[from, handle(from, at, 1), handle(to, at + 1, -1), to]] : [];
  });
}

export function curvePath(curves: readonly Cubic[]): string {
  return curves
    .map(
      ([from, a, b, to], at) =>
        (at === 0 ? path`M${from.x} ${from.y}` : '') + path`C${a.x} ${a.y} ${b.x} ${b.y} ${to.x} ${to.y}`,
    )
    .join('');
}

/** `count` points along a curve, after its start. */
export function pointsAlong([p, a, b, q]: Cubic, count: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const t = (index + 1) / count;
    const u = 1 - t;
    const along = (axis: 'x' | 'y'): number =>
      u ** 3 * p[axis] + 3 * u * t * (u * a[axis] + t * b[axis]) + t ** 3 * q[axis];
    return { x: along('x'), y: along('y') };
  });
}
