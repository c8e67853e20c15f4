import type { Point, Rect } from '../../../text/canvas.ts';

import { Occupancy } from '../../chart/occupancy.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { stack, svgLegend } from '../../chart/svg/legend.ts';
import {
  authorsPaint,
  boundsOf,
  centreOf,
  cropped,
  dot,
  QUIET,
  rectAround,
  roundedRect,
  segment,
  upright,
} from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { tint } from '../../paint/svg/paint.ts';
import type { Finish, Sheet } from '../../paint/svg/sheet.ts';
import { nameAndPlace, type QuadrantChart, type QuadrantPoint } from './model.ts';

const HALF = { width: 280, height: 220 };
const SEAM = 2;
const RADIUS = 6;
/** Right, left, below, above, then the corners. */
const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
] as const;
/** From a mark to its name. Past the first, a leader line joins them. */
const DISTANCES = [4, 18, 34, 52, 72];
/** How strong each quadrant's tint is: strongest where both axes are high. */
const WASHES = [9, 15, 4, 9];

function finishOf({ style }: QuadrantPoint, sheet: Sheet): Finish {
  const fill = style.color ? authorsPaint(style.color, sheet) : 'accent';
  return { fill, stroke: style.strokeColor ?? 'bg', strokeWidth: style.strokeColor ? (style.strokeWidth ?? 2) : 1.5 };
}

function spotsFor(centre: Point, reach: number, { width, height }: TextBlock): (Rect & { far: boolean })[] {
  return DISTANCES.flatMap((distance, at) =>
    DIRECTIONS.map(([dx, dy]) => {
      const gap = reach + (dx && dy ? distance / 2 : distance);
      const middle = { x: centre.x + dx * (gap + width / 2), y: centre.y + dy * (gap + height / 2) };
      return { ...rectAround(middle, { width, height }), far: at > 0 };
    }),
  );
}

/** Draws the marks and their names. Those whose names find no room are returned, to be listed. */
function drawPoints(
  points: readonly QuadrantPoint[],
  plot: Rect,
  taken: Occupancy,
  sheet: Sheet,
): { markup: string; covers: Rect[]; unnamed: QuadrantPoint[] } {
  const marks = points.map((point) => {
    const centre = { x: plot.x + point.x * plot.width, y: plot.y + (1 - point.y) * plot.height };
    const radius = point.style.radius ?? RADIUS;
    const finish = finishOf(point, sheet);
    const reach = radius + (finish.strokeWidth ?? 0) / 2;
    return { point, centre, radius, finish, reach, rect: rectAround(centre, { width: 2 * reach, height: 2 * reach }) };
  });
  for (const { rect } of marks) taken.take(rect);
  const cross = centreOf(plot);
  const inOneQuadrant = ({ x, y, width, height }: Rect): boolean =>
    (x > cross.x || x + width < cross.x) && (y > cross.y || y + height < cross.y);
  const unnamed: QuadrantPoint[] = [];
  let [leaders, names] = ['', ''];
  for (const { point, centre, reach } of marks) {
    const block = fitLabel(point.name, FONTS.label, 150);
    const spots = spotsFor(centre, reach, block);
    const spot = taken.takeFirst([...spots.filter((one) => !one.far && inOneQuadrant(one)), ...spots]);
    if (spot) names += sheet.text(block, centreOf(spot));
    else unnamed.push(point);
    if (!spot?.far) continue;
    const nearest = {
      x: clamp(centre.x, spot.x, spot.x + spot.width),
      y: clamp(centre.y, spot.y, spot.y + spot.height),
    };
    leaders += segment(centre, nearest, { stroke: 'line' }, sheet);
  }
  // Large marks go behind small ones.
  const dots = marks
    .toSorted((a, b) => b.radius - a.radius)
    .map(({ centre, radius, finish }) => dot(centre, radius, finish, sheet));
  return { markup: leaders + dots.join('') + names, covers: marks.map(({ rect }) => rect), unnamed };
}

