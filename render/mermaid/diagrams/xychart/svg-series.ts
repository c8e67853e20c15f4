import type { Point, Rect } from '../../../text/canvas.ts';

import { formatNumber } from '../../chart/number.ts';
import { Occupancy } from '../../chart/occupancy.ts';
import { clamp } from '../../chart/scale.ts';
import {
  authorsPaint,
  centreOf,
  dot,
  figure,
  rectAround,
  roundedRect,
  segment,
  swatch,
  trace,
} from '../../chart/svg/marks.ts';
import { curvePath, monotoneSpline, pointsAlong } from '../../chart/svg/spline.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { element } from '../../paint/svg/markup.ts';
import { type Paint, tint, visible } from '../../paint/svg/paint.ts';
import type { Finish, Sheet } from '../../paint/svg/sheet.ts';
import type { Frame } from './frame.ts';
import { baseOf, type DataPoint, type Series, seriesOf, type XyChart } from './model.ts';

const MOST_DOTTED = 12;
const THICKEST_BAR = 56;
const BAR_RADIUS = 6;
const DOT_RADIUS = 4.5;
const CAPTION_GAP = 4;
/** About how many points along the curves stand in for them when captions are placed. */
const SAMPLES = 2000;

/** Markup, with the rectangles that it covers. */
export interface Marks {
  readonly markup: string;
  readonly covers: readonly Rect[];
}

interface Caption {
  readonly block: TextBlock;
  /** The bar or the dot that it belongs to. */
  readonly owner: Rect;
  readonly negative: boolean;
}

/** A line in front of bars gets a stronger colour, so that it shows on them. */
export function paintOf({ color, index, kind }: Series, chart: XyChart, sheet: Sheet): Paint {
  const own = color && authorsPaint(color, sheet);
  if (kind === 'bar') return own ?? { series: index };
  const overBars = chart.series.some((one) => one.kind === 'bar');
  return visible(own ?? (overBars ? tint({ series: index }, 62, 'fg') : { series: index }));
}

/** Bars are solid, unless lines have to show in front of them. */
function barFinish(series: Series, chart: XyChart, sheet: Sheet): Finish {
  const paint = paintOf(series, chart, sheet);
  const behindLines = chart.series.some(({ kind }) => kind === 'line');
  return behindLines ? { fill: tint(paint, 40), stroke: paint } : { fill: paint };
}

function pointDot(centre: Point, paint: Paint, sheet: Sheet): string {
  return dot(centre, DOT_RADIUS, { fill: paint, stroke: 'bg', strokeWidth: 2 }, sheet);
}

export function sampleOf(series: Series, chart: XyChart, { x, y }: Point, sheet: Sheet): string {
  if (series.kind === 'bar') return swatch({ x, y }, barFinish(series, chart, sheet), sheet);
  const stroke = paintOf(series, chart, sheet);
  return segment({ x: x - 7, y }, { x: x + 7, y }, { stroke, strokeWidth: 3 }, sheet);
}

const around = (centre: Point, radius: number): Rect => rectAround(centre, { width: 2 * radius, height: 2 * radius });

