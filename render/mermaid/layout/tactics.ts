import type { Prices } from './arrange.ts';

/** The choices that no rule makes well for every graph. A tangled picture is drawn again with others. */
export interface Tactics {
  /** Where they are given, members are arranged so that few lines pass them. */
  readonly arrange?: Prices;
  /** Where a label stands: between the frames that its edge joins, by the end that has fewer edges, or by the lower. */
  readonly labels: 'between' | 'quiet end' | 'lower end';
  /** In choosing which edges share a line: how many edges one is worth where all in its bundle have one label. */
  readonly labelWorth: number;
  /** The share of the room that a row leaves free where a gentle squeeze can see to that, so that lines run straight. */
  readonly spare: number;
  /** Whether a row is folded sooner than give up that room, or need a second row for its labels. */
  readonly sparse?: boolean;
  /**
   * Given for a picture that is drawn again; it varies the search for an order. Such a picture trades symmetry for
   * straight lines.
   */
  readonly retry?: number;
}

export const PLAIN: Tactics = { labels: 'between', labelWorth: 2.5, spare: 0 };

const KEEP_ARROWS: Prices = { turnedArrow: 10, swappedFrames: 0 };
const KEEP_FRAMES: Prices = { turnedArrow: 3, swappedFrames: 6 };
const FREELY: Prices = { turnedArrow: 3, swappedFrames: 0 };

/** Chosen by trying every combination on dense real-world graphs. Those that help most often come first. */
const OPENINGS: readonly Tactics[] = [
  { arrange: KEEP_ARROWS, labels: 'quiet end', labelWorth: 10, spare: 0.3 },
  { arrange: KEEP_FRAMES, labels: 'between', labelWorth: 10, spare: 0.15, sparse: true },
  { labels: 'between', labelWorth: 10, spare: 0.15 },
  { arrange: FREELY, labels: 'quiet end', labelWorth: 10, spare: 0.15 },
  { arrange: KEEP_FRAMES, labels: 'quiet end', labelWorth: 1, spare: 0.15, sparse: true },
  { arrange: KEEP_ARROWS, labels: 'quiet end', labelWorth: 10, spare: 0.3, sparse: true },
  { arrange: FREELY, labels: 'between', labelWorth: 1, spare: 0 },
  { arrange: KEEP_ARROWS, labels: 'lower end', labelWorth: 10, spare: 0.3 },
];

const VARIATIONS: readonly ((best: Tactics) => Partial<Tactics>)[] = [
  ({ labels }) => ({ labels: labels === 'quiet end' ? 'between' : 'quiet end' }),
  ({ labelWorth }) => ({ labelWorth: labelWorth > 1 ? 1 : 10 }),
];

/** The openings come first, then variations on the best so far, and then the best again, with other orders. */
export function tacticsFor(retry: number, best: Tactics): Tactics {
  return { ...(OPENINGS[retry] ?? best), ...VARIATIONS[retry - OPENINGS.length]?.(best), retry };
}
