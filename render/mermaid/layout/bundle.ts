// Decides which edges share a line. An edge joins one bundle at most, so every connected run of lines has a single
// source or a single target, and no edge that the graph lacks can be read into it.
import type { Route, Terminal } from './cycles.ts';
import type { Member } from './nest.ts';

export type Side = 'upper' | 'lower';

export interface Bundle {
  /** The end that the edges share. */
  readonly side: Side;
  /** Unlike the index of any route, so either can name a lane. */
  readonly lane: number;
}

export type Bundles = ReadonlyMap<Route, Bundle>;

export interface BundlingPolicy {
  /** Bundle all that may be, because room is short. */
  readonly eager: boolean;
  isPointed(member: Member): boolean;
}

interface Candidate {
  readonly side: Side;
  readonly pointed: boolean;
  routes: Route[];
}

const farEnd = (route: Route, side: Side): Terminal => (side === 'upper' ? route.lower : route.upper);

/** With a head on both ends or on neither, two branches of a bundle would read as an edge between their far ends. */
function kindOf({ edge, upper, lower }: Route, near: Terminal): string | undefined {
  const oneWay = (upper.end.head === 'none') !== (lower.end.head === 'none');
  if (!oneWay || near.end.label?.length || near.path.length === 0 || edge.style === 'invisible') return undefined;
  return `${edge.style} ${upper.end.head} ${lower.end.head} ${edge.look ? JSON.stringify(edge.look) : ''} ${near.end.id}`;
}

/** Few edges are clearer apart: a label stays by its source, and the middle one of three runs straight. */
function isWorthwhile({ routes, pointed }: Candidate, eager: boolean): boolean {
  if (routes.length < 2) return false;
  if (eager || pointed || routes.length > 3) return true;
  return routes.length === 2 && routes.every(({ edge }) => edge.label.length === 0);
}

export function bundle(routes: readonly Route[], { eager, isPointed }: BundlingPolicy): Bundles {
  const candidates = new Map<string, Candidate>();
  for (const route of routes) {
    for (const side of ['upper', 'lower'] as const) {
      const kind = kindOf(route, route[side]);
      if (kind === undefined || candidates.get(side + kind)?.routes.push(route)) continue;
      candidates.set(side + kind, { side, pointed: isPointed(route[side].member), routes: [route] });
    }
  }
  const bundles = new Map<Route, Bundle>();
  const byNeed = (a: Candidate, b: Candidate): number =>
    Number(b.pointed) - Number(a.pointed) || b.routes.length - a.routes.length;
  for (const [at, candidate] of [...candidates.values()]
    .filter((one) => one.routes.length > 1)
    .sort(byNeed)
    .entries()) {
    // Parallel edges would merge into one, so only the first of them joins.
    const reached = new Set<Member>();
    candidate.routes = candidate.routes.filter((route) => {
      const { member } = farEnd(route, candidate.side);
      return !bundles.has(route) && !reached.has(member) && reached.add(member);
    });
    if (!isWorthwhile(candidate, eager)) continue;
    const shared = { side: candidate.side, lane: -1 - at };
    for (const route of candidate.routes) bundles.set(route, shared);
  }
  return bundles;
}

/** The lane that a route takes at one of its ends. */
export function laneAt(route: Route, side: Side, bundles: Bundles): number {
  const shared = bundles.get(route);
  return shared?.side === side ? shared.lane : route.index;
}
