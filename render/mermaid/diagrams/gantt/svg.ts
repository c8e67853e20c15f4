import type { Point } from '../../../text/canvas.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { itemsOf } from '../../chart/sections.ts';
import { type LegendKey, stack, svgLegend } from '../../chart/svg/legend.ts';
import {
  boundsOf,
  cropped,
  figure,
  NOTHING,
  QUIET,
  rectAround,
  roundedRect,
  segment,
  swatch,
} from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { path } from '../../paint/svg/markup.ts';
import { inkOn, type Paint, tint } from '../../paint/svg/paint.ts';
import type { Finish, Placement, Sheet } from '../../paint/svg/sheet.ts';
import { plainLabel } from '../../source/label.ts';
import { DAY, dayOf } from './calendar.ts';
import type { Gantt, Task } from './model.ts';
import { spanFormat, type TimeAxis, timeAxis } from './time-axis.ts';

const TRACK = { least: 120, most: 720 };
const NAME_ROOM = 250;
const DATES_GAP = 7;
const BAR = 18;
const INSET = 12;
const GUTTER = 24;
const CRITICAL: Paint = '#e5484d';
const MARKER: Paint = '#d99a1b';
const RESTING = tint('fg', 8);

/** Work under way is solid, work to come is outlined, and work that is done has faded. Without states, all is solid. */
function finishOf({ state, critical }: Pick<Task, 'state' | 'critical'>, staged: boolean): Finish {
  const hue = critical ? CRITICAL : 'accent';
  if (state === 'done') return { fill: critical ? tint(hue, 40, 'faint') : 'faint' };
  return state === 'active' || !staged ? { fill: hue } : { fill: tint(hue, 24), stroke: hue };
}

function diamond({ x, y }: Point, finish: Finish, sheet: Sheet): string {
  return sheet.shape('path', { d: path`M${x} ${y - 9}l9 9l-9 9l-9 -9Z`, 'stroke-linejoin': 'round' }, finish);
}

function taskMark(task: Task, y: number, { at }: TimeAxis, staged: boolean, sheet: Sheet): string {
  const x = at(task.start);
  if (task.kind === 'marker') return sheet.shape('path', { d: path`M${x - 6} ${y - 5}h12l-6 10Z` }, { fill: MARKER });
  if (task.kind === 'milestone') return diamond({ x, y }, finishOf(task, false), sheet);
  const rect = { x, y: y - BAR / 2, width: Math.max(2, at(task.end) - x), height: BAR };
  return roundedRect(rect, 4, finishOf(task, staged), sheet);
}

/** Beside a task's mark where the track has room, or else on its bar, or else under it. `y` is from the mark's middle. */
function placeDates(
  task: Task,
  { width, height }: TextBlock,
  { at }: TimeAxis,
  track: number,
  fill: Paint | undefined,
): Placement {
  const reach = (task.kind === 'task' ? 0 : 9) + DATES_GAP;
  const [before, after] = [at(task.start) - reach, at(task.end) + reach];
  if (after + width <= track + INSET) return { x: after, y: 0, anchor: 'start', paint: QUIET };
  if (before - width >= -INSET) return { x: before, y: 0, anchor: 'end', paint: QUIET };
  const middle = (before + after) / 2;
  if (fill && after - before >= width + 2 * (reach + DATES_GAP))
    return { x: middle, y: 0, paint: inkOn(fill), on: fill };
  return { x: Math.min(middle, track + INSET - width / 2), y: (BAR + height) / 2 + 1, paint: QUIET };
}

/** Shades the excluded days, where a day is wide enough to see. */
function excludedDays({ range, isExcluded }: Gantt, { at }: TimeAxis, height: number, sheet: Sheet): string {
  let d = '';
  for (let day = dayOf(range.from) * DAY; at(range.from + DAY) >= 2 && day < range.to; day += DAY) {
    if (isExcluded(day))
      d += path`M${Math.max(0, at(day))} 0H${Math.min(at(range.to), at(day + DAY))}V${height}H${Math.max(0, at(day))}Z`;
  }
  return d && sheet.shape('path', { d }, { fill: RESTING });
}

