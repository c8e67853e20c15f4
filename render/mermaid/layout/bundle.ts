// Decides which edges share a line. An edge joins one bundle at most, so every connected run of lines has a single
// source or a single target, and no edge that the graph lacks can be read into it.
import { labelText } from '../source/label.ts';
import type { Route, Terminal } from './cycles.ts';
import type { Member } from './nest.ts';

export const SIDES = ['upper', 'lower'] as const;
export type Side = (typeof SIDES)[number];

export interface Bundle {
  /** The end that the edges share. */
  readonly side: Side;
  /** Unlike the index of any route, so either can name a lane. */
  readonly lane: number;
  /** Where all its edges have the same label, the one that writes it, once, on the shared line. */
  readonly speaker: Route | undefined;
  /** Whether a labelled edge stays in it for as long as it can, to save room. */
  readonly cramped: boolean;
}

export type Bundles = ReadonlyMap<Route, Bundle>;

export interface BundlingPolicy {
  /** Whether a route takes room that is short, and should share a line if it can. */
  isCostly(route: Route): boolean;
  /** Whether room is short. A label that a bundle's edges have in common is then written only once. */
  readonly cramped: boolean;
  /** How many edges one is worth where it has the same label as the rest of its bundle. */
  readonly labelWorth: number;
  isPointed(member: Member): boolean;
}

interface Candidate {
  readonly side: Side;
  readonly pointed: boolean;
  readonly oneLabel: boolean;
  readonly routes: Route[];
}

const farEnd = (route: Route, side: Side): Terminal => (side === 'upper' ? route.lower : route.upper);

/** With a head on both ends or on neither, two branches of a bundle would read as an edge between their far ends. */
function kindOf({ edge, upper, lower }: Route, near: Terminal): string | undefined {
  const oneWay = (upper.end.head === 'none') !== (lower.end.head === 'none');
  if (!oneWay || near.end.label?.length || near.path.length === 0 || edge.style === 'invisible') return undefined;
  // A fork's bar is itself the line that its edges share.
  if (near.member.node?.shape === 'fork') return undefined;
  return `${edge.style} ${upper.end.head} ${lower.end.head} ${edge.look ? JSON.stringify(edge.look) : ''} ${near.end.id}`;
}

function candidatesOf(routes: readonly Route[], { cramped, labelWorth, isPointed }: BundlingPolicy): Candidate[] {
  const candidates = new Map<string, Candidate>();
  const offer = (route: Route, side: Side, key: string, oneLabel: boolean): void => {
    if (candidates.get(key)?.routes.push(route)) return;
    candidates.set(key, { side, oneLabel, pointed: isPointed(route[side].member), routes: [route] });
  };
  const degrees = { upper: new Map<Member, number>(), lower: new Map<Member, number>() };
  for (const { upper, lower } of routes) {
    degrees.upper.set(upper.member, (degrees.upper.get(upper.member) ?? 0) + 1);
    degrees.lower.set(lower.member, (degrees.lower.get(lower.member) ?? 0) + 1);
  }
  for (const route of routes) {
    const { label } = route.edge;
    for (const side of SIDES) {
      if (degrees[side].get(route[side].member) === 1) continue;
      const kind = kindOf(route, route[side]);
      if (kind === undefined) continue;
      offer(route, side, side + kind, false);
      if (cramped && label.length > 0) offer(route, side, `${labelText(label)}\n${side}${kind}`, true);
    }
  }
  const worth = ({ routes: { length }, oneLabel }: Candidate): number => (oneLabel ? labelWorth * length : length);
  return [...candidates.values()]
    .filter((one) => one.routes.length > 1)
    .sort((a, b) => Number(b.pointed) - Number(a.pointed) || worth(b) - worth(a));
}

/** Few edges are clearer apart: a label stays by its source, and the middle one of three runs straight. */
function isWorthwhile(routes: readonly Route[], needed: boolean): boolean {
  if (routes.length < 2) return false;
  return needed || routes.length > 3 || (routes.length === 2 && routes.every(({ edge }) => edge.label.length === 0));
}

export function bundle(routes: readonly Route[], policy: BundlingPolicy): Bundles {
  const bundles = new Map<Route, Bundle>();
  for (const [at, { side, pointed, oneLabel, routes: offered }] of candidatesOf(routes, policy).entries()) {
    // Parallel edges would merge into one, so only the first of them joins.
    const reached = new Set<Member>();
    const members = offered.filter((route) => {
      const { member } = farEnd(route, side);
      return !bundles.has(route) && !reached.has(member) && reached.add(member);
    });
    if (!isWorthwhile(members, pointed || oneLabel || members.filter(policy.isCostly).length > 1)) continue;
    const shared = { side, lane: -1 - at, speaker: oneLabel ? members[0] : undefined, cramped: policy.cramped };
    for (const route of members) bundles.set(route, shared);
  }
  return bundles;
}

/** The lane that a route takes at one of its ends. */
export function laneAt(route: Route, side: Side, bundles: Bundles): number {
  const shared = bundles.get(route);
  return shared?.side === side ? shared.lane : route.index;
}
