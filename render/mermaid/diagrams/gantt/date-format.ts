import { BASE_YEAR, HOUR, MINUTE, MONTHS, midnightOf, SECOND } from './calendar.ts';

type Field =
  'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'milli' | 'afternoon' | 'offset' | 'epoch' | 'none';
type Fields = Partial<Record<Field, number>>;
type Token = readonly [field: Field, pattern: RegExp, value?: (text: string) => number];

const monthNamed = (text: string): number =>
  MONTHS.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase())) + 1;

function offsetOf(text: string): number {
  const digits = text.replace(':', '');
  return (text.startsWith('-') ? -1 : 1) * (Number(digits.slice(1, 3)) * HOUR + Number(digits.slice(3)) * MINUTE);
}

const TWO_DIGITS = /^\d\d?/;
const TOKEN = /\[[^\]]*\]|YYYY|YY|M{1,4}|Do|D{1,4}|d{2,4}|HH?|hh?|mm?|ss?|S{1,3}|ZZ?|./g;

/** The tokens of Day.js, which Mermaid's `dateFormat` takes. */
function tokenOf(name: string): Token | undefined {
  if (name === 'YYYY') return ['year', /^\d{4}/];
  if (name === 'YY') return ['year', /^\d\d/, (text) => Number(text) + (Number(text) > 68 ? 1900 : 2000)];
  if (name === 'Q') return ['month', /^[1-4]/, (text) => Number(text) * 3 - 2];
  if (name.startsWith('MMM')) return ['month', /^[a-z]{3,9}/i, monthNamed];
  if (name === 'Do') return ['day', /^\d\d?(?:st|nd|rd|th)/, Number.parseFloat];
  if (name.startsWith('DDD')) return ['day', /^\d{1,3}/];
  if (name.startsWith('dd')) return ['none', /^[a-z]{2,9}/i];
  if (name.startsWith('S')) return ['milli', /^\d{1,3}/, (text) => Number(text.padEnd(3, '0'))];
  if (name.startsWith('Z')) return ['offset', /^(?:Z|[+-]\d\d:?\d\d)/, offsetOf];
  if (/^a$/i.test(name)) return ['afternoon', /^[ap]m/i, (text) => Number(/^p/i.test(text))];
  const field = NUMBERED.get(name.charAt(0));
  return field && [field, TWO_DIGITS];
}

const NUMBERED = new Map<string, Field>([
  ['M', 'month'],
  ['D', 'day'],
  ['H', 'hour'],
  ['h', 'hour'],
  ['m', 'minute'],
  ['s', 'second'],
]);

/** Formats of one number, which may then be of any size: 90 seconds, day 40, the year 476. */
const COUNTS: readonly (readonly [RegExp, Field, number])[] = [
  [/^X$/, 'epoch', SECOND],
  [/^x$/, 'epoch', 1],
  [/^YYYY$/, 'year', 1],
  [/^M+$/, 'month', 1],
  [/^(?:H+|h+)$/, 'hour', 1],
  [/^m+$/, 'minute', 1],
  [/^s+$/, 'second', 1],
  [/^S+$/, 'milli', 1],
];

/** Tried where the author's format does not match, since Mermaid then falls back on the browser's `new Date`. */
const COMMON_FORMATS = [
  'YYYY-M-D',
  'YYYY-M-D H:m',
  'YYYY-M-D H:m:s',
  'YYYY-M-D H:m:s.S',
  'YYYY-M-D H:mZ',
  'YYYY-M-D H:m:sZ',
  'YYYY-M-D H:m:s.SZ',
  'YYYY-M',
  'YYYY',
  'YYYY-[Q]Q',
  '[Q]Q YYYY',
  'M-D-YYYY',
  'MMM D YYYY',
  'D MMM YYYY',
  'MMM YYYY',
  'MMM D',
  'M-D',
  '[Day] DDD',
  'H:m',
  'H:m:s',
];

