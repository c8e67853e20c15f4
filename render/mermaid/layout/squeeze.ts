// The load of a layer is the least room that it needs across the flow. It does not depend on the layer's order.
import type { Side } from './bundle.ts';
import type { Route } from './cycles.ts';
import type { Extents } from './extents.ts';
import type { Stretch } from './lanes.ts';
import type { Spacing, Squeeze } from './measures.ts';
import type { Member } from './nest.ts';

/** The room at hand, and the mildest squeeze that may be used in it. */
export interface Budget {
  readonly room: number;
  readonly first: number;
  /** How much of the room is left free, where a squeeze milder than `gentle` can see to that. */
  readonly spare: number;
  readonly gentle: number;
  /** Whether a row is folded sooner than use that room, or need a second row for its labels. */
  readonly sparse: boolean;
}

export interface Fit {
  /** The index of a squeeze. */
  readonly step: number;
  readonly load: number;
}

export interface LabelRow {
  readonly routes: readonly Route[];
  readonly wrap: number;
  readonly load: number;
}

/** Between two neighbours in a layer: the mean of what each asks for. */
export const gapBetween = (a: number, b: number): number => Math.floor((a + b) / 2);

export const squeezeAt = ({ squeezes }: Spacing, step: number): Squeeze => squeezes[step] ?? squeezes[0];

export const laneLoad = ({ stroke, laneGap }: Spacing, lanes: number): number => lanes * (stroke + laneGap);

/** The first squeeze that fits, up to `last`; or else that one. */
export function mildest({ room, first, spare, gentle }: Budget, last: number, loadAt: (step: number) => number): Fit {
  for (let step = first; ; step++) {
    const load = loadAt(step);
    if (load <= (step < gentle ? room - spare : room) || step >= last) return { step, load };
  }
}

/** Shares the labels of one channel out among as few rows as hold them, beside `lanes` lines. */
export function fitLabels(stretches: readonly Stretch[], lanes: number, budget: Budget, extents: Extents): LabelRow[] {
  if (stretches.length === 0) return [];
  const { spacing } = extents;
  const base = laneLoad(spacing, lanes + stretches.filter(({ branches }) => branches).length) - spacing.laneGap;
  const loadOf = (routes: readonly Route[], step: number): number =>
    routes.reduce(
      (sum, { edge }) => sum + extents.label(edge, squeezeAt(spacing, step).wrap).across - spacing.stroke,
      base,
    );
  const all = stretches.map(({ route }) => route);
  const shares: Route[][] = [];
  if (mildest(budget, spacing.lastBeforeFolding, (step) => loadOf(all, step)).load <= budget.room) {
    shares.push(all);
  } else {
    for (const route of all) {
      const share = shares.at(-1);
      if (share && loadOf([...share, route], Math.max(budget.first, spacing.whenFolding)) <= budget.room)
        share.push(route);
      else shares.push([route]);
    }
  }
  return shares.map((routes) => {
    const { step, load } = mildest(budget, spacing.squeezes.length - 1, (at) => loadOf(routes, at));
    return { routes, wrap: squeezeAt(spacing, step).wrap, load };
  });
}

/** Fits the wider of a scope's two borders, with the lanes that cross it, the edges that end on it, and the title. */
export function fitBorders(
  scope: Member,
  crossing: Readonly<Record<Side, number>>,
  budget: Budget,
  extents: Extents,
): Fit {
  const { spacing, titleSide } = extents;
  // A title that fits is not wrapped to leave room.
  return mildest({ ...budget, spare: 0 }, spacing.squeezes.length - 1, (step) => {
    const title = extents.title(scope, squeezeAt(spacing, step).wrap).across;
    const loadOf = (side: Side): number =>
      laneLoad(spacing, crossing[side] + extents.portCount(scope, side)) +
      (title && titleSide === side ? title : -spacing.laneGap);
    return Math.max(loadOf('upper'), loadOf('lower'));
  });
}
