import { checkLimit } from '../../../diagnostics/limits.ts';
import { parseColor } from '../../../theme/css-color.ts';
import { reportFlaw } from '../../chart/flaws.ts';
import { formatNumber, rounded } from '../../chart/number.ts';
import { readNumbers } from '../../chart/read-numbers.ts';
import { extentOf, greatest, hasSpan, niceRange, type Range } from '../../chart/scale.ts';
import { readCommand, statementsOf } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import { type Config, setting } from '../../source/config.ts';
import { type Label, plainLabel } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle, reportReplaced } from '../../source/replaced.ts';
import { partOf, reportUnread, rewrite, type Statement } from '../../source/statement.ts';
import { withContinuations } from './list.ts';
import type { DataPoint, Series, XyChart } from './model.ts';
import { reportPlacement } from './placement.ts';
import { type Axis, readAxis, readName, readSeries, type WrittenSeries } from './statements.ts';

const KEYWORDS = ['title', 'x-axis', 'y-axis', 'bar', 'line', 'horizontal', 'vertical'] as const;

interface Written {
  title?: Label;
  orientation?: string;
  'x-axis'?: Axis | undefined;
  'y-axis'?: Axis | undefined;
  readonly series: WrittenSeries[];
}

/** A series with its numbers read. A missing value is a gap. */
interface ValuedSeries extends WrittenSeries {
  readonly values: readonly ({ readonly value: number; readonly note: Label } | undefined)[];
}

function reportRepeatedAxis(keyword: string, earlier: Axis | undefined, later: Axis, report: Report): void {
  const scaleOf = ({ categories, ends }: Axis): Label | undefined =>
    categories?.flat() ?? (ends && plainLabel(ends.map(({ text }) => text).join(' to ')));
  const scale = scaleOf(later);
  reportReplaced(`The title of the ${keyword}`, earlier?.title, later.title, later.at, report);
  if (scale) reportReplaced(`The ${keyword}`, earlier && scaleOf(earlier), scale, later.at, report);
}

function readStatements(source: DiagramSource, report: Report): Written {
  const written: Written = { series: [] };
  for (const { head, continuations } of withContinuations(statementsOf(source))) {
    const { keyword, rest = head } = readCommand(head, KEYWORDS, report) ?? {};
    if (keyword === 'x-axis' || keyword === 'y-axis') {
      const axis = readAxis(head, { keyword, rest }, continuations, report);
      if (axis) reportRepeatedAxis(keyword, written[keyword], axis, report);
      written[keyword] = axis ? { ...written[keyword], ...axis } : written[keyword];
    } else if (keyword === 'bar' || keyword === 'line') {
      const series = readSeries(head, { keyword, rest }, continuations, report);
      if (series) checkLimit('edges', written.series.push(series), head);
    } else if (keyword === 'title' && continuations.length === 0) {
      written.title = laterTitle(written.title, readName(rest, report), head, report);
    } else if (keyword && !rest.text) {
      written.orientation = keyword;
    } else {
      for (const line of [head, ...continuations]) reportUnread(line, 'title, x-axis, y-axis, bar or line', report);
    }
  }
  return written;
}

/** Categories belong to the x-axis even where a horizontal chart shows them down its side. */
function axesOf({ 'x-axis': x, 'y-axis': y }: Written, report: Report): [Axis | undefined, Axis | undefined] {
  if (!y?.categories) return [x, y];
  if (x?.categories) {
    report('mermaid-bad-value', y.at, 'The y-axis takes a range such as 0 --> 100, not a list.');
    return [x, { at: y.at, title: y.title }];
  }
  const letter = ({ at }: Axis): Statement => partOf(at, 0, 1);
  const edits = [rewrite(letter(y), 'x'), ...(x ? [rewrite(letter(x), 'y')] : [])];
  reportFlaw(
    report,
    'chart-order',
    'The y-axis has the categories',
    'Swap the axes; "horizontal" turns the chart.',
    edits,
  );
  return [y, x];
}

function rangeOf([from, to]: readonly (number | undefined)[]): Range | undefined {
  return from === undefined || to === undefined || !hasSpan({ from, to }) ? undefined : { from, to };
}

/** All series share the y-axis, so they and its range are read together. */
function readValues(
  y: Axis | undefined,
  written: readonly WrittenSeries[],
  report: Report,
): { given: Range | undefined; series: ValuedSeries[] } {
  const ends = y?.ends ?? [];
  const amounts = written.flatMap(({ entries }) => entries.map(({ amount }) => amount));
  checkLimit('edges', amounts.length, written.at(-1)?.at);
  const numbers = readNumbers([...ends, ...amounts], report, written[0]?.at);
  let next = ends.length;
  const series = written.map((one) => {
    const values = one.entries.map(({ note }) => {
      const value = numbers[next++];
      return value === undefined ? undefined : { value, note };
    });
    return { ...one, values };
  });
  return { given: rangeOf(numbers.slice(0, ends.length)), series };
}

