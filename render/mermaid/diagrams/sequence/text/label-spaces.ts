import { Break } from '../../../../text/breaks.ts';
import { type Line, type Measure, textOf, widest } from '../../../../text/span.ts';
import { narrowest, wrapAll, wrapEvenly } from '../../../../text/wrap.ts';
import type { Label } from '../../../source/label.ts';
import type { HorizontalExtent } from '../extent.ts';
import { CLEARANCE } from './columns.ts';

/** Somewhere that a label could go. */
export interface LabelSpace extends HorizontalExtent {
  /** In rows: the label goes here only if that saves more rows than this. */
  readonly cost: number;
}

export interface Fitted<Place extends LabelSpace> {
  readonly room: Place;
  readonly lines: readonly Line[];
  readonly width: number;
}

/** Costs are in rows. A label that covers a lifeline pays by the columns that it gains, up to a cost for each lifeline. */
const COLUMNS_PER_ROW = 9;
const COVERED_LIFELINE_COST = 1.4;
/** A label is looked for at the left end of its arrow, so running leftward costs this many times more. */
const LEFTWARD_FACTOR = 1.5;
/** The cost of breaking an identifier or a path. */
const BROKEN_WORD_COST = 1.7;
/** What it costs to leave a message's number alone on its row. */
const LONE_NUMBER_COST = 2;
const MOST_COVERED = 5;

/** The lifelines, and the columns that the frames around a step leave to it. */
export interface Lanes extends HorizontalExtent {
  readonly xs: readonly number[];
}

/** The room between two lifelines. Beyond the outermost ones it reaches to the bounds. */
export function between({ xs, left, right }: Lanes, from: number, to: number, cost: number): LabelSpace {
  return {
    left: Math.max(left, (xs[from] ?? Number.NEGATIVE_INFINITY) + CLEARANCE),
    right: Math.min(right, (xs[to] ?? Number.POSITIVE_INFINITY) - CLEARANCE),
    cost,
  };
}

/** The room between two lifelines, then the wider ones that come of running over their neighbours. */
export function candidateSpaces(
  lanes: Lanes,
  from: number,
  to: number,
  toward: 'left' | 'right' | 'either',
): LabelSpace[] {
  const own = between(lanes, from, to, 0);
  const farthest = between(lanes, toward === 'right' ? from : -1, toward === 'left' ? to : lanes.xs.length, 0);
  const price = (columns: number, covered: number): number =>
    Math.min(covered * COVERED_LIFELINE_COST, 0.5 + columns / COLUMNS_PER_ROW);
  const spaces: LabelSpace[] = [];
  const mostLeft = toward === 'right' ? 0 : Math.min(MOST_COVERED, from + 1);
  const mostRight = toward === 'left' ? 0 : Math.min(MOST_COVERED, lanes.xs.length - to);
  for (let leftward = 0; leftward <= mostLeft; leftward++) {
    for (let rightward = 0; rightward <= Math.min(mostRight, MOST_COVERED - leftward); rightward++) {
      const { left, right } = between(lanes, from - leftward, to + rightward, 0);
      const cost =
        price(own.left - left, leftward) * (toward === 'left' ? 1 : LEFTWARD_FACTOR) +
        price(right - own.right, rightward);
      spaces.push({ left, right, cost });
    }
  }
  return [...spaces, { ...farthest, cost: (MOST_COVERED - 1) * COVERED_LIFELINE_COST }];
}

/**
 * Wraps a label in the room where it costs least, its own rows included. `frame` is what its border takes of a room.
 * Only in the widest room may a word be broken.
 */
export function wrapCheapest<Place extends LabelSpace>(
  label: Label,
  spaces: readonly Place[],
  widestSpace: Place,
  measure: Measure,
  { frame = 0, leastRows = 0 }: { frame?: number; leastRows?: number } = {},
): Fitted<Place> {
  const whole = widest(label, measure);
  const widthOf = ({ left, right }: HorizontalExtent): number => right - left + 1 - frame;
  let pieces: { word: number; identifier: number } | undefined;
  let best = { room: widestSpace, cost: Number.POSITIVE_INFINITY };
  for (const room of [...spaces, widestSpace]) {
    const width = widthOf(room);
    if (width < 1 || room.cost + Math.max(leastRows, label.length, Math.floor(whole / (width + 1)) + 1) >= best.cost)
      continue;
    let cost = room.cost + Math.max(leastRows, label.length);
    if (whole > width) {
      pieces ??= { word: narrowest(label, measure, Break.hump), identifier: narrowest(label, measure, Break.space) };
      if (pieces.word > width) continue;
      const rows = wrapAll(label, width, measure);
      const loneNumber = /^\d+\.$/.test(textOf(rows[0] ?? [])) ? LONE_NUMBER_COST : 0;
      cost =
        room.cost + Math.max(leastRows, rows.length) + (pieces.identifier > width ? BROKEN_WORD_COST : 0) + loneNumber;
    }
    if (cost < best.cost) best = { room, cost };
  }
  const lines = wrapEvenly(label, widthOf(best.room), measure);
  return { room: best.room, lines, width: widest(lines, measure) };
}

/** Where something `width` wide starts, as near to `wanted` as the room allows. */
export function within({ left, right }: HorizontalExtent, width: number, wanted: number): number {
  return Math.max(left, Math.min(wanted, right - width + 1));
}
