import { widest } from '../../../../text/span.ts';
import type { TextContext } from '../../../paint/drawing.ts';
import { endsOf, type Message, type Note, type Sequence, walk } from '../model.ts';
import { type Demand, spaceLanes } from '../spacing.ts';
import { captionOf } from './captions.ts';
import { type Headers, headerChoices, headerDemands } from './headers.ts';

export interface Columns {
  readonly headers: Headers;
  /** The column of each lifeline. */
  readonly xs: readonly number[];
  /** Cells from a frame to the one inside it. */
  readonly inset: number;
}

/** The distance between two lifelines that suits the labels there. */
interface PreferredGap {
  readonly from: number;
  readonly to: number;
  /** Enough for the longest of them to need no wrapping. */
  distance: number;
  /** The sum of their widths times their lines. */
  textArea: number;
}

/** Cells from a lifeline to the far side of a message to itself. */
export const LOOP_REACH = 2;
/** A note's border and padding, on both sides. */
export const NOTE_FRAME = 4;
/** Cells from a lifeline or a frame to the text beside it. */
export const CLEARANCE = 2;
const LEAST_GAP = 3;
const COMFORTABLE_GAP = 8;
const LEAST_ROOM = 12;
const SEARCH_STEPS = 12;

/** The cells that `depth` frames take on either side. */
export function frameMargin(depth: number, inset: number): number {
  return depth === 0 ? 0 : (depth - 1) * inset + CLEARANCE;
}

function nesting({ steps }: Sequence): number {
  let most = 0;
  walk(steps, (step, depth) => {
    if (step.kind === 'block') most = Math.max(most, depth + 1);
  });
  return most;
}

/** `crowded` sends the last lane's messages to itself to its left, where they need no margin. */
function stepDemands(step: Message | Note, width: number, lanes: number, crowded: boolean): Demand[] {
  const beside = (lane: number, side: number, reach: number): Demand => {
    const from = side < 0 ? lane - 1 : lane;
    return { from, to: from + 1, distance: reach + (from < 0 || from + 1 === lanes ? 0 : CLEARANCE) };
  };
  if (step.kind === 'message') {
    const [{ lane: from }, { lane: to }] = endsOf(step);
    if (from < to) return [{ from, to, distance: width + 2 * CLEARANCE - 1 }];
    return [beside(from, crowded && from > 0 && from === lanes - 1 ? -1 : 1, width + LOOP_REACH + CLEARANCE - 1)];
  }
  const { side, first, last } = step;
  const box = width + NOTE_FRAME;
  if (side !== 'over') return [beside(first, side === 'left' ? -1 : 1, box + CLEARANCE - 1)];
  if (first < last)
    return [
      { from: first, to: last, distance: box - 2 * CLEARANCE - 1 },
      beside(first, -1, CLEARANCE),
      beside(last, 1, CLEARANCE),
    ];
  const sides = [beside(first, -1, box >> 1), beside(first, 1, box >> 1)];
  return crowded ? sides.filter(({ from, to }) => from >= 0 && to < lanes) : sides;
}

function preferredGaps(
  { steps, participants }: Sequence,
  { measure }: TextContext,
  inset: number,
  crowded: boolean,
): PreferredGap[] {
  const lanes = participants.length;
  const preferences = new Map<number, PreferredGap>();
  walk(steps, (step, depth) => {
    if (step.kind !== 'message' && step.kind !== 'note') return;
    const caption = captionOf(step, measure);
    for (const demand of stepDemands(step, widest(caption, measure), lanes, crowded)) {
      const { from, to } = demand;
      const distance = demand.distance + (from < 0 || to === lanes ? frameMargin(depth, inset) : 0);
      const key = from * (lanes + 2) + to;
      const preference = preferences.get(key) ?? { from, to, distance: 0, textArea: 0 };
      preference.distance = Math.max(preference.distance, distance);
      preference.textArea += distance * caption.length;
      preferences.set(key, preference);
    }
  });
  return [...preferences.values()];
}

/**
 * Shares out the width. Text of area `a` in a gap `g` takes about `a / g` rows, and the sum of those is least when each
 * gap is in proportion to the square root of its area; the search finds the largest such scale that fits.
 */
function share(
  lanes: number,
  needs: readonly Demand[],
  preferences: readonly PreferredGap[],
  width: number,
): readonly number[] {
  let best = spaceLanes(lanes, needs);
  let [low, high] = [0, Math.sqrt(width) * 4];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const scale = (low + high) / 2;
    const granted = preferences.map((preference) => {
      const fair = Math.max(scale * Math.sqrt(preference.textArea), Math.min(scale * COMFORTABLE_GAP, COMFORTABLE_GAP));
      return { ...preference, distance: Math.min(preference.distance, fair) };
    });
    const spacing = spaceLanes(lanes, [...needs, ...granted]);
    if (spacing.edge < width) [best, low] = [spacing, scale];
    else high = scale;
  }
  return best.xs;
}

function laneDemands(lanes: number, margin: number): Demand[] {
  const gaps = Array.from({ length: lanes - 1 }, (_, from) => ({ from, to: from + 1, distance: LEAST_GAP }));
  const loop = lanes === 1 ? LOOP_REACH : 0;
  return [...gaps, { from: -1, to: 0, distance: margin }, { from: lanes - 1, to: lanes, distance: margin + loop }];
}

/** Chooses the headers and places the lifelines. Returns nothing where even the narrowest headers do not fit. */
export function planColumns(sequence: Sequence, context: TextContext): Columns | undefined {
  const { width } = context;
  const lanes = sequence.participants.length;
  const depth = nesting(sequence);
  const inset = frameMargin(depth, 2) * 8 <= width ? 2 : 1;
  const margin = frameMargin(depth, inset);
  if (width - 2 * margin < LEAST_ROOM) return undefined;
  for (const headers of headerChoices(sequence.participants, context)) {
    const needs = [...laneDemands(lanes, margin), ...headerDemands(headers, context)];
    if (spaceLanes(lanes, needs).edge >= width) continue;
    const roomy = spaceLanes(lanes, [...needs, ...preferredGaps(sequence, context, inset, false)]);
    const xs =
      roomy.edge < width ? roomy.xs : share(lanes, needs, preferredGaps(sequence, context, inset, true), width);
    return { headers, xs, inset };
  }
  return undefined;
}