function drawAxes(
  { xAxis, yAxis }: QuadrantChart,
  area: Rect,
  inked: Rect,
  sheet: Sheet,
): { markup: string; covers: Rect[] } {
  const ends = [xAxis, yAxis].flatMap(({ low, high }) =>
    [low, high].map((name, at) => {
      const length = low === xAxis.low ? area.width : area.height;
      const alone = high.length === 0;
      const block = fitLabel(name, FONTS.caption, (alone ? length : length / 2) - 16);
      const along = (alone ? 0.5 : 0.25 + at / 2) * length;
      if (low === xAxis.low) {
        const centre = { x: along, y: inked.y + inked.height + 10 + block.height / 2 };
        return { markup: sheet.text(block, { ...centre, paint: QUIET }), rect: rectAround(centre, block) };
      }
      const centre = { x: inked.x - 10 - block.height / 2, y: length - along };
      return {
        markup: upright(block, centre, QUIET, sheet),
        rect: rectAround(centre, { width: block.height, height: block.width }),
      };
    }),
  );
  return { markup: ends.map(({ markup }) => markup).join(''), covers: ends.map(({ rect }) => rect) };
}

/** `margin` is what the names of the axes, and marks at the edge, may take of the room. */
function draw(chart: QuadrantChart, margin: number, sheet: Sheet): SvgDrawing {
  const { points, xAxis, yAxis } = chart;
  const growth = clamp(Math.sqrt(points.length / 20), 1, 2.5);
  const wanted = clamp((sheet.room - margin) / 2, 60, HALF.width * growth);
  const names = chart.quadrants.map((name) => fitLabel(name, FONTS.heading, wanted - 32));
  const longest = (ends: typeof xAxis): number =>
    greatest([ends.low, ends.high].map((name) => fitLabel(name, FONTS.caption, 1).width + 16));
  const halfWidth = greatest(
    names.map(({ width }) => width + 32),
    Math.max(wanted, longest(xAxis)),
  );
  // The quadrants' names have a strip of their own above and below the points, so that no mark can hide one.
  const strip = greatest(
    names.map(({ height }) => height + 24),
    16,
  );
  const halfHeight = Math.max(longest(yAxis), (points.length > 0 ? HALF.height * growth : 130) + strip - 20);
  const area = { x: 0, y: 0, width: 2 * halfWidth, height: 2 * halfHeight };
  const taken = new Occupancy({ x: 4, y: 4, width: area.width - 8, height: area.height - 8 });
  const panels = names.map((name, at) => {
    const [column, row] = [at % 2, at >> 1];
    const panel = {
      x: column * (halfWidth + SEAM),
      y: row * (halfHeight + SEAM),
      width: halfWidth - SEAM,
      height: halfHeight - SEAM,
    };
    const inset = 12 + name.height / 2;
    const centre =
      points.length === 0 ? centreOf(panel) : { x: centreOf(panel).x, y: row === 0 ? inset : area.height - inset };
    taken.take(rectAround(centre, name));
    const fill = tint('accent', WASHES[at] ?? 0);
    return roundedRect(panel, 10, { fill }, sheet) + sheet.text(name, { ...centre, on: fill });
  });
  const plot = { x: 16, y: strip, width: area.width - 32, height: area.height - 2 * strip };
  sheet.addGround(tint('accent', Math.max(...WASHES)));
  const marks = drawPoints(points, plot, taken, sheet);
  const inked = boundsOf([area, ...marks.covers]);
  const axes = drawAxes(chart, area, inked, sheet);
  const picture = cropped(panels.join('') + axes.markup + marks.markup, boundsOf([inked, ...axes.covers]));
  const keys = marks.unnamed.map((point) => ({
    name: nameAndPlace(point),
    sample: (centre: Point) => dot(centre, 5, { fill: finishOf(point, sheet).fill }, sheet),
  }));
  return stack([picture, svgLegend(keys, picture.width, sheet)], 16);
}

export function quadrantChartToSvg(chart: QuadrantChart, sheet: Sheet): SvgDrawing {
  return sheet.fit((margin) => draw(chart, margin, sheet), [30], [70, 130]);
}