function barRect({ slot, value }: DataPoint, rank: number, count: number, base: number, frame: Frame): Rect {
  const lane = Math.min((frame.pitch * (count > 1 ? 0.76 : 0.66)) / count, THICKEST_BAR);
  const thickness = count > 1 ? lane - Math.min(3, lane / 5) : lane;
  const middle = slot + ((rank - (count - 1) / 2) * lane) / frame.pitch;
  const length = frame.scale.at(value) - base;
  // A value that is not zero always gets a visible bar.
  const tip = base + Math.sign(length) * Math.max(Math.abs(length), 1.5);
  const a = frame.at(middle - thickness / 2 / frame.pitch, base);
  const b = frame.at(middle + thickness / 2 / frame.pitch, tip);
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

/** Places beyond the tip of a bar, further and further out; for a dot, on its other side too. */
function spotsFor({ block, owner, negative }: Caption, horizontal: boolean, distances: readonly number[]): Rect[] {
  const { width, height } = block;
  const centre = centreOf(owner);
  return distances.map((distance) => {
    const side = Math.sign(distance) * (negative ? -1 : 1);
    const x = centre.x + (horizontal ? side * ((owner.width + width) / 2 + Math.abs(distance) + 2) : 0);
    const y = centre.y - (horizontal ? 0 : side * ((owner.height + height) / 2 + Math.abs(distance)));
    return rectAround({ x, y }, { width, height });
  });
}

function placeCaptions(
  notes: readonly Caption[],
  values: readonly Caption[],
  marks: readonly Rect[],
  chart: XyChart,
  frame: Frame,
): (Rect & { block: TextBlock })[] {
  const taken = new Occupancy({ x: -240, y: -240, width: frame.width + 480, height: frame.height + 480 });
  if (notes.length + values.length > 0) for (const rect of marks) taken.take(rect);
  const near = [CAPTION_GAP, -CAPTION_GAP];
  const far = Array.from({ length: 10 }, (_, step) => CAPTION_GAP + 8 * (step + 1));
  const place = (caption: Caption, distances: readonly number[], forced: boolean): (Rect & { block: TextBlock })[] => {
    const spots = spotsFor(caption, frame.horizontal, distances);
    const spot = taken.takeFirst(spots) ?? (forced ? spots[0] : undefined);
    return spot ? [{ ...spot, block: caption.block }] : [];
  };
  const noted = notes.flatMap((note) => place(note, [...near, ...far.flatMap((one) => [one, -one])], true));
  const valued = values.flatMap((value) =>
    place(value, chart.dataLabels ? [CAPTION_GAP, ...far] : [CAPTION_GAP], false),
  );
  return chart.dataLabels || valued.length === values.length ? [...noted, ...valued] : noted;
}

function drawLine(series: Series, chart: XyChart, frame: Frame, sheet: Sheet): Marks & { notes: Caption[] } {
  const stroke = paintOf(series, chart, sheet);
  const pointOf = ({ slot, value }: DataPoint): Point => frame.at(slot, frame.scale.at(value));
  const points = series.runs.flat();
  const curves = series.runs.map((run) => monotoneSpline(run.map(pointOf)));
  const d = curves.map(curvePath).join('');
  const sparse = points.length <= MOST_DOTTED;
  const dotted = series.runs.flatMap((run) => run.filter(({ note }) => sparse || run.length === 1 || note.length > 0));
  const shadow = element(
    'g',
    { opacity: 0.14, transform: 'translate(0 3)' },
    trace(d, { stroke, strokeWidth: 6 }, sheet),
  );
  const curve = d && shadow + trace(d, { stroke, strokeWidth: 2.5 }, sheet);
  const sampling = clamp(Math.round(SAMPLES / points.length / chart.series.length), 2, 60);
  const samples = curves.flat().flatMap((cubic) => pointsAlong(cubic, sampling));
  return {
    markup: curve + dotted.map((point) => pointDot(pointOf(point), stroke, sheet)).join(''),
    covers: [...samples.map((point) => around(point, 2)), ...dotted.map((point) => around(pointOf(point), DOT_RADIUS))],
    notes: points
      .filter(({ note }) => note.length > 0)
      .map((point) => ({
        block: fitLabel(point.note, FONTS.small, 140),
        owner: around(pointOf(point), DOT_RADIUS),
        negative: false,
      })),
  };
}

/** Bars, then lines, then the values and notes beside them. */
export function drawSeries(chart: XyChart, frame: Frame, sheet: Sheet): Marks {
  const base = frame.scale.at(baseOf(chart.range));
  const bars = seriesOf(chart, 'bar').flatMap((series, rank, { length }) => {
    const finish = barFinish(series, chart, sheet);
    return series.runs.flat().map((point) => {
      const owner = barRect(point, rank, length, base, frame);
      const noted = point.note.length > 0;
      const block = noted ? fitLabel(point.note, FONTS.small, 140) : figure(formatNumber(point.value), FONTS.small);
      const radius = Math.min(BAR_RADIUS, (frame.horizontal ? owner.height : owner.width) / 4);
      return {
        owner,
        block,
        noted,
        negative: frame.scale.at(point.value) < base,
        markup: roundedRect(owner, radius, finish, sheet),
      };
    });
  });
  const lines = seriesOf(chart, 'line').map((series) => drawLine(series, chart, frame, sheet));
  const marks = [...bars.map(({ owner }) => owner), ...lines.flatMap(({ covers }) => covers)];
  const notes = [...lines.flatMap((line) => line.notes), ...bars.filter(({ noted }) => noted)];
  const values = (chart.dataLabels ?? lines.length === 0) ? bars.filter(({ noted }) => !noted) : [];
  const captions = placeCaptions(notes, values, marks, chart, frame);
  const texts = captions.map((caption) => sheet.text(caption.block, centreOf(caption)));
  return {
    markup: [...bars, ...lines].map(({ markup }) => markup).join('') + texts.join(''),
    covers: [...marks, ...captions],
  };
}
