import { Break } from '../../../text/breaks.ts';
import { type Line, type Measure, widest } from '../../../text/span.ts';
import { narrowest, wrapEvenly } from '../../../text/wrap.ts';
import type { Label } from '../../source/label.ts';

/**
 * The ways to wrap a label, from roomy to cramped: the width aimed for, and how far past it an identifier or a path may
 * stick out before it is broken at its punctuation and humps.
 */
const WRAPS = [
  [56, 24],
  [36, 16],
  [28, 14],
  [22, 12],
  [18, 10],
  [15, 9],
  [12, 9],
  [14, 0],
  [10, 0],
  [4, 0],
] as const;

export const WRAP_COUNT = WRAPS.length;

/** Wraps the labels of one graph. Only a word wider than `room` is broken in the middle. */
export class Wrapper {
  readonly measure: Measure;
  readonly #room: number;
  readonly #least = new Map<Label, { whole: number; broken: number }>();

  constructor(measure: Measure, room: number) {
    this.measure = measure;
    this.#room = room;
  }

  /** The width aimed for. With no limit to the room, labels stay as written. */
  aim(wrap: number): number {
    return Number.isFinite(this.#room) ? Math.min(this.#room, WRAPS[wrap]?.[0] ?? 0) : this.#room;
  }

  lines(label: Label, wrap: number, aim = this.aim(wrap)): readonly Line[] {
    if (widest(label, this.measure) <= Math.min(aim, this.#room)) return label;
    const least = this.#least.get(label) ?? {
      whole: narrowest(label, this.measure, Break.space),
      broken: narrowest(label, this.measure),
    };
    this.#least.set(label, least);
    const leeway = WRAPS[wrap]?.[1] ?? 0;
    const width = Math.max(aim, least.whole <= aim + leeway ? least.whole : least.broken);
    return wrapEvenly(label, Math.min(width, this.#room), this.measure);
  }
}
