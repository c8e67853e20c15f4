import type { Point } from '../../../../text/canvas.ts';
import type { Head } from '../../../graph/model.ts';
import { path } from '../markup.ts';
import type { Paint } from '../paint.ts';
import type { Sheet } from '../sheet.ts';
import { type Contour, circle, closedPath, corners, line, openPath } from './contour.ts';

/** Drawn with the tip at the origin and the edge coming in along the positive x axis. */
interface Glyph {
  readonly solid?: Contour;
  readonly hollow?: Contour;
  readonly lines?: readonly Contour[];
  /** Where the edge's own line stops. */
  readonly inset: number;
  /** Enlarges a head whose details must be told apart at a glance. */
  readonly scale?: number;
}

const SPREAD = 5;
const UML = 1.2;
const CROWS_FOOT = 1.35;
const DIAMOND = corners(0.8, 0.6, 0, 6, -4, 11.4, 0, 6, 4);
const FOOT = line(0, -SPREAD - 0.5, 9.5, 0, 0, SPREAD + 0.5);
const ZERO = circle(14, 0, 3.3);

function bar(x: number): Contour {
  return line(x, -SPREAD, x, SPREAD);
}

const GLYPHS: Readonly<Record<Exclude<Head, 'none'>, Glyph>> = {
  arrow: { solid: corners(0.8, 0.5, 0, 9.2, -4.1, 7.8, 0, 9.2, 4.1), inset: 7.3 },
  circle: { solid: circle(4, 0, 3.3), inset: 6 },
  cross: { lines: [line(2.5, -3.5, 9.5, 3.5), line(2.5, 3.5, 9.5, -3.5)], inset: 6 },
  triangle: { hollow: corners(1, 0.6, 0, 11.2, -6, 11.2, 6), inset: 11.2, scale: UML },
  diamond: { solid: DIAMOND, inset: 10, scale: UML },
  'hollow-diamond': { hollow: DIAMOND, inset: 11.2, scale: UML },
  lollipop: { hollow: circle(6, 0, 5), inset: 11 },
  'exactly-one': { lines: [line(0, 0, 11, 0), bar(7), bar(11)], inset: 11, scale: CROWS_FOOT },
  'zero-or-one': { lines: [line(0, 0, 10.7, 0), bar(6.5)], hollow: ZERO, inset: 17.3, scale: CROWS_FOOT },
  'one-or-more': { lines: [line(0, 0, 12.5, 0), FOOT, bar(12.5)], inset: 12.5, scale: CROWS_FOOT },
  'zero-or-more': { lines: [line(0, 0, 10.7, 0), FOOT], hollow: ZERO, inset: 17.3, scale: CROWS_FOOT },
};

const LEAST_STROKE = 1.25;
const MOST_STROKE = 2;

const ORIGIN: Point = { x: 0, y: 0 };
const paths = new Map<string, string>();

/** A head has four headings and a few sizes, so each path is worked out once. */
function glyphPath(head: keyof typeof GLYPHS, angle: number, scale: number): string {
  const key = `${head} ${Math.round(angle * 100)} ${Math.round(scale * 100)}`;
  const known = paths.get(key);
  if (known) return known;
  const { solid, hollow, lines = [] } = GLYPHS[head];
  const [cos, sin] = [Math.cos(angle) * scale, Math.sin(angle) * scale];
  const turned = (contour: Contour): Contour =>
    contour.map(([x, y, before, after]) => [x * cos - y * sin, x * sin + y * cos, before, after]);
  const closed = solid ?? hollow;
  const d =
    lines.map((each) => openPath(turned(each), ORIGIN)).join('') + (closed ? closedPath(turned(closed), ORIGIN) : '');
  paths.set(key, d);
  return d;
}

/**
 * Draws the end of an edge whose last segment runs from `from` to `tip`. `inset` is how far before the tip the line
 * should stop.
 */
export function drawHead(
  head: Head,
  tip: Point,
  from: Point,
  paint: Paint | undefined,
  sheet: Sheet,
  strokeWidth: number,
): { markup: string; inset: number } {
  if (head === 'none') return { markup: '', inset: 0 };
  const { solid, inset, scale: own = 1 } = GLYPHS[head];
  // An arrow grows with a thick line, which would otherwise swallow it.
  const scale = head === 'arrow' ? Math.min(1.3, Math.max(1, Math.round(70 + 20 * strokeWidth) / 100)) : own;
  const stroke = paint ?? 'arrow';
  const width = solid ? 1 : Math.min(MOST_STROKE, Math.max(LEAST_STROKE, strokeWidth));
  const finish = { stroke, fill: solid && stroke, strokeWidth: width };
  const d = glyphPath(head, Math.atan2(from.y - tip.y, from.x - tip.x), scale);
  const transform = path`translate(${tip.x} ${tip.y})`;
  const markup = sheet.shape('path', { d, transform, 'stroke-linejoin': 'round', 'stroke-linecap': 'round' }, finish);
  return { markup, inset: inset * scale };
}