function valueRange(
  axis: Axis | undefined,
  given: Range | undefined,
  series: readonly ValuedSeries[],
  report: Report,
): Pick<XyChart, 'range' | 'whole'> {
  const values = series.flatMap((one) => one.values.flatMap((entry) => entry?.value ?? []));
  const whole = [...values, given?.from ?? 0, given?.to ?? 0].every(Number.isInteger);
  if (!axis || !given) {
    return {
      range: niceRange(extentOf(series.some(({ kind }) => kind === 'bar') ? [0, ...values] : values), whole),
      whole,
    };
  }
  const asked = extentOf([given.from, given.to]);
  const needed = extentOf([given.from, given.to, ...values]);
  const nice = niceRange(needed, whole);
  const from = needed.from < asked.from ? nice.from : asked.from;
  const to = needed.to > asked.to ? nice.to : asked.to;
  if (from < asked.from || to > asked.to) {
    const outlier = formatNumber(from < asked.from ? needed.from : needed.to);
    report(
      'chart-misread',
      axis.at,
      `${outlier} lies outside this range, where Mermaid cannot show it. The axis is widened.`,
    );
  }
  return { range: given.to < given.from ? { from: to, to: from } : { from, to }, whole };
}

function slotsOf(
  named: readonly Label[],
  given: Range | undefined,
  series: readonly ValuedSeries[],
  report: Report,
): Pick<XyChart, 'categories' | 'numeric'> {
  const count = greatest(
    series.map(({ values }) => values.length),
    named.length,
  );
  for (const { at, values } of named.length > 0 ? series : []) {
    if (values.length <= named.length) continue;
    const cause = `The series has ${values.length} values for ${named.length} categories, and Mermaid drops the rest.`;
    report('chart-misread', at, `${cause} Add categories, and write thousands without a comma.`);
  }
  const { from, to } = given ?? { from: 1, to: count };
  const step = (to - from) / Math.max(1, count - 1);
  // Numbers such as a third are cut to a few digits more than it takes to tell neighbours apart.
  const digits = Math.min(
    15,
    3 + Math.max(0, Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to)) / Math.abs(step)))),
  );
  const numberAt = (slot: number): Label => plainLabel(formatNumber(rounded(from + slot * step, digits || 1)));
  const categories = Array.from({ length: count }, (_, slot) => named[slot] ?? numberAt(slot));
  return { categories, numeric: named.length === 0 && count > 1 ? { from, to } : undefined };
}

function runsOf({ values, kind }: ValuedSeries, stretch: number): DataPoint[][] {
  const runs: DataPoint[][] = [[]];
  for (const [at, entry] of values.entries()) {
    if (entry) runs.at(-1)?.push({ ...entry, slot: kind === 'bar' ? Math.round(at * stretch) : at * stretch });
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/** Each series spans the whole of a numeric range, however many values it has. */
function placeSeries(written: readonly ValuedSeries[], spanned: number | undefined, config: Config): Series[] {
  const list = String(setting(config, 'themeVariables', 'xyChart', 'plotColorPalette') ?? '').slice(0, 2000);
  const palette = (list.match(/[^,(]+(?:\([^)]*\))?/g) ?? []).map(parseColor);
  const counts = { bar: 0, line: 0 };
  return written.map((series, index) => {
    const color = palette[index % palette.length];
    return {
      kind: series.kind,
      name: series.name,
      runs: runsOf(series, spanned ? (spanned - 1) / Math.max(1, series.values.length - 1) : 1),
      color: color?.alpha ? color.hex : undefined,
      index,
      rank: counts[series.kind]++,
    };
  });
}

export function parseXyChart(source: DiagramSource, report: Report): XyChart {
  const written = readStatements(source, report);
  const [x, y] = axesOf(written, report);
  const { given, series } = readValues(y, written.series, report);
  const xRange = rangeOf(readNumbers(x?.ends ?? [], report));
  reportPlacement(x, written.series, report);
  const slots = slotsOf(x?.categories ?? [], x?.categories?.length ? undefined : xRange, series, report);
  checkLimit('edges', slots.categories.length * written.series.length, source.header);
  const option = (name: string): ReturnType<typeof setting> => setting(source.config, 'xyChart', name);
  const size = (name: string): number | undefined => Number(option(name)) || undefined;
  const dataLabels = option('showDataLabel');
  return {
    ...slots,
    title: written.title,
    horizontal: (written.orientation ?? option('chartOrientation')) === 'horizontal',
    xTitle: x?.title ?? [],
    yTitle: y?.title ?? [],
    ...valueRange(y, given, series, report),
    series: placeSeries(series, slots.numeric && xRange ? slots.categories.length : undefined, source.config),
    dataLabels: typeof dataLabels === 'boolean' ? dataLabels : undefined,
    showLegend: option('showLegend') !== false,
    width: size('width'),
    height: size('height'),
  };
}
