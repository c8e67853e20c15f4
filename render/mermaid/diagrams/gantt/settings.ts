import { checkLimit } from '../../../diagnostics/limits.ts';
import { sanitizeInline } from '../../../text/sanitize.ts';
import { reportRewrite } from '../../chart/flaws.ts';
import { readCommand } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import { type Config, setting } from '../../source/config.ts';
import { plainLabel } from '../../source/label.ts';
import { readClick } from '../../source/link.ts';
import { reportReplaced } from '../../source/replaced.ts';
import { partOf, quoted, type Statement } from '../../source/statement.ts';
import { type Duration, dayOf, WEEKDAYS, weekdayOf } from './calendar.ts';
import { readDate } from './date-format.ts';
import { meantAxisFormat, meantDateFormat } from './meant-formats.ts';

const KEYWORDS = [
  'dateFormat',
  'axisFormat',
  'tickInterval',
  'excludes',
  'includes',
  'inclusiveEndDates',
  'todayMarker',
  'topAxis',
  'weekday',
  'weekend',
] as const;
const LONGEST_FORMAT = 80;

export interface Settings {
  readonly dateFormat: string;
  readonly hasDateFormat: boolean;
  readonly axisFormat: string | undefined;
  readonly tickInterval: Duration | undefined;
  readonly weekStart: number;
  readonly inclusiveEnds: boolean;
  /** Absent where no day is excluded. */
  readonly isExcluded: ((time: number) => boolean) | undefined;
}

const weekdayNamed = (name: string): number => WEEKDAYS.findIndex((day) => day.toLowerCase() === name.toLowerCase());

/** Whether a line sets something, and is not a task whose name starts alike. */
function isSetting({ text }: Statement): boolean {
  if (/^week(?:day|end)\b/i.test(text)) return weekdayNamed(text.slice('weekday'.length).replace(':', '').trim()) >= 0;
  return !/^(?:in|ex)cludes [^:]+:.*,/i.test(text);
}

function readInterval(text: string): Duration | undefined {
  const [, count, unit] = /^([1-9]\d{0,8}) ?(millisecond|second|minute|hour|day|week|month|year)s?$/.exec(text) ?? [];
  return unit ? { count: Number(count), unit: unit as Duration['unit'] } : undefined;
}

function readDays(
  lists: readonly Statement[],
  dateFormat: string,
  weekend: number,
  report: Report,
): (time: number) => boolean {
  const weekdays = new Set<number>();
  const dates = new Set<number>();
  let count = 0;
  for (const list of lists) {
    for (const { 0: word, index } of list.text.matchAll(/[^\s,]+/g)) {
      const part = partOf(list, index, index + word.length);
      checkLimit('edges', ++count, part);
      const date = readDate(word, dateFormat);
      const shortened = WEEKDAYS.findIndex(
        (day) => word.length > 2 && day.toLowerCase().startsWith(word.toLowerCase()),
      );
      if (/^weekends?$/i.test(word)) weekdays.add(weekend).add((weekend + 1) % 7);
      else if (shortened >= 0) weekdays.add(shortened);
      else if (date) dates.add(dayOf(date.time));
      else
        report(
          'chart-misread',
          part,
          `${quoted(word)} is not a date, a day of the week or "weekends", so it has no effect.`,
        );
      const day = weekdayNamed(word) < 0 ? WEEKDAYS[shortened]?.toLowerCase() : undefined;
      if (day) reportRewrite(report, 'chart-misread', `${quoted(word)} stands for ${day}`, part, day);
      if (/^weekend$/i.test(word)) reportRewrite(report, 'chart-misread', '"weekend" lacks its s', part, 'weekends');
    }
  }
  return (time) => dates.has(dayOf(time)) || weekdays.has(weekdayOf(time));
}

/**
 * Takes the settings out of a chart's lines, wherever they stand. `todayMarker` is read and has no effect, since a
 * picture never depends on the clock; and the axis is always on top.
 */
export function readSettings(
  lines: readonly Statement[],
  config: Config,
  report: Report,
): { settings: Settings; rest: Statement[]; links: Map<string, string> } {
  const links = new Map<string, string>();
  const given = new Map<(typeof KEYWORDS)[number], Statement[]>(KEYWORDS.map((keyword) => [keyword, []]));
  const rest = lines.filter((line) => {
    const command = isSetting(line) ? readCommand(line, KEYWORDS, report) : undefined;
    if (command) given.get(command.keyword)?.push(command.rest);
    const click = /^click\s+\S+\s+href\b/i.test(line.text) && readClick(line.text.slice('click'.length), line, report);
    if (click) for (const id of click.ids) links.set(id, click.href);
    return !command && !/^(?:click\s+\S+\s+(?:href|call)\b|accDescription\s)/i.test(line.text);
  });
  const value = (keyword: (typeof KEYWORDS)[number]): string => {
    const part = given.get(keyword)?.at(-1);
    const text = part?.text ?? String(setting(config, 'gantt', keyword) ?? '');
    if (text.length <= LONGEST_FORMAT) return sanitizeInline(text.replace(/(?:;|\s#).*/, '')).trim();
    if (part) report('mermaid-ignored', part, `${keyword} is longer than ${LONGEST_FORMAT} characters.`);
    return '';
  };
  const format = (keyword: 'dateFormat' | 'axisFormat', meantBy: (written: string) => string): string => {
    const [earlier, part] = [-2, -1].map((at) => given.get(keyword)?.at(at));
    const written = value(keyword);
    const meant = meantBy(written);
    if (part) reportReplaced(keyword, earlier && plainLabel(earlier.text), plainLabel(part.text), part, report);
    if (part?.text.startsWith(written) && meant !== written) {
      reportRewrite(
        report,
        'chart-misread',
        `${quoted(written)} stands for ${meant}`,
        partOf(part, 0, written.length),
        meant,
      );
    }
    return meant;
  };
  const writtenFormat = format('dateFormat', meantDateFormat);
  const dateFormat = writtenFormat || 'YYYY-MM-DD';
  const weekend = /^friday$/i.test(value('weekend')) ? 5 : 6;
  const excluded = readDays(given.get('excludes') ?? [], dateFormat, weekend, report);
  const included = readDays(given.get('includes') ?? [], dateFormat, weekend, report);
  const settings = {
    dateFormat,
    hasDateFormat: writtenFormat !== '',
    axisFormat: format('axisFormat', meantAxisFormat) || undefined,
    tickInterval: readInterval(value('tickInterval')),
    weekStart: Math.max(0, weekdayNamed(value('weekday'))),
    inclusiveEnds: given.get('inclusiveEndDates')?.length !== 0,
    isExcluded: given.get('excludes')?.length
      ? (time: number): boolean => excluded(time) && !included(time)
      : undefined,
  };
  return { settings, rest, links };
}
