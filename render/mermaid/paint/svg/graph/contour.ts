// Every shape is a polygon with rounded corners, so what is drawn and what edges end on come from one description.
import type { Point } from '../../../../text/canvas.ts';
import { path } from '../markup.ts';

/** The rounding starts `before` pixels ahead of the corner and ends `after` pixels past it. */
export type Corner = readonly [x: number, y: number, before?: number, after?: number];

export type Contour = readonly Corner[];

/** A cubic Bézier curve. At a sharp corner its four points are one. */
type Bend = readonly [Point, Point, Point, Point];

/** How far control points lie toward the corner for a bend to be a quarter of an ellipse. */
const KAPPA = 0.5523;
const SAMPLE_SPACING = 5;

function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function distance(a: Point, b: Point): number {
  return Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
}

/** Where two roundings ask for more than the side between them, they share it in proportion. */
function bendsOf(contour: Contour, origin: Point): Bend[] {
  const corners = contour.map(([x, y, before = 0, after = before]) => ({
    x: origin.x + x,
    y: origin.y + y,
    before,
    after,
  }));
  return corners.map((corner, at) => {
    const previous = corners.at(at - 1) ?? corner;
    const next = corners[(at + 1) % corners.length] ?? corner;
    const reach = (to: Point, own: number, other: number): Point =>
      between(corner, to, own && own / Math.max(distance(corner, to), own + other));
    const start = reach(previous, corner.before, previous.after);
    const end = reach(next, corner.after, next.before);
    return [start, between(start, corner, KAPPA), between(end, corner, KAPPA), end];
  });
}

/** Path data for a line through the corners. */
export function openPath(contour: Contour, origin: Point): string {
  const steps = bendsOf(contour, origin).map(([start, first, second, end], at) => {
    const line = path`${at === 0 ? 'M' : 'L'}${start.x} ${start.y}`;
    if (distance(start, end) === 0) return line;
    return line + path`C${first.x} ${first.y} ${second.x} ${second.y} ${end.x} ${end.y}`;
  });
  return steps.join('');
}

export function closedPath(contour: Contour, origin: Point): string {
  return `${openPath(contour, origin)}Z`;
}

/** The closed contour with its curves sampled. */
export function polygonOf(contour: Contour, origin: Point): Point[] {
  const polygon: Point[] = [];
  for (const [a, b, c, d] of bendsOf(contour, origin)) {
    const steps = 2 * Math.min(8, Math.ceil(distance(a, d) / SAMPLE_SPACING / 2));
    polygon.push(a);
    for (let step = 1; step <= steps; step++) {
      const t = step / steps;
      const middle = between(b, c, t);
      polygon.push(between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t));
    }
  }
  return polygon;
}

/** Corners from a flat list of coordinates, all rounded alike. */
export function corners(radius: number, ...coordinates: number[]): Corner[] {
  return coordinates.flatMap((x, at): Corner[] => (at % 2 === 0 ? [[x, coordinates[at + 1] ?? 0, radius]] : []));
}

export function line(...coordinates: number[]): Corner[] {
  return corners(0, ...coordinates);
}

/** Clockwise from the top left. */
export function box(width: number, height: number, rx: number, ry = rx): Corner[] {
  return [
    [0, 0, ry, rx],
    [width, 0, rx, ry],
    [width, height, ry, rx],
    [0, height, rx, ry],
  ];
}

export function moved(contour: Contour, dx: number, dy: number): Corner[] {
  return contour.map(([x, y, before, after]) => [x + dx, y + dy, before, after]);
}

export function circle(x: number, y: number, radius: number): Corner[] {
  return moved(box(2 * radius, 2 * radius, radius), x - radius, y - radius);
}

export function mirrored(contour: Contour, width: number): Corner[] {
  return contour.map(([x, y, before, after]) => [width - x, y, before, after]);
}
