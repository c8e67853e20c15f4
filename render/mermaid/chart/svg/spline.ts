import type { Point } from '../../../text/canvas.ts';
import { path } from '../../paint/svg/markup.ts';

/** A cubic Bézier curve. */
export type Cubic = readonly [Point, Point, Point, Point];

/** Slopes through evenly spaced values, by Steffen's method: level at a turn, and never so steep as to pass the next value. */
function slopesOf(values: readonly number[]): number[] {
  return values.map((value, at) => {
    const [previous, next] = [values[at - 1], values[at + 1]];
    if (previous === undefined || next === undefined) return (next ?? value) - (previous ?? value);
    const [before, after] = [value - previous, next - value];
    const least = Math.min(Math.abs(before), Math.abs(after), Math.abs(before + after) / 4);
    return (Math.sign(before) + Math.sign(after)) * least;
  });
}

/** A smooth curve for each gap between the points, which stays between the two that it joins. */
export function monotoneSpline(points: readonly Point[]): Cubic[] {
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
