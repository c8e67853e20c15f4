import { greatest, niceStep, type Tick } from '../../chart/scale.ts';
import { itemsOf } from '../../chart/sections.ts';
import { formatTime } from './axis-format.ts';
import {
  BASE_YEAR,
  DAY,
  type Duration,
  dayOf,
  MINUTE,
  midnightOf,
  monthOf,
  SECOND,
  UNITS,
  weekdayOf,
} from './calendar.ts';
import type { Gantt, Task } from './model.ts';

export interface TimeTick extends Tick {
  /** The year or the day, where it is new at this tick and the text leaves it out. */
  readonly context: string;
}

export interface TimeAxis {
  readonly ticks: readonly TimeTick[];
  at(time: number): number;
}

const MOST_TICKS = 60;
const ROUND_COUNTS: readonly (readonly [Duration['unit'], readonly number[]])[] = [
  ['millisecond', [1, 2, 5, 10, 20, 50, 100, 200, 500]],
  ['second', [1, 2, 5, 10, 15, 30]],
  ['minute', [1, 2, 5, 10, 15, 30]],
  ['hour', [1, 2, 3, 6, 12]],
  ['day', [1, 2, 3]],
  ['week', [1, 2]],
  ['month', [1, 2, 3, 6]],
  ['year', [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000]],
];

const lengthOf = ({ count, unit }: Duration): number => count * UNITS[unit];

/** An axis that counts seconds or milliseconds, and is no calendar. */
const isCount = ({ axisFormat = '' }: Gantt): boolean => /%-?[sQ]/.test(axisFormat);

function tickTimes({ range: { from, to }, weekStart }: Gantt, { count, unit }: Duration): number[] {
  const times: number[] = [];
  if (unit === 'month' || unit === 'year') {
    const step = unit === 'year' ? count * 12 : count;
    for (let month = Math.floor(monthOf(from) / step) * step; midnightOf(0, month) <= to; month += step) {
      times.push(midnightOf(0, month));
    }
    return times.filter((time) => time >= from);
  }
  const step = count * UNITS[unit];
  const midnight = Math.ceil(from / DAY) * DAY;
  const weekly = midnight + ((weekStart - weekdayOf(midnight) + 7) % 7) * DAY;
  const first = unit === 'week' ? weekly : unit === 'day' ? midnight : Math.ceil(from / step) * step;
  for (let time = first; time <= to; time += step) times.push(time);
  return times;
}

function dayText(time: number, { names }: Gantt): string {
  return names === 'neither' ? `Day ${dayOf(time) - dayOf(midnightOf(BASE_YEAR)) + 1}` : formatTime(time, '%b %e');
}

/** The text of a tick, and the larger unit that it lies in. */
function tickTexts(time: number, { unit }: Duration, gantt: Gantt): [string, string] {
  const { axisFormat, names, range } = gantt;
  const year = names === 'year' ? formatTime(time, '%Y') : '';
  if (axisFormat) return [formatTime(time, axisFormat), ''];
  if (UNITS[unit] >= DAY && names === 'neither') return [dayText(time, gantt), ''];
  if (unit === 'year') return [formatTime(time, '%Y'), ''];
  if (unit === 'month') return [formatTime(time, '%b'), year];
  if (UNITS[unit] >= DAY) return [dayText(time, gantt), year];
  const day =
    names === 'neither' && dayOf(range.from) === dayOf(range.to) ? '' : `${dayText(time, gantt)} ${year}`.trim();
  return [formatTime(time, unit === 'millisecond' ? '%M:%S.%L' : unit === 'second' ? '%T' : '%R'), day];
}

/** The author's interval first, then coarser ones. Dates are not ticked by the hour, nor years by the month. */
function intervalsOf(gantt: Gantt): Duration[] {
  const { range, tickInterval } = gantt;
  const span = range.to - range.from;
  const round = isCount(gantt)
    ? [12, 8, 5, 3, 2, 1].map((parts): Duration => ({ count: Math.max(1, niceStep(span, parts)), unit: 'millisecond' }))
    : ROUND_COUNTS.flatMap(([unit, counts]) => counts.map((count) => ({ count, unit })));
  const grain = isCount(gantt) && !gantt.axisFormat?.includes('Q') ? Math.min(span, SECOND) : UNITS[grainOf(gantt)];
  const least = tickInterval ? lengthOf(tickInterval) : grain;
  const coarser = round.filter((interval) => lengthOf(interval) >= Math.min(least, span * 1.1));
  const asked = tickInterval && lengthOf(tickInterval) <= span ? [tickInterval] : [];
  return [...asked, ...coarser].filter((interval) => span / lengthOf(interval) <= MOST_TICKS);
}

