import { readColonName, reportFlaw, reportRewrite } from '../../chart/flaws.ts';
import { splitOn } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import type { Label } from '../../source/label.ts';
import { between, endOf, partOf, quoted, reportUnread, type Statement } from '../../source/statement.ts';
import type { Duration } from './calendar.ts';
import { type ReadDate, readDate } from './date-format.ts';
import { durationIn } from './duration.ts';

/** One end of a task, as written. */
export type Moment = { readonly at: Statement } & (
  | { readonly kind: 'date'; readonly date: ReadDate }
  | { readonly kind: 'after' | 'until'; readonly ids: readonly Statement[] }
  | { readonly kind: 'duration'; readonly duration: Duration }
);

export interface WrittenTask {
  readonly line: Statement;
  readonly name: Label;
  readonly tags: ReadonlySet<string>;
  readonly id: Statement | undefined;
  /** Absent where it follows the task before. */
  readonly start: Moment | undefined;
  readonly end: Moment;
}

/** How a chart writes its dates. */
export interface Dating {
  readonly dateFormat: string;
  /** Some date in it names a year. */
  readonly hasYears: boolean;
}

export type DateMoment = Extract<Moment, { kind: 'date' }>;

export function datesOf(tasks: readonly WrittenTask[]): DateMoment[] {
  return tasks.flatMap(({ start, end }) => [start, end]).filter((moment) => moment?.kind === 'date');
}

const TAGS = new Set(['done', 'active', 'crit', 'milestone', 'vert']);
const EXAMPLE = 'a task such as Design :a1, 2030-01-06, 5d';

function momentOf(at: Statement, dateFormat: string): Moment | undefined {
  const [word, ...ids] = Array.from(at.text.matchAll(/\S+/g), ({ 0: text, index }) =>
    partOf(at, index, index + text.length),
  );
  if (ids.length > 0 && (word?.text === 'after' || word?.text === 'until')) return { at, kind: word.text, ids };
  const date = readDate(at.text, dateFormat);
  if (date) return { at, kind: 'date', date };
  const duration = durationIn(at.text)?.duration;
  return duration && { at, kind: 'duration', duration };
}

