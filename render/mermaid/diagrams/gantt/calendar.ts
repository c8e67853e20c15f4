// A time is milliseconds on a clock with no zone and no summer time, held as UTC.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const WEEK = 7 * DAY;

export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** Supplies what a date leaves out. It starts on a Monday, and has a 29 February. */
export const BASE_YEAR = 2024;

export const UNITS = {
  millisecond: 1,
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: WEEK,
  month: 30.44 * DAY,
  year: 365.25 * DAY,
} as const;

export interface Duration {
  readonly count: number;
  readonly unit: keyof typeof UNITS;
}

/** Months count from 0 and may overflow. `Date.UTC` would take the years below 100 for the 1900s. */
export function midnightOf(year: number, month = 0, day = 1): number {
  return new Date(0).setUTCFullYear(year, month, day);
}

export function dayOf(time: number): number {
  return Math.floor(time / DAY);
}

export function weekdayOf(time: number): number {
  return new Date(time).getUTCDay();
}

/** The months since the start of year 0. */
export function monthOf(time: number): number {
  const date = new Date(time);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** A month after 31 January is the last day of February. */
export function later(time: number, { count, unit }: Duration): number {
  if (unit !== 'month' && unit !== 'year') return time + Math.round(count * UNITS[unit]);
  const months = unit === 'year' ? count * 12 : count;
  const month = monthOf(time) + Math.floor(months);
  const day = Math.min(midnightOf(0, month, new Date(time).getUTCDate()), midnightOf(0, month + 1, 0));
  return day + (time - dayOf(time) * DAY) + Math.round((months % 1) * 30) * DAY;
}
