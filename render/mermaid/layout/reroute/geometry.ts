// Runs and areas on either axis. Their ranges hold both ends, so a line of cells is a range of one number.
import type { Point, Rect } from '../../../text/canvas.ts';

export type Axis = 'x' | 'y';

export interface Range {
  readonly low: number;
  readonly high: number;
}

export type Area = Readonly<Record<Axis, Range>>;

/** A straight piece of line along `axis`, on the row or column `at`. */
export interface Run extends Range {
  readonly axis: Axis;
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

export const AXES = ['x', 'y'] as const;

export const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

export const pointOn = (axis: Axis, along: number, at: number): Point =>
  axis === 'x' ? { x: along, y: at } : { x: at, y: along };

export const areaOn = (axis: Axis, along: Range, other: Range): Area =>
  axis === 'x' ? { x: along, y: other } : { x: other, y: along };

export const between = (a: number, b: number): Range => (a < b ? { low: a, high: b } : { low: b, high: a });

export const grown = ({ low, high }: Range, before: number, after = before): Range => ({
  low: low - before,
  high: high + after,
});

export const holds = ({ low, high }: Range, value: number): boolean => low <= value && value <= high;

/** The end of a range that lies the way of `sign`. */
export const endToward = ({ low, high }: Range, sign: number): number => (sign > 0 ? high : low);

export const clamp = (value: number, { low, high }: Range): number => Math.max(low, Math.min(high, value));

/** Ranges that only touch do not overlap. */
export const overlap = (a: Range, b: Range): boolean => a.low < b.high && b.low < a.high;

export const surrounds = ({ x, y }: Area, point: Point): boolean =>
  x.low < point.x && point.x < x.high && y.low < point.y && point.y < y.high;

/** `stroke` is the thickness of a line. */
export function areaOf({ x, y, width, height }: Rect, stroke: number): Area {
  return { x: { low: x, high: x + width - stroke }, y: { low: y, high: y + height - stroke } };
}

function runOn(axis: Axis, at: number, from: number, to: number): Run {
  return { axis, at, from, to, low: Math.min(from, to), high: Math.max(from, to) };
}

export function runBetween(a: Point, b: Point): Run {
  return a.y === b.y ? runOn('x', a.y, a.x, b.x) : runOn('y', a.x, a.y, b.y);
}

export function runsOf(points: readonly Point[]): Run[] {
  const runs: Run[] = [];
  for (let at = 1; at < points.length; at++) runs.push(runBetween(points[at - 1] as Point, points[at] as Point));
  return runs;
}

export const reversed = (run: Run): Run => runOn(run.axis, run.at, run.to, run.from);

/** What is left of a run without so much at its start and at its end, whichever way it goes. */
export const trimmed = (run: Run, atStart: number, atEnd: number): Range =>
  run.from < run.to ? grown(run, -atStart, -atEnd) : grown(run, -atEnd, -atStart);

export const isOnRun = (point: Point, run: Run): boolean =>
  point[across(run.axis)] === run.at && holds(run, point[run.axis]);