/** The coarsest unit that every start and end falls on. */
function grainOf({ sections, names }: Gantt): Duration['unit'] {
  const times = itemsOf(sections).flatMap(({ start, end, kind }) => (kind === 'task' ? [start, end] : []));
  const all = (test: (time: number) => boolean): boolean => times.every(test);
  if (!all((time) => time % DAY === 0)) {
    return all((time) => time % MINUTE === 0)
      ? 'minute'
      : all((time) => time % SECOND === 0)
        ? 'second'
        : 'millisecond';
  }
  if (names === 'neither' || times.length === 0 || !all((time) => time === midnightOf(0, monthOf(time)))) return 'day';
  return all((time) => monthOf(time) % 12 === 0) && names === 'year' ? 'year' : 'month';
}

/** An axis `length` long with as many ticks as have room; `roomFor` is what a tick's text needs, with its gap. */
export function timeAxis(gantt: Gantt, length: number, roomFor: (text: string) => number): TimeAxis {
  const { from, to } = gantt.range;
  const at = (time: number): number => ((time - from) / (to - from)) * length;
  const ticksOf = (times: readonly number[], interval: Duration): TimeTick[] => {
    const texts = times.map((time) => tickTexts(time, interval, gantt));
    return texts.map(([text, context], index) => ({
      at: at(times[index] ?? from),
      text,
      context: context === texts[index - 1]?.[1] ? '' : context,
    }));
  };
  let fallback: TimeTick[] | undefined;
  for (const interval of intervalsOf(gantt)) {
    const ticks = ticksOf(tickTimes(gantt, interval), interval);
    const room = greatest(ticks.map(({ text }) => roomFor(text)));
    if (ticks.length === 0 || ticks.some((tick, index) => tick.at - (ticks[index - 1]?.at ?? -room) < room - 1e-9))
      continue;
    // A format coarser than the interval would say the same at each tick.
    if (ticks.every(({ text, context }, index) => context || text !== ticks[index - 1]?.text)) return { at, ticks };
    fallback ??= ticks;
  }
  return { at, ticks: fallback ?? ticksOf([from], { count: 1, unit: grainOf(gantt) }) };
}

/** Writes when a task starts and ends, as exactly as the chart's dates call for. `brief` drops the times in a long chart. */
export function spanFormat(gantt: Gantt, arrow: string, brief = false): (task: Task) => string {
  const { range, names, axisFormat = '', inclusiveEnds } = gantt;
  const grain = grainOf(gantt);
  const days = (range.to - range.from) / DAY;
  const clock = grain === 'millisecond' ? '%T.%L' : grain === 'second' ? '%T' : '%R';
  const format = (time: number, timed: boolean): string => {
    if (isCount(gantt)) return formatTime(time, axisFormat);
    if (grain === 'year' || grain === 'month')
      return formatTime(time, grain === 'year' ? '%Y' : names === 'year' ? '%b %Y' : '%b');
    if (grain !== 'day' && days <= 1) return formatTime(time, clock);
    const day = names === 'year' && days > 365 ? formatTime(time, '%F') : dayText(time, gantt);
    return timed ? `${day} ${formatTime(time, clock)}` : day;
  };
  const isTimed = (time: number): boolean =>
    grain !== 'day' && (days <= 3 || (!brief && days <= 365 && time % DAY !== 0));
  return ({ start, end, allDay }) => {
    const shownEnd = inclusiveEnds && grain === 'day' ? Math.max(start, end - DAY) : end;
    const first = format(start, !allDay && isTimed(start));
    const sameDay = days > 3 && end > start && dayOf(start) === dayOf(end) && isTimed(start) && !isCount(gantt);
    const last = sameDay ? formatTime(end, clock) : format(shownEnd, !allDay && isTimed(end));
    return first === last ? first : `${first} ${arrow} ${last}`;
  };
}
