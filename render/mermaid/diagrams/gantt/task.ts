import { START } from '../../../diagnostic.ts';
import { between, endOf, mend, mendPart, readColonName } from '../../chart/mend.ts';
import { splitOn } from '../../chart/statements.ts';
import type { Report } from '../../codes.ts';
import type { Label } from '../../source/label.ts';
import { partOf, quoted, reportUnread, type Statement } from '../../source/statement.ts';
import type { Duration } from './calendar.ts';
import { type ReadDate, readDate } from './date-format.ts';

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

const TAGS = new Set(['done', 'active', 'crit', 'milestone', 'vert']);
const EXAMPLE = 'a task such as Design :a1, 2030-01-06, 5d';
const NO_TIME: Duration = { count: 0, unit: 'day' };

/** Each unit, with Mermaid's letters for it and the other ways it gets written. */
const DURATION_UNITS: readonly (readonly [Duration['unit'], string, RegExp])[] = [
  ['millisecond', 'ms', /^millis(?:econds?)?$/i],
  ['second', 's', /^sec(?:ond)?s?$/i],
  ['minute', 'm', /^min(?:ute)?s?$/i],
  ['hour', 'h', /^h(?:rs?|ours?)?$/i],
  ['day', 'd', /^d(?:ays?)?$/i],
  ['week', 'w', /^w(?:ks?|eeks?)?$/i],
  ['month', 'M', /^mo(?:s|n|nths?)?$/i],
  ['year', 'y', /^y(?:rs?|ears?)?$/i],
];

function durationIn(text: string): { duration: Duration; proper: string } | undefined {
  const [, count, word = ''] = /^(\d+(?:\.\d+)?) ?([A-Za-z]+)$/.exec(text) ?? [];
  const [unit, letters] = DURATION_UNITS.find(([, short, long]) => word === short || long.test(word)) ?? [];
  return unit && { duration: { count: Number(count), unit }, proper: `${count}${letters}` };
}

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
  mend(
    report,
    'chart-order',
    `The tag ${quoted(late[0]?.field.text ?? '')} is not first`,
    'Put the tags first.',
    edits,
  );
}

type Timing = Pick<WrittenTask, 'id' | 'start' | 'end'>;

function readTiming(
  fields: readonly Statement[],
  instant: boolean,
  dateFormat: string,
  report: Report,
): Timing | undefined {
  const moments = fields.map((field) => momentOf(field, dateFormat));
  const named = fields.length === 3 || (fields.length === 2 && !moments[0] && !/^[\d-]/.test(fields[0]?.text ?? ''));
  const id = named ? fields[0] : undefined;
  const bad = fields.find((field, at) => !moments[at] && field !== id);
  const [end, start] = moments.slice(named ? 1 : 0).reverse();
  if (bad || !end) {
    const wanted = `a date in the format ${quoted(dateFormat)}, "after id", "until id" or a duration such as 5d`;
    return void report('mermaid-bad-value', bad ?? fields[0] ?? START, `${quoted(bad?.text ?? '')} is not ${wanted}.`);
  }
  if (!start && (end.kind === 'after' || (instant && end.kind === 'date'))) {
    const length = instant ? '0d' : '1d';
    const edit = between(endOf(end.at), endOf(end.at), `, ${length}`);
    mend(report, named ? 'chart-order' : 'chart-misread', 'The task has a start and no length', `Add ", ${length}".`, [
      edit,
    ]);
    return { id, start: end, end: { at: end.at, kind: 'duration', duration: { ...NO_TIME, count: instant ? 0 : 1 } } };
  }
  if (start?.kind === 'duration' || start?.kind === 'until' || end.kind === 'after') {
    const cause = 'A task starts at a date or "after id", and then has an end date, a duration or "until id".';
    return void report('mermaid-bad-value', (start ?? end).at, cause);
  }
  const proper = end.kind === 'duration' ? durationIn(end.at.text)?.proper : undefined;
  if (proper && proper !== end.at.text)
    mendPart(report, 'chart-misread', `${quoted(end.at.text)} stands for ${proper}`, end.at, proper);
  return { id, start, end };
}

export function readTask(line: Statement, dateFormat: string, report: Report): WrittenTask | undefined {
  const colon = nameEnd(line);
  const data = partOf(line, colon + 1);
  const stop = data.text.search(/[#;]/);
  const all = splitOn(partOf(data, 0, stop < 0 ? undefined : stop), ',');
  const written = all.filter(({ text }) => text);
  const fields = written.filter(({ text }) => !TAGS.has(text));
  if (colon < 0 || fields.length === 0 || fields.length > 3) return void reportUnread(line, EXAMPLE, report);
  const tags = new Set(written.map(({ text }) => text).filter((text) => TAGS.has(text)));
  const timing = readTiming(fields, tags.has('milestone') || tags.has('vert'), dateFormat, report);
  if (!timing) return undefined;
  mendTags(written, report);
  return { line, name: readColonName(partOf(line, 0, colon), 'chart-misread', report), tags, ...timing };
}
