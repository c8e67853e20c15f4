import { BAR_CELL } from '../../../text/bar.ts';
import type { Screen } from '../../../text/screen.ts';
import { type Line, pad, prefix, type Span, type Style, spaced, spaces, span, widthOf } from '../../../text/span.ts';
import { greatest } from '../../chart/scale.ts';
import { itemsOf } from '../../chart/sections.ts';
import { type LegendEntry, textLegend } from '../../chart/text/legend.ts';
import {
  drawing,
  labelledRow,
  MUTED,
  planRows,
  type RowPlan,
  sectionHeading,
  sectionIndent,
  seriesStyle,
} from '../../chart/text/rows.ts';
import { ruler, tickLine } from '../../chart/text/ruler.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { plainLabel } from '../../source/label.ts';
import { DAY } from './calendar.ts';
import type { Gantt, Task } from './model.ts';
import { spanFormat, type TimeAxis, timeAxis } from './time-axis.ts';

/** A bar is thinner the less of its work is left. None fills its row, so none merges with the one above. */
const UNICODE = {
  planned: BAR_CELL,
  active: '▄',
  done: '━',
  milestone: '◆',
  reached: '◇',
  marker: '▼',
  through: '╎',
  excluded: '─',
  grid: '·',
  arrow: '→',
};
const ASCII = {
  planned: '#',
  active: '%',
  done: '=',
  milestone: '*',
  reached: 'o',
  marker: 'v',
  through: '|',
  excluded: '-',
  grid: '.',
  arrow: '->',
};
const CRITICAL: Style = { color: 'red' };
const MARKER: Style = { color: 'yellow' };
/** The least track that is worth keeping beside a column of dates. */
const DATED_TRACK = 24;
const LONGEST_TRACK = 80;
/** A chart with more rows than this has its axis below as well. */
const SCREENFUL = 30;

type Glyphs = typeof UNICODE;

interface DateColumn {
  readonly width: number;
  /** How the names and the track share the rest. */
  readonly plan: RowPlan;
  textOf(task: Task): string;
}

interface Track {
  readonly axis: TimeAxis;
  /** What shows in each cell where there is no bar. */
  readonly ground: readonly Span[];
  readonly excluded: ReadonlySet<number>;
  readonly glyphs: Glyphs;
}

function glyphOf({ kind, state }: Task, glyphs: Glyphs): string {
  return kind === 'task' ? glyphs[state] : kind === 'milestone' && state === 'done' ? glyphs.reached : glyphs[kind];
}

function trackOf(gantt: Gantt, cells: number, { ascii, measure }: Screen): Track {
  const glyphs = ascii ? ASCII : UNICODE;
  // The last cell is for what happens at the very end.
  const length = Math.max(1, cells - 1);
  const axis = timeAxis(gantt, length, (text) => measure(text) + 2);
  const ground = Array.from({ length: length + 1 }, () => spaces(1));
  for (const { at } of axis.ticks) ground[Math.round(at)] = span(glyphs.grid, MUTED);
  for (const { kind, start } of itemsOf(gantt.sections)) {
    if (kind === 'marker') ground[Math.round(axis.at(start))] = span(glyphs.through, MARKER);
  }
  const { from, to } = gantt.range;
  const perCell = (to - from) / length;
  const columns = perCell <= DAY ? ground.map((_, at) => at).slice(0, length) : [];
  return {
    axis,
    ground,
    glyphs,
    excluded: new Set(columns.filter((at) => gantt.isExcluded(from + (at + 0.5) * perCell))),
  };
}

/** Neighbouring cells of one style become one span. */
function joined(cells: readonly Span[]): Line {
  const line: Span[] = [];
  for (const cell of cells) {
    const last = line.at(-1);
    if (last && last.style === cell.style) line[line.length - 1] = span(last.text + cell.text, cell.style);
    else line.push(cell);
  }
  return line;
}

function taskLine(task: Task, section: number, { axis, ground, excluded, glyphs }: Track): Line {
  const style = task.kind === 'marker' ? MARKER : task.critical ? CRITICAL : seriesStyle(section);
  const first = Math.round(axis.at(task.start));
  const last = Math.max(first, Math.round(axis.at(task.end)) - 1);
  const empty = task.kind === 'task' && task.start === task.end;
  const cells = ground.map((cell, at) => {
    if (at < first || at > last) return cell;
    const resting = excluded.has(at) && at > first;
    return span(empty ? (glyphs === ASCII ? '|' : '▏') : resting ? glyphs.excluded : glyphOf(task, glyphs), style);
  });
  return joined(cells);
}

