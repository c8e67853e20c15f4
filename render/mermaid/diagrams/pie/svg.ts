import type { Point } from '../../../text/canvas.ts';
import { formatNumber } from '../../chart/number.ts';
import { greatest } from '../../chart/scale.ts';
import { stack } from '../../chart/svg/legend.ts';
import { dot, figure, NOTHING, QUIET, segment, swatch } from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel } from '../../paint/svg/font.ts';
import { path, translate } from '../../paint/svg/markup.ts';
import { inkOn } from '../../paint/svg/paint.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import { type Pie, sharesOf, totalOf } from './model.ts';

const RADIUS = 140;
const DEFAULT_HOLE = 0.54;
const TABLE_GAP = 44;

/** Turns are counted clockwise from the top. */
function polar(turn: number, radius: number): Point {
  const angle = turn * 2 * Math.PI;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

/** In two halves, since one arc cannot be a full circle. */
function arc(from: number, to: number, radius: number): string {
  const sweep = to > from ? 1 : 0;
  return [polar((from + to) / 2, radius), polar(to, radius)]
    .map(({ x, y }) => path`A${radius} ${radius} 0 0 ${sweep} ${x} ${y}`)
    .join('');
}

function sector(from: number, to: number, inner: number): string {
  const start = polar(from, RADIUS);
  const back = polar(to, inner);
  return path`M${start.x} ${start.y}${arc(from, to, RADIUS)}L${back.x} ${back.y}${arc(to, from, inner)}Z`;
}

function ring({ slices, showData, hole = DEFAULT_HOLE }: Pie, shares: readonly string[], sheet: Sheet): string {
  const total = totalOf(slices);
  const inner = RADIUS * hole;
  const middle = Math.max((RADIUS + inner) / 2, RADIUS * 0.66);
  if (total === 0)
    return dot({ x: 0, y: 0 }, (RADIUS + inner) / 2, { stroke: 'inner', strokeWidth: RADIUS - inner }, sheet);
  let turn = 0;
  let markup = '';
  for (const [at, { value }] of slices.entries()) {
    if (value === 0) continue;
    const share = value / total;
    const fill = { series: at };
    // The gap between slices would swallow a sliver.
    const stroke = share > 0.005 && share < 1 ? 'bg' : undefined;
    const shape = { d: sector(turn, turn + share, inner), 'stroke-linejoin': 'round' };
    markup += sheet.shape('path', shape, { fill, stroke, strokeWidth: stroke && 2 });
    const label = figure(shares[at] ?? '', FONTS.caption);
    const reach = Math.hypot(label.width, label.height);
    if (reach <= RADIUS - inner && reach <= 2 * middle * Math.sin(Math.PI * Math.min(share, 0.5))) {
      markup += sheet.text(label, { ...polar(turn + share / 2, middle), paint: inkOn(fill), on: fill });
    }
    turn += share;
  }
  const sum = figure(formatNumber(total), FONTS.title);
  const summable = slices.every(({ value, figure: shown }) => shown === formatNumber(value));
  if (!showData || !summable || sum.width + 32 > 2 * inner) return markup;
  return markup + sheet.text(sum, { x: 0, y: -7 }) + sheet.text(figure('Total'), { x: 0, y: 13, paint: QUIET });
}

/** The legend, as a table of names, values and shares. */
function table({ slices, showData }: Pie, shares: readonly string[], nameRoom: number, sheet: Sheet): SvgDrawing {
  const rows = slices.map(({ name, figure: shown }, at) => ({
    name: fitLabel(name, FONTS.body, nameRoom),
    value: figure(showData ? shown : ''),
    share: figure(shares[at] ?? '', FONTS.caption),
  }));
  const column = (key: 'name' | 'value' | 'share'): number => greatest(rows.map((row) => row[key].width));
  const valueEnd = 22 + column('name') + (showData ? 24 + column('value') : 0);
  const width = valueEnd + 20 + column('share');
  let top = 0;
  let markup = '';
  for (const [at, { name, value, share }] of rows.entries()) {
    const height = Math.max(name.height, 18) + 14;
    const y = top + height / 2;
    if (at > 0) markup += segment({ x: 0, y: top }, { x: width, y: top }, { stroke: 'inner' }, sheet);
    markup +=
      swatch({ x: 6, y }, { fill: { series: at } }, sheet) +
      sheet.text(name, { x: 22, y, anchor: 'start' }) +
      sheet.text(value, { x: valueEnd, y, anchor: 'end', paint: QUIET }) +
      sheet.text(share, { x: width, y, anchor: 'end' });
    top += height;
  }
  return { markup, width, height: top };
}

export function pieToSvg(pie: Pie, sheet: Sheet): SvgDrawing {
  if (pie.slices.length === 0) return NOTHING;
  const shares = sharesOf(pie.slices);
  const disc = { markup: translate(RADIUS, RADIUS, ring(pie, shares, sheet)), width: 2 * RADIUS, height: 2 * RADIUS };
  const draw = ([nameRoom, place]: readonly [number, 'beside' | 'below']): SvgDrawing => {
    const legend = table(pie, shares, nameRoom, sheet);
    if (place === 'below') return stack([disc, legend], TABLE_GAP / 2);
    const height = Math.max(disc.height, legend.height);
    const left = disc.width + TABLE_GAP;
    const markup =
      translate(0, (height - disc.height) / 2, disc.markup) +
      translate(left, (height - legend.height) / 2, legend.markup);
    return { markup, width: left + legend.width, height };
  };
  return sheet.fit(
    draw,
    [
      [280, 'beside'],
      [160, 'beside'],
    ],
    [
      [280, 'below'],
      [120, 'below'],
    ],
  );
}
