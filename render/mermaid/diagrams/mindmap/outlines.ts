import type { Point } from '../../../text/canvas.ts';
import type { TextBlock } from '../../paint/svg/font.ts';
import { path } from '../../paint/svg/markup.ts';
import type { IdeaShape } from './model.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

const PADDING = { x: 13, y: 7 };
/** How far the bumps of a cloud and the points of a bang stand out. */
const FRILL = 7;
const FRILL_LENGTH = 24;

export function sizeOf(shape: IdeaShape, { width, height }: TextBlock): Size {
  const box = { width: width + 2 * PADDING.x, height: height + 2 * PADDING.y };
  if (shape === 'hexagon') return { ...box, width: box.width + box.height / 2 };
  if (shape === 'cloud' || shape === 'bang') {
    return { width: width * Math.SQRT2 + 2 * FRILL + PADDING.x, height: height * Math.SQRT2 + 4 * FRILL + PADDING.y };
  }
  const diameter = Math.hypot(width, height) + 2 * PADDING.x;
  return shape === 'circle' ? { width: diameter, height: diameter } : box;
}

/** An ellipse whose rim is a row of arcs: bumps for a cloud, hollows between points for a bang. */
function frilled({ x, y }: Point, { width, height }: Size, cloud: boolean): string {
  const [a, b] = [width / 2 - (cloud ? FRILL : 0), height / 2 - (cloud ? FRILL : 0)];
  const count = 2 * Math.max(4, Math.min(16, Math.round((Math.PI * (a + b)) / FRILL_LENGTH / 2)));
  const rim = (step: number, out: number): string => {
    const angle = (2 * Math.PI * step) / count;
    return path`${x + (a + out) * Math.cos(angle)} ${y + (b + out) * Math.sin(angle)}`;
  };
  const arcs = Array.from(
    { length: count },
    (_, at) => `Q${rim(at + 0.5, (cloud ? 2 : -1.6) * FRILL)} ${rim(at + 1, 0)}`,
  );
  return `M${rim(0, 0)}${arcs.join('')}Z`;
}

/** The element and the attributes of a shape around its centre. */
export function outlineOf(shape: IdeaShape, centre: Point, size: Size): [tag: string, Record<string, string | number>] {
  const { x, y } = centre;
  const { width, height } = size;
  const [left, top] = [x - width / 2, y - height / 2];
  if (shape === 'circle') return ['circle', { cx: x, cy: y, r: width / 2 }];
  if (shape === 'cloud' || shape === 'bang')
    return ['path', { d: frilled(centre, size, shape === 'cloud'), 'stroke-linejoin': 'round' }];
  if (shape === 'hexagon') {
    const slant = height / 3;
    const d = path`M${left} ${y}L${left + slant} ${top}H${left + width - slant}L${left + width} ${y}L${left + width - slant} ${top + height}H${left + slant}Z`;
    return ['path', { d, 'stroke-linejoin': 'round' }];
  }
  return ['rect', { x: left, y: top, width, height, rx: { square: 2, plain: 8, rounded: 15 }[shape] }];
}
