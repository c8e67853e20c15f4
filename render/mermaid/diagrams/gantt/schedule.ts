import { RenderError } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import { typoOf } from '../../../diagnostics/nearest.ts';
import { reportFlaw, reportRewrite } from '../../chart/flaws.ts';
import { extentOf } from '../../chart/scale.ts';
import type { Report } from '../../source/codes.ts';
import { between, quoted, type Statement } from '../../source/statement.ts';
import { formatTime } from './axis-format.ts';
import { BASE_YEAR, DAY, later, midnightOf, UNITS } from './calendar.ts';
import type { Settings } from './settings.ts';
import { type DateMoment, datesOf, type Moment, type WrittenTask } from './task.ts';

const MOST_YEARS = 100_000;
/** Days that one chart may step through to leave out the excluded ones. */
const MOST_STEPS = 500_000;
/** Unknown ids that are compared with every known one, to find the one meant. */
const MOST_TYPOS = 20;

export interface Span {
  readonly start: number;
  /** Where its bar ends. Tasks after it start at `free`, past any excluded days that follow. */
  readonly end: number;
  readonly free: number;
}

/** The start or the end of a task, which is worked out once those that it waits for are. */
interface Event {
  readonly waiting: Event[];
  needs: number;
  time?: number;
  solve(): number;
}

function checked(time: number, at: Statement): number {
  if (Math.abs(time) <= MOST_YEARS * UNITS.year) return time;
  throw new RenderError(
    'limit-exceeded',
    `${quoted(at.text)} reaches more than ${MOST_YEARS} years from our time.`,
    at,
  );
}

/** Pushes an end back by a day for each excluded one after the start. */
function workingDays({ isExcluded }: Settings): (start: number, end: number, at: Statement) => Omit<Span, 'start'> {
  let steps = 0;
  return (start, planned, at) => {
    let [end, free] = [planned, planned];
    let resting = false;
    for (let day = start + DAY; isExcluded && day <= free; day += DAY) {
      if (++steps > MOST_STEPS) {
        const advice = 'Leave some days of the week in, or drop "excludes" from so long a chart.';
        throw new RenderError(
          'limit-exceeded',
          `More than ${MOST_STEPS} days pass before the tasks end. ${advice}`,
          at,
        );
      }
      if (!resting) end = free;
      resting = isExcluded(day);
      if (resting) free += DAY;
    }
    return { end, free };
  };
}

/** Looks up the tasks that `after` and `until` name, forgiving a typo. */
function references(tasks: readonly WrittenTask[], report: Report): (moment: Moment | undefined) => number[] {
  const indexes = new Map(tasks.flatMap(({ id }, at) => (id ? [[id.text, at] as const] : [])));
  const short = [...indexes.keys()].filter(({ length }) => length <= 64);
  let count = 0;
  let typos = 0;
  return (moment) =>
    (moment?.kind === 'after' || moment?.kind === 'until' ? moment.ids : []).flatMap((id) => {
      checkLimit('edges', ++count, id);
      if (indexes.has(id.text)) return indexes.get(id.text) ?? [];
      // Short ids such as a1 and a2 differ by one letter without being typos of each other.
      const near = ++typos <= MOST_TYPOS ? typoOf(id.text, short) : undefined;
      const meant = near?.replace(/\D/g, '') === id.text.replace(/\D/g, '') && id.text.length > 3 ? near : undefined;
      const cause = `No task has the id ${quoted(id.text)}`;
      if (meant) reportRewrite(report, 'chart-misread', cause, id, meant);
      else
        report(
          'chart-misread',
          id,
          `${cause}, so the task is placed without it. Mermaid itself would use today's date.`,
        );
      return indexes.get(meant ?? '') ?? [];
    });
}

/** Kahn's algorithm. Events on a cycle are left without a time. */
function solveAll(events: readonly Event[]): void {
  const ready = events.filter(({ needs }) => needs === 0);
  for (const event of ready) {
    event.time = event.solve();
    for (const next of event.waiting) if (--next.needs === 0) ready.push(next);
  }
}