const SEPARATOR = /^[-/. T]/;

function scan(text: string, format: string, lenient: boolean): Fields | undefined {
  const fields: Fields = {};
  let rest = text;
  for (const name of format.match(TOKEN) ?? []) {
    const [field, pattern, value = Number] = tokenOf(name) ?? [];
    const literal = name.length > 1 ? name.slice(1, -1) : name;
    const loose = pattern ?? (lenient && SEPARATOR.test(name) ? SEPARATOR : undefined);
    const found = loose ? loose.exec(rest)?.[0] : rest.startsWith(literal) ? literal : undefined;
    if (found === undefined) return undefined;
    if (field) fields[field] = value(found);
    rest = rest.slice(found.length);
  }
  const { month = 1, day = 1, hour = 0, minute = 0, second = 0 } = fields;
  const days = format.includes('DDD') ? 366 : 31;
  const valid = month >= 1 && month <= 12 && day >= 1 && day <= days && hour <= 24 && minute < 60 && second < 60;
  return rest === '' && valid ? fields : undefined;
}

/** Mermaid holds a date to its format strictly: `DD` has two digits, and `D` no leading zero. */
function hasExactDigits(text: string, format: string): boolean {
  const tokens = (format.match(TOKEN) ?? []).filter((name) => /^[YQMDHhmsS]/.test(name) && !name.startsWith('MMM'));
  const numbers = text.match(/\d+/g) ?? [];
  if (tokens.length !== numbers.length) return true;
  return tokens.every((name, at) => {
    const digits = numbers[at] ?? '';
    return name.length === 1 || name === 'Do' ? !/^0./.test(digits) : digits.length === name.length;
  });
}

function fieldsOf(text: string, format: string): { fields: Fields; fit: ReadDate['fit'] } | undefined {
  const number = /^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
  const count = COUNTS.find(([pattern]) => pattern.test(format));
  if (number !== undefined && count) return { fields: { [count[1]]: number * count[2] }, fit: 'exact' };
  const strict = scan(text, format, false);
  let fields = strict ?? scan(text, format, true);
  if (fields) return { fields, fit: strict && hasExactDigits(text, format) ? 'exact' : 'loose' };
  for (const common of COMMON_FORMATS) fields ??= scan(text, common, true);
  fields ??= number === undefined ? undefined : { day: Math.floor(number) };
  return fields && { fields, fit: 'other' };
}

export interface ReadDate {
  /** As the clock that it was written for shows it. */
  readonly time: number;
  /** That clock's distance from UTC, where it is given. */
  readonly offset: number | undefined;
  /** The largest part of a calendar date that it names. */
  readonly names: 'year' | 'month' | 'neither';
  /** It names a day that its month does not have, and so falls in the next. */
  readonly overflows: boolean;
  /** How it follows the chart's format: to the letter, but for its separators and zeros, or not at all. */
  readonly fit: 'exact' | 'loose' | 'other';
}

const LONGEST_DATE = 80;

export function readDate(text: string, format: string): ReadDate | undefined {
  const read = text && text.length <= LONGEST_DATE ? fieldsOf(text, format) : undefined;
  if (!read) return undefined;
  const { fields, fit } = read;
  const { year, month, day = 1, hour = 0, minute = 0, second = 0, milli = 0, afternoon, epoch, offset } = fields;
  const midnight = midnightOf(year ?? BASE_YEAR, (month ?? 1) - 1, day);
  const hours = afternoon === undefined ? hour : (hour % 12) + 12 * afternoon;
  return {
    time: Math.round(epoch ?? midnight + hours * HOUR + minute * MINUTE + second * SECOND + milli),
    offset,
    fit,
    names: (epoch ?? year) !== undefined ? 'year' : month !== undefined ? 'month' : 'neither',
    overflows: month !== undefined && day > 28 && new Date(midnight).getUTCDate() !== day,
  };
}