/** The colon that ends a task's name: the last one that is not inside a time, else the first. */
function nameEnd({ text }: Statement): number {
  const colons = Array.from(text.replace(/\s#\s.*/, '').matchAll(/(?<!\d):|:(?!\d)/g), ({ index }) => index);
  return colons.at(-1) ?? text.indexOf(':');
}

/** Mermaid takes tags only before the other fields. */
function mendTags(fields: readonly Statement[], report: Report): void {
  const first = fields.findIndex(({ text }) => !TAGS.has(text));
  const lead = fields[first];
  const late = fields.flatMap((field, at) =>
    at > first && TAGS.has(field.text) ? { field, before: fields[at - 1] ?? field } : [],
  );
  if (!lead || late.length === 0) return;
  const tags = late.map(({ field }) => `${field.text}, `).join('');
  const edits = [
    between(lead, lead, tags),
    ...late.map(({ field, before }) => between(endOf(before), endOf(field), '')),
  ];
  reportFlaw(
    report,
    'chart-order',
    `The tag ${quoted(late[0]?.field.text ?? '')} is not first`,
    'Put the tags first.',
    edits,
  );
}

type Timing = Pick<WrittenTask, 'id' | 'start' | 'end'>;

const lasting = (at: Statement, days: number): Moment => ({
  at,
  kind: 'duration',
  duration: { count: days, unit: 'day' },
});

/** As in Mermaid, a task whose end cannot be read has no length. */
function readEnd(at: Statement, start: Moment | undefined, dateFormat: string, report: Report): Moment {
  const end = momentOf(at, dateFormat);
  const hasYear = (moment: Moment | undefined): boolean => moment?.kind !== 'date' || moment.date.names === 'year';
  const stray = dateFormat.includes('Y') && hasYear(start) && !hasYear(end);
  const written = stray ? durationIn(`${at.text}d`) : end?.kind === 'duration' ? durationIn(at.text) : undefined;
  if (written) {
    const { proper, duration } = written;
    const flaw = at.text.includes(',') ? 'chart-number' : 'chart-misread';
    if (!/^\d+(?:\.\d+)?(?:ms|[smhdwMy])$/.test(at.text))
      reportRewrite(report, flaw, `${quoted(at.text)} stands for ${proper}`, at, proper);
    return { at, kind: 'duration', duration };
  }
  if (end && !stray && end.kind !== 'after') return end;
  const wanted = `a duration such as 5d, a date in the format ${quoted(dateFormat)} or "until id"`;
  report('chart-misread', at, `${quoted(at.text)} is not ${wanted}, so the task is drawn with no length.`);
  return lasting(at, 0);
}

function readTiming(
  fields: readonly Statement[],
  last: Statement,
  instant: boolean,
  dateFormat: string,
  report: Report,
): Timing | undefined {
  const [first = last] = fields;
  const named =
    fields.length === 3 || (fields.length === 2 && !momentOf(first, dateFormat) && !/^[\d-]/.test(first.text));
  const id = named ? first : undefined;
  if (id && readDate(id.text, dateFormat)?.names === 'year' && /\D/.test(id.text)) {
    const advice = 'Give a start, and then an end or a length but not both.';
    report(
      'chart-ambiguous',
      id,
      `${quoted(id.text)} is read as the task's id, as in Mermaid, not as its start. ${advice}`,
    );
  }
  const written = fields.length - Number(named) === 2 ? fields.at(-2) : undefined;
  const start = momentOf(written ?? last, dateFormat);
  const starts = start?.kind === 'after' || start?.kind === 'date';
  if (written && !starts) {
    const wanted = `a date in the format ${quoted(dateFormat)} or "after id"`;
    return void report('mermaid-bad-value', written, `The start ${quoted(written.text)} is not ${wanted}.`);
  }
  if (written) return { id, start, end: readEnd(last, start, dateFormat, report) };
  if (!starts || (start.kind === 'date' && !instant))
    return { id, start: undefined, end: readEnd(last, undefined, dateFormat, report) };
  const days = instant ? 0 : 1;
  const edit = between(endOf(last), endOf(last), `, ${days}d`);
  reportFlaw(
    report,
    named ? 'chart-order' : 'chart-misread',
    'The task has a start and no length',
    `Add ", ${days}d".`,
    [edit],
  );
  return { id, start, end: lasting(last, days) };
}

/** Makes one field of `after a, b` and of `after a, after b`. */
function joinAfters(fields: readonly Statement[], data: Statement, report: Report): readonly Statement[] {
  const at = fields.findIndex(({ text }) => text.startsWith('after '));
  const [first, last] = [fields[at], fields.at(-2)];
  const further = fields.slice(at + 1, -1);
  if (!first || !last || further.length === 0 || further.some(({ text }) => /^\d/.test(text))) return fields;
  const whole = partOf(data, first.column - data.column, endOf(last).column - data.column);
  const commas = /,\s*(?:after\s+)?/g;
  reportRewrite(
    report,
    'chart-punctuation',
    'Commas part the tasks that it follows',
    whole,
    whole.text.replace(commas, ' '),
  );
  // Blanks of the same length keep each id in its place.
  const joined = { ...whole, text: whole.text.replace(commas, ({ length }) => ' '.repeat(length)) };
  return [...fields.slice(0, at), joined, ...fields.slice(-1)];
}

/** Makes one field of `1,5d`, unless the 1 may be a start. In a chart with years it is not. */
function joinDecimalComma(
  fields: readonly Statement[],
  data: Statement,
  { dateFormat, hasYears }: Dating,
): readonly Statement[] {
  const [before, whole, fraction] = [-3, -2, -1].map((at) => fields.at(at));
  if (!whole || !fraction || !/^\d{1,3}$/.test(whole.text) || !/^\d+ ?[^\d\s:./-]+$/.test(fraction.text)) return fields;
  const hasStart = before && (before.text.startsWith('after ') || readDate(before.text, dateFormat)?.names === 'year');
  const tight = fraction.column === endOf(whole).column + 1;
  if (readDate(whole.text, dateFormat)?.fit === 'exact' || !(hasStart || (tight && hasYears))) return fields;
  return [...fields.slice(0, -2), partOf(data, whole.column - data.column, endOf(fraction).column - data.column)];
}

export function readTask(line: Statement, dating: Dating, report: Report): WrittenTask | undefined {
  const { dateFormat } = dating;
  const colon = nameEnd(line);
  const data = partOf(line, colon + 1);
  const stop = data.text.search(/[#;]/);
  const all = splitOn(partOf(data, 0, stop < 0 ? undefined : stop), ',');
  const written = all.filter(({ text }) => text);
  const fields = joinAfters(
    joinDecimalComma(
      written.filter(({ text }) => !TAGS.has(text)),
      data,
      dating,
    ),
    data,
    report,
  );
  const last = fields.at(-1);
  if (colon < 0 || !last || fields.length > 3) return void reportUnread(line, EXAMPLE, report);
  const tags = new Set(written.map(({ text }) => text).filter((text) => TAGS.has(text)));
  const timing = readTiming(fields, last, tags.has('milestone') || tags.has('vert'), dateFormat, report);
  if (!timing) return undefined;
  mendTags(written, report);
  return { line, name: readColonName(partOf(line, 0, colon), 'chart-misread', report), tags, ...timing };
}
