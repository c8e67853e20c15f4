import { BAR_CELL } from '../../../text/bar.ts';
import { Canvas } from '../../../text/canvas.ts';
import type { Screen } from '../../../text/screen.ts';
import { type Line, pad, prefix, spaces, span, styled } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import { formatNumber } from '../../chart/number.ts';
import { cellScale, clamp, greatest, type Scale } from '../../chart/scale.ts';
import { labelLines, labelledRow, MUTED, planRows, type RowPlan, RULE } from '../../chart/text/rows.ts';
import { ruler, tickLine } from '../../chart/text/ruler.ts';
import type { Label } from '../../source/label.ts';
import { glyphOf, penOf, styleOf } from './glyphs.ts';
import { baseOf, type DataPoint, type Series, seriesOf, type XyChart } from './model.ts';

const LONGEST_TRACK = 72;

/** Each category has a row for each series, and more where its name or its notes need them. */
interface Band {
  readonly name: Label;
  readonly top: number;
  readonly height: number;
  readonly notes: readonly Line[];
}

function bandsOf({ categories, series }: XyChart, plan: RowPlan): Band[] {
  const notes = categories.map((): Line[] => []);
  for (const { slot, note } of series.flatMap(({ runs }) => runs.flat())) {
    for (const line of wrapAll(note, plan.track - 2, plan.screen.measure)) notes[Math.round(slot)]?.push(line);
  }
  const heights = categories.map((name) => (plan.margin === 0 ? 1 : labelLines(name, plan).length));
  const gap = series.length > 1 || heights.some((height) => height > 1) ? 1 : 0;
  let top = 0;
  return categories.map((name, at) => {
    const height = Math.max(1, series.length, heights[at] ?? 1) + (at < categories.length - 1 ? gap : 0);
    top += height;
    return { name, top: top - height, height, notes: notes[at] ?? [] };
  });
}

/** The cells of a bar from left to right. */
function barText(length: number, fill: string): string {
  const size = Math.abs(length);
  return size < 1e-9 ? '' : (fill === '█' ? BAR_CELL : fill).repeat(Math.max(1, Math.round(size)));
}

/** The column of the upright axis, which bars grow from. */
function axisColumnOf(chart: XyChart, scale: Scale): number {
  return seriesOf(chart, 'bar').length > 0 ? Math.round(scale.at(baseOf(chart.range))) : 0;
}

function drawSeries(chart: XyChart, bands: readonly Band[], scale: Scale, figures: number, screen: Screen): Line[] {
  const canvas = new Canvas(screen);
  const lines = seriesOf(chart, 'line');
  const stem = axisColumnOf(chart, scale);
  const rowOf = ({ slot }: DataPoint, { index }: Series): number => (bands[Math.round(slot)]?.top ?? 0) + index;
  const columnOf = ({ value }: DataPoint): number => Math.round(scale.at(value));
  for (const series of lines) {
    for (const run of series.runs) {
      const stairs = run.flatMap((point, at) =>
        [run[at - 1] ?? point, point].map((from) => ({ x: columnOf(from), y: rowOf(point, series) })),
      );
      canvas.stroke(stairs, penOf(series));
    }
  }
  for (const series of chart.series) {
    const glyph = glyphOf(series, screen.ascii);
    const style = styleOf(series);
    for (const point of series.runs.flat()) {
      const y = rowOf(point, series);
      const length = scale.at(point.value) - stem;
      const cells = series.kind === 'bar' ? barText(length, glyph) : '';
      const start = length < 0 ? stem - cells.length : stem + 1;
      // A line passes in front of a bar, but not of its tip.
      for (const [at, cell] of [...cells].entries()) {
        if (at === (length < 0 ? 0 : cells.length - 1) || canvas.isBlank(start + at, y))
          canvas.put(start + at, y, cell, style);
      }
      if (series.kind === 'line') canvas.put(columnOf(point), y, glyph, style);
      // Beside lines, values stand in a column of their own, where none can be in a line's way.
      const text = formatNumber(point.value);
      const tip = Math.max(stem + 1, start + cells.length) + 1;
      if (figures > 0) canvas.write(lines.length > 0 ? scale.length + 1 + figures - text.length : tip, y, [span(text)]);
    }
  }
  const rows = greatest(bands.map(({ top, height }) => top + height));
  for (let y = 0; y < rows; y++) if (canvas.isBlank(stem, y)) canvas.put(stem, y, screen.ascii ? '|' : '│', RULE);
  return canvas.toLines();
}

/** Categories down the side, which has room for any name. */
export function sidewaysChart(chart: XyChart, screen: Screen): Line[] {
  const { measure, ascii } = screen;
  const values = chart.series.flatMap(({ runs }) => runs.flat().map(({ value }) => formatNumber(value).length + 1));
  const figures = chart.dataLabels === false ? 0 : greatest(values);
  const plan = planRows(chart.categories, { least: figures + 12, wanted: figures + 36 }, screen);
  const room = clamp(plan.track - 1 - figures, 2, LONGEST_TRACK);
  const widestTick = greatest(cellScale(chart.range, room, 6, chart.whole).ticks.map(({ text }) => text.length));
  const scale = cellScale(chart.range, room, widestTick + 3, chart.whole);
  const bands = bandsOf(chart, plan);
  const tracks = drawSeries(chart, bands, scale, figures, screen);
  const rows = bands.flatMap(({ name, top, height, notes }) => {
    const own = Array.from({ length: height }, (_, at) => tracks[top + at] ?? []);
    const count = chart.series.length;
    const noted = [...own.slice(0, count), ...prefix(notes, [span(ascii ? '| ' : '│ ', RULE)]), ...own.slice(count)];
    return labelledRow(name, noted, plan, { align: 'right' });
  });
  const columns = scale.ticks.map(({ at }) => at);
  const ticks = scale.ticks.map(({ at, text }) => ({ at: plan.margin + at, text }));
  const width = plan.margin + plan.track;
  const caption = (title: Label): Line[] => wrapAll(title, width, measure).map((line) => styled(line, MUTED));
  return [
    ...caption(chart.xTitle),
    ...rows,
    [spaces(plan.margin), ruler(columns, scale.length + 1, screen, axisColumnOf(chart, scale))],
    tickLine(ticks, width, screen),
    ...caption(chart.yTitle).map((line) =>
      pad(line, Math.min(width, 2 * plan.margin + scale.length), measure, 'center'),
    ),
  ];
}
