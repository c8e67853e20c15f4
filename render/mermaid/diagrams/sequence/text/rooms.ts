import { Break } from '../../../../text/breaks.ts';
import { type Line, type Measure, widest } from '../../../../text/span.ts';
import { narrowest, wrapAll, wrapEvenly } from '../../../../text/wrap.ts';
import type { Label } from '../../../source/label.ts';
import type { Extent } from '../extent.ts';
import { CLEARANCE } from './columns.ts';

/** Somewhere that a label could go. */
export interface Room extends Extent {
  /** What it costs to go there, in rows: a label does better to be this much taller elsewhere. */
  readonly cost: number;
}

export interface Fitted<Place extends Room> {
  readonly room: Place;
  readonly lines: readonly Line[];
  readonly width: number;
}

/** The costs of running over one more lifeline, and of breaking an identifier or a path. */
const COVER = 1.4;
const SPLIT = 1.7;
const MOST_COVERED = 3;

/** The lifelines, and the columns that the frames around a step leave to it. */
export interface Lanes extends Extent {
  readonly xs: readonly number[];
}

/** The room between two lifelines. Beyond the outermost ones it reaches to the bounds. */
export function between({ xs, left, right }: Lanes, from: number, to: number, cost: number): Room {
  return {
    left: Math.max(left, (xs[from] ?? Number.NEGATIVE_INFINITY) + CLEARANCE),
    right: Math.min(right, (xs[to] ?? Number.POSITIVE_INFINITY) - CLEARANCE),
    cost,
  };
}

/** The room between two lifelines, then the wider ones that come of running over their neighbours. */
export function widening(lanes: Lanes, from: number, to: number, toward: 'left' | 'right' | 'either'): Room[] {
  const rooms: Room[] = [];
  for (let covered = 0; covered <= MOST_COVERED; covered++) {
    for (let leftward = 0; leftward <= covered; leftward++) {
      const rightward = covered - leftward;
      if ((toward === 'left' && rightward > 0) || (toward === 'right' && leftward > 0)) continue;
      if (from - leftward < -1 || to + rightward > lanes.xs.length) continue;
      rooms.push(between(lanes, from - leftward, to + rightward, covered * COVER + leftward / 10));
    }
  }
  const cost = (MOST_COVERED + 1) * COVER;
  return [...rooms, between(lanes, toward === 'right' ? from : -1, toward === 'left' ? to : lanes.xs.length, cost)];
}

/**
 * Wraps a label in the room where it costs least, its own rows included. `frame` is what its border takes of a room.
 * Only in the widest room may a word be broken.
 */
export function wrapCheapest<Place extends Room>(
  label: Label,
  rooms: readonly Place[],
  widestRoom: Place,
  measure: Measure,
  { frame = 0, leastRows = 0 }: { frame?: number; leastRows?: number } = {},
): Fitted<Place> {
  const whole = widest(label, measure);
  const widthOf = ({ left, right }: Extent): number => right - left + 1 - frame;
  let pieces: { word: number; identifier: number } | undefined;
  let best = { room: widestRoom, cost: Number.POSITIVE_INFINITY };
  for (const room of [...rooms, widestRoom]) {
    const width = widthOf(room);
    if (width < 1 || room.cost + Math.max(leastRows, label.length, Math.floor(whole / (width + 1)) + 1) >= best.cost)
      continue;
    let cost = room.cost + Math.max(leastRows, label.length);
    if (whole > width) {
      pieces ??= { word: narrowest(label, measure), identifier: narrowest(label, measure, Break.space) };
      if (pieces.word > width) continue;
      const rows = wrapAll(label, width, measure).length;
      cost = room.cost + Math.max(leastRows, rows) + (pieces.identifier > width ? SPLIT : 0);
    }
    if (cost < best.cost) best = { room, cost };
  }
  const lines = wrapEvenly(label, widthOf(best.room), measure);
  return { room: best.room, lines, width: widest(lines, measure) };
}

/** Where something `width` wide starts, as near to `wanted` as the room allows. */
export function within({ left, right }: Extent, width: number, wanted: number): number {
  return Math.max(left, Math.min(wanted, right - width + 1));
}
