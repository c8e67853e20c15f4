// The tasks that Mermaid would schedule otherwise than they are drawn here, or than their author expects.
import { editAt } from '../../../diagnostics/diagnostic.ts';
import type { Report } from '../../source/codes.ts';
import { quoted } from '../../source/statement.ts';
import { formatTime } from './axis-format.ts';
import { DAY, type Duration } from './calendar.ts';
import { inWholeUnits } from './duration.ts';
import type { Span } from './schedule.ts';
import type { Settings } from './settings.ts';
import { datesOf, type WrittenTask } from './task.ts';

export interface Scheduled {
  readonly task: WrittenTask;
  readonly span: Span;
}

/** A task with a fixed end is searched for an excluded day for no longer than this. */
const MOST_DAYS = 400;

/** Mermaid rounds days and weeks to whole days, and drops the fraction of a month or a year. */
function roundedByMermaid({ count, unit }: Duration): string | undefined {
  const whole = unit === 'week' ? count * 7 : count;
  if (Number.isInteger(whole) || !['day', 'week', 'month', 'year'].includes(unit)) return undefined;
  return unit === 'month' || unit === 'year'
    ? `${Math.floor(count)}${unit === 'year' ? 'y' : 'M'}`
    : `${Math.round(whole)}d`;
}

function reportLength({ task: { end, tags }, span }: Scheduled, inDays: boolean, report: Report): void {
  if (tags.has('milestone') && span.end - span.start > (inDays ? DAY : 0)) {
    const moment = Math.round((span.start + span.end) / 2);
    const when = inDays ? `, on ${formatTime(moment, '%B %e')}` : '';
    const reading = `As in Mermaid, a milestone with a length stands in the middle of it${when}.`;
    report('chart-misread', end.at, `${reading} Write 0d to keep it at its start.`);
  }
  if (end.kind !== 'duration') return;
  const rounded = roundedByMermaid(end.duration);
  if (rounded) {
    const advice = `Write ${inWholeUnits(end.duration).proper}.`;
    report('chart-misread', end.at, `Mermaid itself would round ${quoted(end.at.text)} to ${rounded}. ${advice}`);
  }
  const { count, unit } = end.duration;
  if (inDays && unit === 'minute' && count > 0 && count <= 12 && /\dm$/.test(end.at.text)) {
    report('chart-misread', end.at, `${quoted(end.at.text)} is read as minutes, as in Mermaid. Months are ${count}M.`);
  }
}

/** Mermaid takes an end date only in the very format that `dateFormat` gives. */
function reportUnreadEnd(tasks: readonly WrittenTask[], { dateFormat, hasDateFormat }: Settings, report: Report): void {
  const end = tasks
    .map((task) => task.end)
    .find((one) => one.kind === 'date' && (!hasDateFormat || one.date.fit !== 'exact'));
  const first = tasks[0]?.line;
  if (!end || !first) return;
  const cause = hasDateFormat
    ? `${quoted(end.at.text)} does not follow the format ${dateFormat}`
    : 'There is no dateFormat';
  const mendable = !hasDateFormat && datesOf(tasks).every(({ date }) => date.fit === 'exact');
  const edits = [editAt(first, 0, `dateFormat ${dateFormat}\n${' '.repeat(first.indent)}`)];
  const fix = mendable ? { description: `Add "dateFormat ${dateFormat}".`, edits } : undefined;
  report('chart-misread', end.at, `${cause}, so Mermaid itself would give a task with this end date no length.`, fix);
}

/** Mermaid pushes back every end for the excluded days before it, unless the end is a date written as YYYY-MM-DD. */
function isPushedBack({ task: { end }, span }: Scheduled, { isExcluded }: Settings): boolean {
  if (!isExcluded || end.kind === 'duration' || /^\d{4}-\d\d-\d\d$/.test(end.at.text)) return false;
  const days = Math.min(MOST_DAYS, Math.floor((span.end - span.start) / DAY));
  return Array.from({ length: days }).some((_, day) => isExcluded(span.start + (day + 1) * DAY));
}

function reportSharedIds(tasks: readonly WrittenTask[], report: Report): void {
  const moments = tasks.flatMap(({ start, end }) => [start, end]);
  const used = new Set(
    moments.flatMap((moment) => (moment && 'ids' in moment ? moment.ids.map(({ text }) => text) : [])),
  );
  const seen = new Set<string>();
  for (const { id } of tasks) {
    if (!id || !used.has(id.text)) continue;
    const message = `An earlier task has the id ${quoted(id.text)} too. As in Mermaid, the id means the last. Rename one.`;
    if (seen.has(id.text)) report('chart-misread', id, message);
    seen.add(id.text);
  }
}

export function reportDifferences(scheduled: readonly Scheduled[], settings: Settings, report: Report): void {
  const tasks = scheduled.map(({ task }) => task);
  const dates = datesOf(tasks);
  const inDays = dates.length > 0 && dates.every(({ date }) => date.names !== 'neither' && date.time % DAY === 0);
  for (const one of scheduled) reportLength(one, inDays && !/^x$/i.test(settings.dateFormat), report);
  reportUnreadEnd(tasks, settings, report);
  reportSharedIds(tasks, report);
  const pushed = scheduled.find((one) => isPushedBack(one, settings))?.task.end;
  if (!pushed) return;
  const cause = 'Mermaid itself would push this end back by the excluded days before it. Here it stays.';
  const remedy = pushed.kind === 'date' ? 'write the dates as YYYY-MM-DD' : 'an end date written as YYYY-MM-DD';
  report('chart-misread', pushed.at, `${cause} Give a length, or ${remedy}.`);
}
