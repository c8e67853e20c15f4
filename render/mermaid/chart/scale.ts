import { rounded, tickFormat } from './number.ts';

/** `to` is below `from` on an axis that runs backward. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Tick {
  /** The distance from the start of the axis. */
  readonly at: number;
  readonly text: string;
}

export interface Scale {
  readonly length: number;
  readonly ticks: readonly Tick[];
  at(value: number): number;
}

/** Lets 0.3 / 0.1 count as 3. */
const TOLERANCE = 1e-6;

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function greatest(values: readonly number[], least = 0): number {
  return values.reduce((most, value) => Math.max(most, value), least);
}

export function extentOf(values: readonly number[]): Range {
  const from = values.reduce((least, value) => Math.min(least, value), values[0] ?? 0);
  return { from, to: greatest(values, from) };
}

/** The least of 1, 2 or 5 times a power of ten that cuts `span` into no more than `count` parts. A `whole` one is no fraction. */
export function niceStep(span: number, count: number, whole = false): number {
  const least = Math.max(Math.abs(span) / count, Number(whole));
  const power = 10 ** Math.floor(Math.log10(least));
  return rounded(power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - TOLERANCE)) ?? 10));
}

/** Whether arithmetic can tell enough points of a range apart to draw an axis along it. */
export function hasSpan({ from, to }: Range): boolean {
  return Math.abs(to - from) > Math.abs(from) * 1e-9;
}

/** The range grown outward to multiples of `step`. */
function snapped({ from, to }: Range, step: number): Range {
  const unit = to < from ? -step : step;
  return {
    from: rounded(Math.floor(from / unit + TOLERANCE) * unit),
    to: rounded(Math.ceil(to / unit - TOLERANCE) * unit),
  };
}

/** An ascending range with round ends that holds the one given. */
export function niceRange(range: Range, whole = false): Range {
  const margin = Math.abs(range.from) / 10;
  const open = hasSpan(range) ? range : { from: range.from - margin, to: range.to + (margin || 1) };
  return snapped(open, niceStep(open.to - open.from, 7, whole));
}

/** Maps a range onto a length, with a tick at each multiple of `step`. */
export function linearScale({ from, to }: Range, length: number, step: number): Scale {
  const at = (value: number): number => ((value - from) / (to - from)) * length;
  const format = tickFormat(Math.max(Math.abs(from), Math.abs(to)), step);
  const unit = to < from ? -step : step;
  const first = Math.ceil(from / unit - TOLERANCE);
  const ticks = Array.from({ length: Math.floor(to / unit + TOLERANCE) - first + 1 }, (_, index) => {
    const value = rounded((first + index) * unit);
    return { at: at(value), text: format(value) };
  });
  return { length, ticks, at };
}

/** A scale of at most `room` cells on which every tick, and so zero, falls on a whole cell, `gap` or more apart. */
export function cellScale(range: Range, room: number, gap: number, whole = false): Scale {
  const span = Math.abs(range.to - range.from);
  const step = niceStep(span, clamp(room / gap, 2, 8), whole);
  for (let cells = Math.max(1, Math.floor((room * step) / span + TOLERANCE)); ; cells--) {
    const grown = snapped(range, step / cells);
    const length = Math.round((Math.abs(grown.to - grown.from) / step) * cells);
    if (length > room && cells > 1) continue;
    const scale = linearScale(grown, length, step);
    return { ...scale, ticks: scale.ticks.map(({ at, text }) => ({ at: Math.round(at), text })) };
  }
}