/** Mermaid needs a start beside an id, and for the first task. `date` is absent where the chart has no calendar. */
function mendStart(
  { id, start, end }: WrittenTask,
  previous: WrittenTask | undefined,
  date: number | undefined,
  report: Report,
): void {
  if (start || (previous && !id)) return;
  const cause = previous ? 'The task has an id and no start' : 'The first task has no start';
  const written = date === undefined ? undefined : formatTime(date, date % DAY === 0 ? '%F' : '%F %T');
  const text = previous?.id ? `after ${previous.id.text}` : written;
  // Mermaid passes an id such as step-2 to `new Date`, which accepts it, so there it misreads and does not refuse.
  const flaw = /-\d+$/.test(id?.text ?? '') ? 'chart-misread' : 'chart-order';
  if (text) reportFlaw(report, flaw, cause, `Add ${quoted(text)}.`, [between(end.at, end.at, `${text}, `)]);
  else report(flaw, end.at, `${cause}, which Mermaid itself needs. Put a date before ${quoted(end.at.text)}.`);
}

/** Makes an event wait for others, and then take its time from theirs. */
function define(event: Event, needed: readonly (Event | undefined)[], solve: (times: number[]) => number): void {
  const known = needed.filter((one) => one !== undefined);
  for (const one of known) one.waiting.push(event);
  event.needs = known.length;
  event.solve = () => solve(known.map(({ time = 0 }) => time));
}

/** When a task would end if no day were excluded. `limits` are the starts of the tasks that it runs until. */
function plannedEnd(
  end: Moment,
  start: number,
  limits: readonly number[],
  endOfDate: (date: DateMoment) => number,
): number {
  if (end.kind === 'duration') return checked(later(start, end.duration), end.at);
  if (end.kind !== 'date') return limits.length > 0 ? extentOf(limits).from : start;
  const time = endOfDate(end);
  // A date with no year that is earlier than the start is in the next year.
  if (end.date.names === 'month' && time < start) return later(time, { count: 1, unit: 'year' });
  // A time of day that is earlier than the start is on the next day.
  return end.date.names === 'neither' && time < start && start - time < DAY ? time + DAY : time;
}

/** The span of each task, or `undefined` for one that waits for itself. */
export function schedule(tasks: readonly WrittenTask[], settings: Settings, report: Report): (Span | undefined)[] {
  const dates = datesOf(tasks);
  // Times with a zone are all shown in the first one named.
  const zone = dates.find(({ date }) => date.offset !== undefined)?.date.offset ?? 0;
  const timeOf = ({ date, at }: DateMoment): number => checked(date.time - (date.offset ?? zone) + zone, at);
  const endOfDate = (date: DateMoment): number => timeOf(date) + (settings.inclusiveEnds ? DAY : 0);
  const origin = dates.length > 0 ? extentOf(dates.map(timeOf)).from : midnightOf(BASE_YEAR);
  const dated = dates.some(({ date }) => date.names === 'year');
  const lookUp = references(tasks, report);
  const skipExcluded = workingDays(settings);
  const spans: (Span | undefined)[] = tasks.map(() => undefined);
  const event = (): Event => ({ waiting: [], needs: 0, solve: () => origin });
  const events = tasks.map((task) => ({ task, start: event(), end: event() }));
  for (const [at, { task, start, end }] of events.entries()) {
    const { start: first, end: last } = task;
    const after = lookUp(first);
    const awaited = (after.length > 0 ? after : [at - 1]).map((index) => events[index]?.end);
    if (first?.kind === 'date') define(start, [], () => timeOf(first));
    else define(start, awaited, (ends) => (ends.length > 0 ? extentOf(ends).to : origin));
    define(end, [start, ...lookUp(last).map((index) => events[index]?.start)], ([from = origin, ...limits]) => {
      const planned = plannedEnd(last, from, limits, endOfDate);
      if (planned < from)
        report('chart-misread', last.at, 'The task ends before it starts, so it is drawn with no length.');
      const to = Math.max(from, planned);
      const ends = last.kind === 'duration' ? skipExcluded(from, to, last.at) : { end: to, free: to };
      mendStart(task, tasks[at - 1], dated ? from : undefined, report);
      spans[at] = { start: from, ...ends };
      return ends.free;
    });
  }
  solveAll(events.flatMap(({ start, end }) => [start, end]));
  return spans;
}
