import type { Bundle, Bundles } from './bundle.ts';
import type { Route } from './cycles.ts';
import type { Member } from './nest.ts';
import type { Leg } from './rank.ts';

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

function stretchesOf(legs: readonly Leg[], route: Route, shared: Bundle | undefined): Stretch[] {
  const fromAbove = shared?.side === 'upper';
  const hasOwnLabel = route.edge.label.length > 0 && !shared?.speaker;
  const middle = legs.findIndex(({ scope }) => scope === route.scope);
  // A label stands by its edge's source, unless the edge shares its line there. A common label stands on that line.
  const speaks = shared?.speaker === route;
  const labelled = hasOwnLabel ? middle : speaks ? (fromAbove ? 0 : legs.length - 1) : -1;
  const early = shared ? fromAbove === speaks : !route.reversed;
  return legs.map(({ scope, from, to }, at) => {
    const alone = !shared || (hasOwnLabel && (fromAbove ? at > middle : at < middle));
    const lane = isHidden(route) ? undefined : alone ? route.index : shared.lane;
    const label = at !== labelled ? undefined : early ? 'early' : 'late';
    return { route, scope, from, to, lane, label, branches: hasOwnLabel && !alone };
  });
}

/** Every leg's lane and label, by scope. */
export function assignLanes(legs: readonly (readonly Leg[])[], bundles: Bundles): Map<Member, Stretch[]> {
  const byScope = new Map<Member, Stretch[]>();
  for (const all of legs) {
    const route = all[0]?.route;
    for (const stretch of route ? stretchesOf(all, route, bundles.get(route)) : []) {
      if (!byScope.get(stretch.scope)?.push(stretch)) byScope.set(stretch.scope, [stretch]);
    }
  }
  return byScope;
}
