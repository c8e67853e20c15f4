import { Canvas, type Point } from '../../../text/canvas.ts';
import type { Screen } from '../../../text/screen.ts';
import { type Line, pad, span, styled, widest, widthOf } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import { formatNumber } from '../../chart/number.ts';
import { Occupancy } from '../../chart/occupancy.ts';
import { cellScale, clamp, greatest, type Scale } from '../../chart/scale.ts';
import { legendEntry } from '../../chart/text/legend.ts';
import { MUTED, RULE, roomOf } from '../../chart/text/rows.ts';
import { ruler } from '../../chart/text/ruler.ts';
import { labelText } from '../../source/label.ts';
import { categoryAxis } from './category-axis.ts';
import { glyphOf, penOf, styleOf } from './glyphs.ts';
import { baseOf, type DataPoint, type Series, seriesOf, type XyChart } from './model.ts';

const ROWS = 15;
const WIDEST_SLOT = 16;
const WIDEST_BAR = 7;
const MOST_MARKED = 12;
const RISING = ' ▁▂▃▄▅▆▇█';

/** Where things fall on the canvas. */
interface Plot {
  readonly canvas: Canvas;
  readonly screen: Screen;
  readonly scale: Scale;
  /** The column of the value axis, and the last column of the plot. */
  readonly left: number;
  readonly right: number;
  /** The row of the category axis, and the row that bars grow from. */
  readonly floor: number;
  readonly base: number;
  /** Columns from one slot to the next; less than one where points are dense. */
  readonly pitch: number;
  columnOf(slot: number): number;
  rowOf(height: number): number;
}

interface Caption {
  readonly line: Line;
  readonly spots: readonly Point[];
}

function plotOf(chart: XyChart, given: Screen): Plot | undefined {
  const { categories, range } = chart;
  const bars = seriesOf(chart, 'bar').length;
  const scale = cellScale(range, ROWS, 2, chart.whole);
  const left = greatest(scale.ticks.map(({ text }) => text.length)) + 1;
  const least = bars && bars + 1;
  const name = widest(categories.flat(), given.measure) + 2;
  const needed = chart.numeric ? least : Math.max(least, Math.min(name, WIDEST_SLOT));
  const width = Number.isFinite(given.width)
    ? given.width
    : Math.max(roomOf(given), left + 1 + categories.length * needed);
  const room = width - left - 1;
  const share = Math.min(room / categories.length, Math.max(WIDEST_SLOT, Math.min(name, 24), 4 * bars));
  if (room < 8 || share < (chart.numeric && bars === 1 ? 1 : least)) return undefined;
  const pitch = bars > 0 || share >= (chart.numeric ? 6 : 2) ? Math.floor(share) : share;
  // The top row is for captions. Lines need a row above the axis for their lowest values; bars stand on it.
  const bottom = scale.length + 1;
  const base = bottom - Math.round(scale.at(baseOf(range)));
  const reachesBottom = chart.series.some(({ runs }) => runs.flat().some(({ value }) => scale.at(value) < 1));
  return {
    canvas: new Canvas(given),
    screen: { ...given, width },
    scale,
    left,
    right: left + Math.round(pitch * categories.length),
    floor: bars > 0 && base === bottom ? bottom : bottom + (bars > 0 && reachesBottom ? 2 : 1),
    base,
    pitch,
    columnOf: (slot) => left + 1 + Math.floor((slot + 0.5) * pitch),
    rowOf: (height) => bottom - Math.round(height),
  };
}

/** One step up or down for each row, spread along the way so that the slope shows. */
function staircase(points: readonly Point[]): Point[] {
  return points.flatMap((to, at) => {
    const from = points[at - 1] ?? to;
    const run = to.x - from.x;
    const steps = Math.abs(to.y - from.y);
    const corners = Array.from({ length: steps }, (_, step) => {
      const x = from.x + clamp(Math.round((run * (step + 0.5)) / steps), Math.min(1, run), run - 1);
      return [step, step + 1].map((taken) => ({ x, y: from.y + taken * Math.sign(to.y - from.y) }));
    });
    return [...corners.flat(), to];
  });
}

function cellOf({ slot, value }: DataPoint, { columnOf, rowOf, scale }: Plot): Point {
  return { x: columnOf(slot), y: rowOf(scale.at(value)) };
}