function axisLines({ axis, ground }: Track, left: number, width: number, screen: Screen): Line[] {
  const ticks = axis.ticks.map((tick) => ({ ...tick, at: left + Math.round(tick.at) }));
  const contexts = ticks.map(({ at, context }) => ({ at, text: context }));
  const lines = [tickLine(contexts, width, screen), tickLine(ticks, width, screen)].filter((line) => line.length > 0);
  return [
    ...lines,
    [
      spaces(left),
      ruler(
        ticks.map(({ at }) => at - left),
        ground.length,
        screen,
      ),
    ],
  ];
}

/** Explains the glyphs in use, unless all bars are alike. */
function keyOf(tasks: readonly Task[], rests: boolean, glyphs: Glyphs): LegendEntry[] {
  const entry = (sample: string, name: string, style: Style = MUTED): LegendEntry => ({
    sample: span(sample, style),
    name: plainLabel(name, MUTED),
  });
  const bars = tasks.filter(({ kind }) => kind === 'task');
  const states = (['done', 'active', 'planned'] as const).filter((state) => bars.some((task) => task.state === state));
  const reached = tasks.some(({ kind, state }) => kind === 'milestone' && state === 'done');
  return [
    ...(states.some((state) => state !== 'planned')
      ? states.map((state) => entry(glyphs[state].repeat(2), state))
      : []),
    ...(reached ? [entry(glyphs.reached, 'milestone reached')] : []),
    ...(tasks.some(({ critical }) => critical) ? [entry('!', 'critical', CRITICAL)] : []),
    ...(rests ? [entry(glyphs.excluded.repeat(2), 'excluded days')] : []),
  ];
}

export function ganttToText(gantt: Gantt, context: TextContext): TextDrawing {
  const { sections } = gantt;
  const tasks = itemsOf(sections);
  const glyphs = context.ascii ? ASCII : UNICODE;
  // The indent doubles as the gutter in which critical tasks are marked.
  const indent = tasks.some(({ critical }) => critical) ? 2 : sectionIndent(sections, context);
  const screen = { ...context, width: Math.max(1, context.width - indent) };
  const names = tasks.map(({ name }) => name);
  const planFor = (extra: number): RowPlan =>
    planRows(names, { least: 14 + extra, wanted: 32 + extra, gap: 2 }, screen);
  const dateColumn = (brief: boolean): DateColumn | undefined => {
    const textOf = spanFormat(gantt, glyphs.arrow, brief);
    const width = greatest(tasks.map((task) => context.measure(textOf(task)))) + 1;
    const plan = planFor(width);
    return plan.margin > 0 && plan.track - width >= DATED_TRACK ? { textOf, width, plan } : undefined;
  };
  const dates = dateColumn(false) ?? dateColumn(true);
  const plan = dates?.plan ?? planFor(0);
  const track = trackOf(gantt, Math.min(LONGEST_TRACK, plan.track - (dates?.width ?? 0)), screen);
  const filler = joined(track.ground);
  const left = indent + plan.margin;
  const overGrid = (line: Line): Line =>
    widthOf(line, context.measure) < left ? [...pad(line, left, context.measure), ...filler] : line;
  let rests = false;
  const body = sections.flatMap(({ name, items }, at) => [
    ...sectionHeading(name, at, context).map(overGrid),
    ...items.flatMap((task) => {
      const cells = taskLine(task, at, track);
      rests ||= cells.some(({ text }) => text.includes(glyphs.excluded));
      const line = dates ? [...cells, span(` ${dates.textOf(task)}`, MUTED)] : cells;
      const gutter = task.critical ? span('! ', CRITICAL) : spaces(indent);
      return prefix(labelledRow(task.name, [line], plan, { gap: 2, filler }), [gutter], [spaces(indent)]);
    }),
  ]);
  if (tasks.length === 0) return drawing(body, context);
  const axis = axisLines(track, left, left + plan.track, screen);
  const foot = body.length > SCREENFUL ? [...axis.slice(-1), ...axis.slice(0, -1).reverse()] : [];
  return drawing(spaced([[...axis, ...body, ...foot], textLegend(keyOf(tasks, rests, glyphs), context)]), context);
}
