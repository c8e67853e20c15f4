// Settles what each written date means among the others, and reports what had to be guessed.
import type { Report } from '../../source/codes.ts';
import { quoted } from '../../source/statement.ts';
import { formatTime } from './axis-format.ts';
import { BASE_YEAR, DAY, dayOf, later, midnightOf, monthOf } from './calendar.ts';
import type { ReadDate } from './date-format.ts';
import type { Settings } from './settings.ts';
import { type DateMoment, datesOf, type Moment, type WrittenTask } from './task.ts';

const yearOf = (time: number): number => Math.floor(monthOf(time) / 12);

/** A date that names no year, moved to the year, the month or the day of `anchor`. */
function near({ time, names }: ReadDate, anchor: number): number {
  if (names === 'month') return later(time, { count: yearOf(anchor) - BASE_YEAR, unit: 'year' });
  const offset = time - midnightOf(BASE_YEAR);
  return offset + (offset > 0 && offset < DAY ? dayOf(anchor) * DAY : midnightOf(0, monthOf(anchor)));
}

/** In a chart with years, a date that has none takes what it lacks from the last full date before it. */
export function withYears(tasks: readonly WrittenTask[], report: Report): readonly WrittenTask[] {
  const first = datesOf(tasks).find(({ date }) => date.names === 'year');
  if (!first) return tasks;
  let anchor = first.date.time;
  const completed = (moment: Moment): Moment => {
    if (moment.kind !== 'date') return moment;
    if (moment.date.names === 'year') {
      anchor = moment.date.time;
      return moment;
    }
    const time = near(moment.date, anchor);
    const reading = formatTime(time, time % DAY === 0 ? '%F' : '%F %R');
    const message = `${quoted(moment.at.text)} names no year. It is read as ${reading}, but not by Mermaid. Write the whole date.`;
    report('chart-ambiguous', moment.at, message);
    return { ...moment, date: { ...moment.date, time, names: 'year' } };
  };
  return tasks.map((task) => ({ ...task, start: task.start && completed(task.start), end: completed(task.end) }));
}

/** `04/06/2025` is in April or in June, unless the format says which. Mermaid falls back on April. */
function reportOrder({ at, date }: DateMoment, { dateFormat }: Settings, report: Report): boolean {
  const [first = 0, second = 0] = /^(\d\d?)[-/.](\d\d?)[-/.]\d{4}/.exec(at.text)?.slice(1).map(Number) ?? [];
  const monthFirst = monthOf(date.time) % 12 === first - 1;
  if (date.fit === 'exact' || first === second || first > 12 || second > 12) return false;
  if (date.fit === 'loose' && monthFirst) return false;
  const reading = `${quoted(at.text)} does not follow the format ${dateFormat}, and is read as ${formatTime(date.time, '%B %e')}.`;
  const advice = monthFirst
    ? 'Say which comes first, as in dateFormat DD/MM/YYYY.'
    : 'Mermaid itself would swap day and month.';
  report('chart-ambiguous', at, `${reading} ${advice}`);
  return true;
}

export function reportDates(tasks: readonly WrittenTask[], settings: Settings, report: Report): void {
  const dates = datesOf(tasks);
  for (const { at, date } of dates.filter(({ date }) => date.overflows)) {
    const reading = formatTime(date.time, '%B %e');
    report('chart-misread', at, `${quoted(at.text)} is past the end of its month. It is read as ${reading}.`);
  }
  dates.some((date) => reportOrder(date, settings, report));
  const yearless = dates.find(({ date }) => date.names === 'month');
  if (!yearless) return;
  // Only weekdays make the year show in most pictures, so without them it is a hint.
  const weekdays = settings.isExcluded !== undefined || /%-?[aAuUVwW]/.test(settings.axisFormat ?? '');
  const taken = `Weekdays and February are those of ${BASE_YEAR}, where Mermaid itself would take the current year.`;
  report(weekdays ? 'chart-ambiguous' : 'chart-misread', yearless.at, `The dates name no year. ${taken} Add the year.`);
}
