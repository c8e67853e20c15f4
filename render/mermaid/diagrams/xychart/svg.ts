import type { Point, Rect } from '../../../text/canvas.ts';
import { greatest } from '../../chart/scale.ts';
import { stack, svgLegend } from '../../chart/svg/legend.ts';
import { boundsOf, cropped, figure, QUIET, rectAround, segment, trace, upright } from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { num, path } from '../../paint/svg/markup.ts';
import type { Paint } from '../../paint/svg/paint.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import type { Label } from '../../source/label.ts';
import { type Frame, frameOf } from './frame.ts';
import { baseOf, legendSeries, seriesName, type XyChart } from './model.ts';
import { drawSeries, type Marks, sampleOf } from './svg-series.ts';
import { drawTooltips } from './tooltips.ts';

const DOT_PITCH = 16;
const LABEL_GAP = 10;
/** What the axes' labels and the captions may take of the room, from the usual to the most. */
const MARGINS = [80, 130, 200, 300] as const;

interface AxisLabels {
  readonly title: Label;
  readonly paint: Paint;
  readonly labels: readonly { readonly at: Point; readonly block: TextBlock }[];
}

/** Rows of dots that follow the value axis, firmer at its ticks. Each row is one line, dashed down to its round caps. */
function dotGrid(chart: XyChart, frame: Frame, sheet: Sheet): string {
  const { scale, at } = frame;
  const [first = 0, second = scale.length] = scale.ticks.map((tick) => tick.at);
  const parts = Math.max(1, Math.round((second - first) / DOT_PITCH));
  const step = (second - first) / parts;
  const last = chart.categories.length - 0.5;
  const rows = { major: '', minor: '' };
  for (let row = Math.ceil(-first / step - 0.01); first + row * step <= scale.length + 0.01; row++) {
    const [from, to] = [at(-0.5, first + row * step), at(last, first + row * step)];
    rows[row % parts === 0 ? 'major' : 'minor'] += path`M${from.x} ${from.y}L${to.x} ${to.y}`;
  }
  const dash = `0.01 ${num(step - 0.01)}`;
  const base = scale.at(baseOf(chart.range));
  const zero =
    base > 0 && base < scale.length ? segment(at(-0.5, base), at(last, base), { stroke: 'faint' }, sheet) : '';
  return (
    trace(rows.minor, { stroke: 'inner', strokeWidth: 2, dash }, sheet) +
    trace(rows.major, { stroke: 'faint', strokeWidth: 2.2, dash }, sheet) +
    zero
  );
}

function leftAxis({ title, labels, paint }: AxisLabels, edge: number, frame: Frame, sheet: Sheet): Marks {
  const x = edge - LABEL_GAP;
  const covers = labels.map(({ at, block }) => rectAround({ x: x - block.width / 2, y: at.y }, block));
  const name = fitLabel(title, FONTS.caption, Math.max(frame.height, 200));
  const room = greatest(labels.map(({ block }) => block.width));
  const centre = { x: x - room - (name.height && 14 + name.height / 2), y: frame.height / 2 };
  return {
    markup:
      labels.map(({ at, block }) => sheet.text(block, { x, y: at.y, anchor: 'end', paint })).join('') +
      upright(name, centre, QUIET, sheet),
    covers: [...covers, rectAround(centre, { width: name.height, height: name.width })],
  };
}

function bottomAxis({ title, labels, paint }: AxisLabels, edge: number, frame: Frame, sheet: Sheet): Marks {
  const top = edge + LABEL_GAP;
  const placed = labels.map(({ at, block }) => {
    const size = frame.namesUpright ? { width: block.height, height: block.width } : block;
    const centre = { x: at.x, y: top + size.height / 2 };
    const markup = frame.namesUpright ? upright(block, centre, paint, sheet) : sheet.text(block, { ...centre, paint });
    return { markup, rect: rectAround(centre, size) };
  });
  const name = fitLabel(title, FONTS.caption, frame.width);
  const room = greatest(placed.map(({ rect }) => rect.height));
  const centre = { x: frame.width / 2, y: top + room + (name.height && 10 + name.height / 2) };
  return {
    markup: placed.map(({ markup }) => markup).join('') + sheet.text(name, { ...centre, paint: QUIET }),
    covers: [...placed.map(({ rect }) => rect), rectAround(centre, name)],
  };
}

function draw(chart: XyChart, widestPlot: number, sheet: Sheet): SvgDrawing {
  const frame = frameOf(chart, widestPlot);
  const { horizontal, scale, at } = frame;
  const series = drawSeries(chart, frame, sheet);
  // A value can stand outside the plot, and the labels keep clear of it.
  const inked: Rect = boundsOf([{ x: 0, y: 0, width: frame.width, height: frame.height }, ...series.covers]);
  const names = frame.names.map(({ slot, block }) => ({ at: at(slot, 0), block }));
  const ticks = scale.ticks.map((tick) => ({ at: at(0, tick.at), block: figure(tick.text) }));
  const categories: AxisLabels = { title: chart.xTitle, labels: names, paint: 'fg' };
  const values: AxisLabels = { title: chart.yTitle, labels: ticks, paint: QUIET };
  const left = leftAxis(horizontal ? categories : values, inked.x, frame, sheet);
  const bottom = bottomAxis(horizontal ? values : categories, inked.y + inked.height, frame, sheet);
  const bounds = boundsOf([inked, ...left.covers, ...bottom.covers]);
  const tooltips = sheet.options.interactive ? drawTooltips(chart, frame, bounds, sheet) : '';
  const plot = cropped(dotGrid(chart, frame, sheet) + bottom.markup + left.markup + series.markup + tooltips, bounds);
  const keys = legendSeries(chart).map((one) => ({
    name: seriesName(one),
    sample: (centre: Point) => sampleOf(one, chart, centre, sheet),
  }));
  return stack([svgLegend(keys, plot.width, sheet), plot], 16);
}

export function xyChartToSvg(chart: XyChart, sheet: Sheet): SvgDrawing {
  const usual: number = MARGINS[0];
  // Categories down the side have any room that they need.
  const turns = sheet.confined && !chart.horizontal && !chart.numeric ? [false, true] : [false];
  return sheet.fit(
    ({ margin, turned }) => ({
      ...draw(turned ? { ...chart, horizontal: true } : chart, Math.max(60, sheet.room - margin), sheet),
      turned,
    }),
    [{ margin: usual, turned: false }],
    turns.flatMap((turned) => MARGINS.map((margin) => ({ margin, turned }))).slice(1),
  );
}
