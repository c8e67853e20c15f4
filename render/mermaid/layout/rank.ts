// Ranks the members of each scope so that edges are as short as they can be (Gansner et al.).
import { Constraints } from './constraints.ts';
import type { Route } from './cycles.ts';
import type { Member } from './nest.ts';

/** The part of a route that lies in one scope. A missing end is the scope's own border. */
export interface Leg {
  readonly route: Route;
  readonly scope: Member;
  readonly from: Member | undefined;
  readonly to: Member | undefined;
}

export interface Ranking {
  readonly ranks: ReadonlyMap<Member, number>;
  /** By route, from its upper end to its lower. */
  readonly legs: readonly (readonly Leg[])[];
}

const LONGEST_EDGE = 6;

export function legsOf(route: Route): Leg[] {
  const { scope, upper, lower } = route;
  const legs: Leg[] = [];
  for (let at = upper.path.length - 1; at > 0; at--) {
    legs.push({ route, scope: upper.path[at - 1] ?? scope, from: upper.path[at], to: undefined });
  }
  legs.push({ route, scope, from: upper.path[0], to: lower.path[0] });
  for (let at = 1; at < lower.path.length; at++) {
    legs.push({ route, scope: lower.path[at - 1] ?? scope, from: undefined, to: lower.path[at] });
  }
  return legs;
}

export function rank(scopes: readonly Member[], routes: readonly Route[]): Ranking {
  const system = new Constraints();
  const variables = new Map<Member | undefined, number>();
  const bottoms = new Map<Member, number>();
  // Every scope counts its ranks from the origin, so one system serves them all.
  for (const scope of scopes) {
    const bottom = system.variable();
    bottoms.set(scope, bottom);
    system.apart(0, bottom, 0);
    system.within(0, bottom, 0, 4);
    for (const child of scope.children ?? []) {
      const variable = system.variable();
      variables.set(child, variable);
      system.apart(0, variable, 0);
      system.apart(variable, bottom, 0);
    }
  }
  const legs = routes.map(legsOf);
  const pull = ({ route, scope, from, to }: Leg): void => {
    const upper = variables.get(from) ?? 0;
    const lower = variables.get(to) ?? bottoms.get(scope) ?? 0;
    if (from && to) system.apart(upper, lower, Math.min(route.edge.length, LONGEST_EDGE));
    system.within(upper, lower, 0, from && to && !route.reversed ? 2 : 1);
  };
  for (const all of legs) all.forEach(pull);
  const positions = system.lowest();
  const ranks = new Map<Member, number>();
  for (const [member, variable] of variables) if (member) ranks.set(member, positions[variable] ?? 0);
  return { ranks, legs };
}