function strokeLines(lines: readonly Series[], plot: Plot): void {
  for (const series of lines) {
    for (const run of series.runs)
      plot.canvas.stroke(staircase(run.map((point) => cellOf(point, plot))), penOf(series));
  }
}

function markPoints(lines: readonly Series[], plot: Plot): void {
  const { canvas, screen, pitch } = plot;
  for (const series of lines) {
    const points = series.runs.flat();
    const lone = new Set(series.runs.filter(({ length }) => length === 1).flat());
    // Among several lines, marks tell them apart, so even a dense one has some.
    const every = points.length <= MOST_MARKED && pitch >= 2 ? 1 : lines.length > 1 ? Math.ceil(3 / pitch) : 0;
    for (const [at, point] of points.entries()) {
      const { x, y } = cellOf(point, plot);
      const marked = at % every === 0 || lone.has(point) || point.note.length > 0;
      if (marked) canvas.put(x, y, glyphOf(series, screen.ascii), styleOf(series));
    }
  }
}

/** The cells of a bar from its foot outward. Only the solid fill has parts of a cell. */
function barCells(length: number, fill: string): string[] {
  const size = Math.abs(length);
  if (size < 1e-9) return [];
  const parts = fill !== '█' ? 1 : length > 0 ? 8 : 2;
  const count = Math.max(1, Math.round(size * parts));
  const tip = count % parts === 0 ? '' : length > 0 ? RISING.charAt(count % parts) : '▀';
  return [...(fill.repeat(Math.floor(count / parts)) + tip)];
}

/** Draws the bars behind the lines. Returns the values that could stand at their tips. */
function drawBars(bars: readonly Series[], plot: Plot): Caption[] {
  const { canvas, scale, pitch, base } = plot;
  const group = pitch - Math.max(1, Math.round(pitch / 4));
  const most = clamp(Math.floor(group / bars.length), 1, WIDEST_BAR);
  // A lone bar of odd width is centred on its tick.
  const width = bars.length === 1 && most > 2 && most % 2 === 0 ? most + (most + 2 < pitch ? 1 : -1) : most;
  const foot = plot.rowOf(0) - base;
  return bars.flatMap((series) => {
    const style = styleOf(series);
    return series.runs.flat().map(({ slot, value }) => {
      const start = plot.columnOf(slot) - ((width * bars.length) >> 1) + series.rank * width;
      const length = scale.at(value) - foot;
      const cells = barCells(length, glyphOf(series, plot.screen.ascii));
      const outward = length < -1e-9 ? 1 : -1;
      for (const [at, glyph] of cells.entries()) {
        const y = base + outward * (at + 1);
        for (let x = start; x < start + width; x++) {
          // The corners of a tip stay, since a line along it would cut the bar short.
          const isCorner = at === cells.length - 1 && (x === start || x === start + width - 1);
          if (isCorner || canvas.isBlank(x, y)) canvas.put(x, y, glyph, style);
        }
      }
      const line = [span(formatNumber(value))];
      const x = start + (width >> 1) - (widthOf(line, plot.screen.measure) >> 1);
      // A line may pass just over the tip.
      return { line, spots: [1, 2, 3].map((gap) => ({ x, y: base + outward * (cells.length + gap) })) };
    });
  });
}

/** Finds each caption the first of its spots that is blank and that no other has taken. */
function placeCaptions(captions: readonly Caption[], { canvas, screen, left, floor }: Plot): (Point | undefined)[] {
  const taken = new Occupancy({ x: left + 1, y: 0, width: screen.width - left, height: floor });
  return captions.map(({ line, spots }) => {
    const width = widthOf(line, screen.measure);
    const isClear = ({ x, y }: Point): boolean =>
      x + width <= screen.width && Array.from({ length: width }).every((_, at) => canvas.isBlank(x + at, y));
    return taken.takeFirst(spots.filter(isClear).map((spot) => ({ ...spot, width: width + 1, height: 1 })));
  });
}

/** Writes all of the bars' values or, if one has no place, none. */
function writeValues(values: readonly Caption[], plot: Plot): boolean {
  const spots = placeCaptions(values, plot);
  if (spots.includes(undefined)) return false;
  for (const [at, spot] of spots.entries()) if (spot) plot.canvas.write(spot.x, spot.y, values[at]?.line ?? []);
  return true;
}