function keysOf(tasks: readonly Task[], staged: boolean, rests: boolean, sheet: Sheet): LegendKey[] {
  const key = (name: string, finish: Finish): LegendKey => ({
    name: plainLabel(name),
    sample: (centre) => swatch(centre, finish, sheet),
  });
  const states = (['done', 'active', 'planned'] as const).filter(
    (state) => staged && tasks.some((task) => task.state === state),
  );
  return [
    ...states.map((state) =>
      key(state.charAt(0).toUpperCase() + state.slice(1), finishOf({ state, critical: false }, true)),
    ),
    ...(tasks.some(({ critical }) => critical) ? [key('Critical', { fill: CRITICAL })] : []),
    ...(rests ? [key('Excluded days', { fill: RESTING, stroke: 'inner' })] : []),
  ];
}

/** Names on the left, and the track from x = 0. `overhang` is what the last tick's label may take beyond the rows. */
function draw(gantt: Gantt, overhang: number, sheet: Sheet): SvgDrawing {
  const tasks = itemsOf(gantt.sections);
  const staged = tasks.some(({ kind, state }) => kind === 'task' && state !== 'planned');
  const spanText = spanFormat(gantt, '→');
  const nameRoom = Math.min(NAME_ROOM, sheet.aim / 3);
  const sections = gantt.sections.map(({ name, items }) => ({
    heading: fitLabel(name, FONTS.heading, nameRoom),
    rows: items.map((task) => ({
      task,
      name: fitLabel(task.name, FONTS.label, nameRoom),
      dates: figure(spanText(task), FONTS.small),
    })),
  }));
  const names = sections.flatMap(({ heading, rows }) => [heading, ...rows.map(({ name }) => name)]);
  const left = -(greatest(names.map(({ width }) => width)) + INSET + GUTTER);
  const track = clamp(sheet.aim + left - GUTTER - overhang, TRACK.least, TRACK.most);
  const axis = timeAxis(gantt, track, (text) => figure(text, FONTS.small).width + 20);
  const width = track + GUTTER - left;
  let [bands, front, y] = ['', '', 0];
  for (const { heading, rows } of sections) {
    const top = y;
    front += sheet.text(heading, { x: left + INSET, y: y + 10 + heading.height / 2, anchor: 'start' });
    y += heading.height ? heading.height + 12 : 6;
    for (const { task, name, dates } of rows) {
      const place = placeDates(task, dates, axis, track, finishOf(task, staged).fill);
      const height = Math.max(name.height, BAR) + 10;
      const middle = y + height / 2;
      front +=
        sheet.text(name, { x: left + INSET, y: middle, anchor: 'start' }) +
        taskMark(task, middle, axis, staged, sheet) +
        sheet.text(dates, { ...place, y: middle + place.y });
      y += height + (place.y && dates.height);
    }
    bands += roundedRect({ x: left, y: top, width, height: y + 6 - top }, 8, { fill: tint('fg', 3.5) }, sheet);
    y += 12;
  }
  const height = y - 6;
  const rule = (x: number, finish: Finish): string => segment({ x, y: -4 }, { x, y: height }, finish, sheet);
  const labels = (tasks.length > 0 ? axis.ticks : []).flatMap(({ at, text, context }) => [
    { x: at, y: -16, block: figure(text, FONTS.small), paint: QUIET },
    ...(context ? [{ x: at, y: -33, block: figure(context, FONTS.caption), paint: 'fg' as const }] : []),
  ]);
  const resting = excludedDays(gantt, axis, height, sheet);
  const markup =
    bands +
    resting +
    axis.ticks.map(({ at }) => rule(at, { stroke: 'inner' })).join('') +
    tasks
      .map(({ kind, start }) =>
        kind === 'marker' ? rule(axis.at(start), { stroke: MARKER, strokeWidth: 1.5, dash: '4 4' }) : '',
      )
      .join('') +
    front +
    labels.map(({ block, ...placement }) => sheet.text(block, placement)).join('');
  const bounds = boundsOf([{ x: left, y: 0, width, height }, ...labels.map((label) => rectAround(label, label.block))]);
  return stack([cropped(markup, bounds), svgLegend(keysOf(tasks, staged, resting !== '', sheet), width, sheet)], 16);
}

export function ganttToSvg(gantt: Gantt, sheet: Sheet): SvgDrawing {
  if (gantt.sections.length === 0) return NOTHING;
  sheet.addGround(RESTING);
  return sheet.fit((overhang) => draw(gantt, overhang, sheet), [0], [30, 80]);
}
