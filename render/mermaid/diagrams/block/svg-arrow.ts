import type { Point, Rect } from '../../../text/canvas.ts';
import type { Side } from '../../graph/model.ts';
import type { TextBlock } from '../../paint/svg/font.ts';
import { path } from '../../paint/svg/markup.ts';
import type { Size } from './layout.ts';

/** How far a head reaches out from the body, and past it on each side. */
const HEAD = 18;
const BARB = 8;
const CLOCKWISE = ['top', 'right', 'bottom', 'left'] as const;

function reachOf(points: readonly Side[], side: Side): number {
  const beside = side === 'top' || side === 'bottom' ? ['left', 'right'] : ['top', 'bottom'];
  if (!points.some((point) => beside.includes(point))) return points.includes(side) ? HEAD : 0;
  // Where heads stand at right angles, each has a neck that keeps its barbs off the other's.
  return points.includes(side) ? HEAD + BARB + 8 : BARB;
}

export function arrowSize(points: readonly Side[], { width, height }: TextBlock): Size {
  const upright = points.includes('top') || points.includes('bottom');
  return {
    width: Math.max(upright ? 18 : 30, width * 1.1 + 12) + reachOf(points, 'left') + reachOf(points, 'right'),
    height: Math.max(upright ? 22 : 16, height + 8) + reachOf(points, 'top') + reachOf(points, 'bottom'),
  };
}

/** The outline of an arrow that fills a rectangle, and the middle of its body. */
export function arrowOutline(points: readonly Side[], rect: Rect): { d: string; middle: Point } {
  const left = rect.x + reachOf(points, 'left');
  const top = rect.y + reachOf(points, 'top');
  const right = rect.x + rect.width - reachOf(points, 'right');
  const bottom = rect.y + rect.height - reachOf(points, 'bottom');
  const corners = [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ] as const;
  const outline = CLOCKWISE.flatMap((side, at) => {
    const [from = corners[0], to = corners[0]] = [corners[at], corners[(at + 1) % 4]];
    if (!points.includes(side)) return from;
    const along = { x: Math.sign(to.x - from.x), y: Math.sign(to.y - from.y) };
    const off = ({ x, y }: Point, forward: number, out: number): Point => ({
      x: x + along.x * forward + along.y * out,
      y: y + along.y * forward - along.x * out,
    });
    const neck = reachOf(points, side) - HEAD;
    const tip = off({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, 0, neck + HEAD);
    return [from, off(from, 0, neck), off(from, -BARB, neck), tip, off(to, BARB, neck), off(to, 0, neck)];
  });
  const d = `${outline.map(({ x, y }, at) => path`${at === 0 ? 'M' : 'L'}${x} ${y}`).join('')}Z`;
  return { d, middle: { x: (left + right) / 2, y: (top + bottom) / 2 } };
}
