import type { Bundle, Bundles, Side } from './bundle.ts';
import type { Route } from './cycles.ts';
import type { Extents } from './extents.ts';
import type { Member } from './nest.ts';
import type { Leg } from './rank.ts';
import type { Tactics } from './tactics.ts';

/** A leg with what bundling has settled for it. */
export interface Stretch extends Leg {
  /** Legs in the same lane run as one line. An invisible edge has none. */
  readonly lane: number | undefined;
  /** Whether the edge's label goes just after this leg starts, just before it ends, or elsewhere. */
  readonly label: 'early' | 'late' | undefined;
  /** Whether that label takes the edge out of its bundle, into a lane of its own. */
  readonly branches: boolean;
}

/** An invisible edge has done its work once the ranks are set, unless it has a label to show. */
export function isHidden({ edge }: Route): boolean {
  return edge.style === 'invisible' && edge.label.length === 0;
}

/** The end by which a route's label is to stand, if by either. */
function labelEnd(route: Route, labels: Tactics['labels'], bundles: Bundles, extents: Extents): Side | undefined {
  if (labels === 'between') return undefined;
  if (labels === 'lower end') return 'lower';
  const shared = bundles.get(route);
  if (shared) return shared.side === 'upper' ? 'lower' : 'upper';
  return extents.portCount(route.upper.member, 'lower') < extents.portCount(route.lower.member, 'upper')
    ? 'upper'
    : 'lower';
}

/** The leg that carries a route's label, and where on it. */
function labelSpot(
  legs: readonly Leg[],
  route: Route,
  shared: Bundle | undefined,
  end: Side | undefined,
): { leg: number; early: boolean } {
  const last = legs.length - 1;
  const fromAbove = shared?.side === 'upper';
  if (route.edge.label.length === 0 || (shared?.speaker && shared.speaker !== route)) return { leg: -1, early: true };
  // A common label stands on the common line.
  if (shared?.speaker) return { leg: fromAbove ? 0 : last, early: fromAbove };
  if (end) return end === 'upper' ? { leg: 0, early: true } : { leg: last, early: false };
  // Between frames a label crowds least.
  const middle = legs.findIndex(({ scope }) => scope === route.scope);
  if (shared?.cramped) return { leg: middle, early: !fromAbove };
  // Otherwise it stands by its source; and the answer to a decision does so even inside a frame.
  const isAnswer = route[route.reversed ? 'lower' : 'upper'].member.node?.shape === 'diamond';
  return { leg: isAnswer ? (route.reversed ? last : 0) : middle, early: !route.reversed };
}

function stretchesOf(legs: readonly Leg[], route: Route, shared: Bundle | undefined, end: Side | undefined): Stretch[] {
  const { leg, early } = labelSpot(legs, route, shared, end);
  const hasOwnLabel = leg >= 0 && !shared?.speaker;
  return legs.map(({ scope, from, to }, at) => {
    // A bundled edge runs alone between its own label and the end that it does not share.
    const isPastLabel = at > leg || (at === leg && early);
    const alone = !shared || (hasOwnLabel && isPastLabel === (shared.side === 'upper'));
    const lane = isHidden(route) ? undefined : alone ? route.index : shared.lane;
    const label = at !== leg ? undefined : early ? 'early' : 'late';
    return { route, scope, from, to, lane, label, branches: hasOwnLabel && !alone };
  });
}

/** Every leg's lane and label, by scope. */
export function assignLanes(
  legs: readonly (readonly Leg[])[],
  bundles: Bundles,
  labels: Tactics['labels'],
  extents: Extents,
): Map<Member, Stretch[]> {
  const byScope = new Map<Member, Stretch[]>();
  for (const all of legs) {
    const route = all[0]?.route;
    if (!route) continue;
    for (const stretch of stretchesOf(all, route, bundles.get(route), labelEnd(route, labels, bundles, extents))) {
      if (!byScope.get(stretch.scope)?.push(stretch)) byScope.set(stretch.scope, [stretch]);
    }
  }
  return byScope;
}
