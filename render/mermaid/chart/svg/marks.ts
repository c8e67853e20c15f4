import type { Point, Rect } from '../../../text/canvas.ts';
import { type Hex, isDark, legible } from '../../../theme/color.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, type Font, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { element, path, translate } from '../../paint/svg/markup.ts';
import type { Paint } from '../../paint/svg/paint.ts';
import type { Finish, Sheet } from '../../paint/svg/sheet.ts';
import { plainLabel } from '../../source/label.ts';
import { greatest } from '../scale.ts';

/** For ticks and captions. A theme's muted colour alone is often too faint to read a number in. */
export const QUIET: Paint = 'subtext';

export const NOTHING: SvgDrawing = { markup: '', width: 0, height: 0 };

/** A colour that the author chose, most likely for a white page, moved just far enough to show on this one. */
export function authorsPaint(color: Hex, sheet: Sheet): Paint {
  const ground = sheet.hex('bg');
  return legible(color, ground, isDark(ground) ? 3.5 : 1.6);
}

/** Text of our own making, such as a number, on one line. */
export function figure(text: string, font: Font = FONTS.label): TextBlock {
  return fitLabel(plainLabel(text), font);
}

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function roundedRect({ x, y, width, height }: Rect, radius: number, finish: Finish, sheet: Sheet): string {
  return sheet.shape('rect', { x, y, width, height, rx: Math.min(radius, width / 2, height / 2) }, finish);
}

export function dot({ x, y }: Point, radius: number, finish: Finish, sheet: Sheet): string {
  return sheet.shape('circle', { cx: x, cy: y, r: radius }, finish);
}

export function swatch({ x, y }: Point, finish: Finish, sheet: Sheet): string {
  return roundedRect({ x: x - 6, y: y - 6, width: 12, height: 12 }, 3.5, finish, sheet);
}

/** A stroked path with round ends and joins. */
export function trace(d: string, finish: Finish, sheet: Sheet): string {
  return sheet.shape('path', { d, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' }, finish);
}

export function segment(from: Point, to: Point, finish: Finish, sheet: Sheet): string {
  return trace(path`M${from.x} ${from.y}L${to.x} ${to.y}`, finish, sheet);
}

/** Text that reads upward, around a point. */
export function upright(block: TextBlock, { x, y }: Point, paint: Paint, sheet: Sheet): string {
  if (block.height === 0) return '';
  return element('g', { transform: path`translate(${x} ${y}) rotate(-90)` }, sheet.text(block, { x: 0, y: 0, paint }));
}

/** A shape with a text in its middle. */
export function card(rect: Rect, block: TextBlock, finish: Finish, sheet: Sheet): string {
  return element(
    'g',
    {},
    roundedRect(rect, 8, finish, sheet) + sheet.text(block, { ...centreOf(rect), on: finish.fill }),
  );
}

/** The least rectangle that holds all of those given, and the origin. */
export function boundsOf(rects: readonly Rect[]): Rect {
  const x = -greatest(rects.map((rect) => -rect.x));
  const y = -greatest(rects.map((rect) => -rect.y));
  const width = greatest(rects.map((rect) => rect.x + rect.width)) - x;
  return { x, y, width, height: greatest(rects.map((rect) => rect.y + rect.height)) - y };
}

export function rectAround({ x, y }: Point, { width, height }: Pick<Rect, 'width' | 'height'>): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** Markup that lies within `bounds`, moved to the origin. */
export function cropped(markup: string, { x, y, width, height }: Rect): SvgDrawing {
  return { markup: translate(-x, -y, markup), width, height };
}
