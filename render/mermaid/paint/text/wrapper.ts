import { Breakable } from '../../../text/breakable.ts';
import { Break } from '../../../text/breaks.ts';
import { type Line, type Measure, widest } from '../../../text/span.ts';
import type { Label } from '../../source/label.ts';

const WHOLE = Number.POSITIVE_INFINITY;

/** A gentle wrap makes about so many lines of one, at the most. More would be a tower of single words. */
const MOST_LINES = 3;

/**
 * The ways to wrap a label, from roomy to cramped: the width aimed for, and how far past it an identifier or a path may
 * stick out before it is broken at its punctuation and humps.
 */
const WRAPS = [
  [56, WHOLE],
  [36, WHOLE],
  [28, WHOLE],
  [22, WHOLE],
  [18, WHOLE],
  [15, WHOLE],
  [12, WHOLE],
  [18, 6],
  [14, 0],
  [10, 0],
  [4, 0],
] as const;

export const WRAP_COUNT = WRAPS.length;
/** The last that spares identifiers. */
export const LAST_GENTLE_WRAP = 6;

/** Wraps the labels of one graph. Only a word wider than `room` is broken in the middle. */
export class Wrapper {
  readonly measure: Measure;
  readonly #room: number;
  readonly #parts = new Map<Label, Breakable[]>();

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
    const parts = this.#parts.get(label) ?? label.map((line) => new Breakable(line, this.measure));
    this.#parts.set(label, parts);
    const least = (kind: number): number => parts.reduce((most, part) => Math.max(most, part.widestPiece(kind)), aim);
    const whole = Math.max(
      least(Break.space),
      wrap <= LAST_GENTLE_WRAP ? Math.min(this.aim(2), Math.ceil(widest(label, this.measure) / MOST_LINES)) : 0,
    );
    const width = Math.min(this.#room, whole <= aim + (WRAPS[wrap]?.[1] ?? 0) ? whole : least(Break.digit));
    const lines: Line[] = [];
    for (const part of parts) for (const line of part.evenly(width)) lines.push(line);
    return lines;
  }
}
