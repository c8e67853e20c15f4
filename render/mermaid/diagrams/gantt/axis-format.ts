import { DAY, dayOf, MONTHS, midnightOf, SECOND, WEEKDAYS } from './calendar.ts';

const COMPOSITES: Readonly<Record<string, string>> = {
  c: '%-m/%-d/%Y, %-I:%M:%S %p',
  x: '%-m/%-d/%Y',
  X: '%-I:%M:%S %p',
  F: '%Y-%m-%d',
  R: '%H:%M',
  T: '%H:%M:%S',
};

function dayOfYear(date: Date): number {
  return dayOf(date.getTime()) - dayOf(midnightOf(date.getUTCFullYear()));
}

/** A text, or a number with the digits that it is padded to. */
function fieldOf(letter: string, date: Date): string | readonly [number, number] | undefined {
  const time = date.getTime();
  const weekday = date.getUTCDay();
  const sinceMonday = (weekday + 6) % 7;
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(time + (3 - sinceMonday) * DAY);
  const fields: Readonly<Record<string, () => string | readonly [number, number] | undefined>> = {
    a: () => WEEKDAYS[weekday]?.slice(0, 3),
    A: () => WEEKDAYS[weekday],
    b: () => MONTHS[date.getUTCMonth()]?.slice(0, 3),
    B: () => MONTHS[date.getUTCMonth()],
    d: () => [date.getUTCDate(), 2],
    e: () => [date.getUTCDate(), 1],
    f: () => [date.getUTCMilliseconds() * 1000, 6],
    g: () => [thursday.getUTCFullYear() % 100, 2],
    G: () => [thursday.getUTCFullYear(), 4],
    H: () => [date.getUTCHours(), 2],
    I: () => [date.getUTCHours() % 12 || 12, 2],
    j: () => [dayOfYear(date) + 1, 3],
    L: () => [date.getUTCMilliseconds(), 3],
    m: () => [date.getUTCMonth() + 1, 2],
    M: () => [date.getUTCMinutes(), 2],
    p: () => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
    q: () => [Math.floor(date.getUTCMonth() / 3) + 1, 1],
    Q: () => [time, 1],
    s: () => [time / SECOND, 1],
    S: () => [date.getUTCSeconds(), 2],
    u: () => [sinceMonday + 1, 1],
    U: () => [Math.floor((dayOfYear(date) + 7 - weekday) / 7), 2],
    V: () => [Math.floor(dayOfYear(thursday) / 7) + 1, 2],
    w: () => [weekday, 1],
    W: () => [Math.floor((dayOfYear(date) + 7 - sinceMonday) / 7), 2],
    y: () => [date.getUTCFullYear() % 100, 2],
    Y: () => [date.getUTCFullYear(), 1],
    Z: () => '+0000',
  };
  return fields[letter]?.();
}

/** Formats a time with the directives of d3-time-format, which Mermaid's `axisFormat` takes. */
export function formatTime(time: number, format: string): string {
  const date = new Date(time);
  return format.replace(/%([-_0]?)(.)/g, (_, padding: string, letter: string) => {
    const composite = COMPOSITES[letter];
    const field = composite ? formatTime(time, composite) : (fieldOf(letter, date) ?? letter);
    if (typeof field === 'string') return field;
    return String(field[0]).padStart(padding === '-' ? 0 : field[1], padding === '_' ? ' ' : '0');
  });
}