/** Writes each note beside its point. Returns the list of those that have no room there. */
function writeNotes({ series: all, categories }: XyChart, plot: Plot): Line[] {
  const { screen, left, canvas } = plot;
  const noted = all.flatMap((series) =>
    series.runs.flat().flatMap((point) => (point.note.length > 0 ? { series, point } : [])),
  );
  const captions = noted.map(({ point }): Caption => {
    const line = [span(labelText(point.note))];
    const width = widthOf(line, screen.measure);
    const { x, y } = cellOf(point, plot);
    const starts = [clamp(x - (width >> 1), left + 1, screen.width - width), x - width + 1, x];
    return { line, spots: [-1, 1].flatMap((dy) => starts.map((start) => ({ x: start, y: y + dy }))) };
  });
  const spots = placeCaptions(captions, plot);
  return noted.flatMap(({ series, point }, at) => {
    const [spot, line = []] = [spots[at], captions[at]?.line];
    if (spot) canvas.write(spot.x, spot.y, line);
    const place = span(
      ` (${labelText(categories[Math.round(point.slot)] ?? [])}, ${formatNumber(point.value)})`,
      MUTED,
    );
    const sample = span(glyphOf(series, screen.ascii), styleOf(series));
    return spot ? [] : legendEntry({ sample, name: [[...line, place]] }, screen);
  });
}

function drawAxes(columns: readonly number[], hasBars: boolean, plot: Plot): void {
  const { canvas, scale, screen, left, right, floor, base } = plot;
  const [stem, tick, corner, zero, level] = screen.ascii ? '|+++-' : '│┤└┼─';
  const top = Array.from({ length: right + 1 }).some((_, x) => !canvas.isBlank(x, 0)) ? 0 : 1;
  const names = new Map(scale.ticks.map(({ at, text }) => [plot.rowOf(at), text]));
  const axis = ruler(
    columns.map((column) => column - left - 1),
    right - left,
    screen,
  ).text;
  for (let y = top; y <= floor; y++) {
    const name = names.get(y);
    const ruled = y === floor ? axis : hasBars && y === base ? level?.repeat(right - left) : undefined;
    if (name) canvas.write(left - 1 - name.length, y, [span(name, MUTED)]);
    canvas.put(left, y, (y === floor ? corner : ruled ? zero : name ? tick : stem) ?? '', RULE);
    for (const [at, glyph] of [...(ruled ?? '')].entries()) {
      if (canvas.isBlank(left + 1 + at, y)) canvas.put(left + 1 + at, y, glyph, RULE);
    }
  }
}

/** Categories along the bottom. Returns `undefined` where a name, a bar or a value that was asked for would have no room. */
export function uprightChart(chart: XyChart, given: Screen): Line[] | undefined {
  const plot = plotOf(chart, given);
  const axis = plot && categoryAxis(chart, plot.columnOf, plot.screen);
  if (!plot || !axis) return undefined;
  const { screen, left, right } = plot;
  const lines = seriesOf(chart, 'line');
  const bars = seriesOf(chart, 'bar');
  strokeLines(lines, plot);
  const values = drawBars(bars, plot);
  markPoints(lines, plot);
  const notes = writeNotes(chart, plot);
  if ((chart.dataLabels ?? lines.length === 0) && !writeValues(values, plot) && chart.dataLabels) return undefined;
  drawAxes(axis.columns, bars.length > 0, plot);
  const caption = (title: XyChart['xTitle'], width: number): Line[] =>
    wrapAll(title, width, screen.measure).map((line) => styled(line, MUTED));
  const indent = widest(chart.xTitle, screen.measure) <= right - left ? left + 1 : 0;
  return [
    ...caption(chart.yTitle, screen.width),
    ...plot.canvas.toLines().filter((line) => line.length > 0),
    ...axis.lines,
    ...caption(chart.xTitle, screen.width).map((line) =>
      pad(line, Math.min(screen.width, right + 1 + indent), screen.measure, 'center'),
    ),
    ...(notes.length > 0 ? [[], ...notes] : []),
  ];
}
