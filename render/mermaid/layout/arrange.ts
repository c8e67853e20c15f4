// A folded graph is nearly one column, and every line that passes a member takes room from it. This finds each scope an
// order in which few do: a linear arrangement, by sifting (after Rudell), that may turn edges against the flow at a price.
import { labelText } from '../source/label.ts';
import type { Bundles } from './bundle.ts';
import { meetsMark, type Route } from './cycles.ts';
import type { Member } from './nest.ts';
import { type Leg, legsOf } from './rank.ts';

/** Each member's place among its siblings. */
export type Arrangement = ReadonlyMap<Member, number>;

/** What it costs to depart from the source, where one line that passes one box costs 1. */
export interface Prices {
  readonly turnedArrow: number;
  readonly swappedFrames: number;
}

export interface Arranged {
  readonly arrangement: Arrangement;
  /** Turned so that each runs from an earlier member to a later one. */
  readonly routes: readonly Route[];
}

/** What one line joins in a scope. Members are named by their indexes in the first order. */
interface Net {
  readonly members: number[];
  fromAbove: boolean;
  goesBelow: boolean;
}

/** It costs `price` if `to` comes before `from`. */
interface Preference {
  readonly from: number;
  readonly to: number;
  readonly price: number;
}

interface Problem {
  /** By member: how many boxes it is. */
  readonly sizes: readonly number[];
  readonly nets: readonly Net[];
  readonly preferences: readonly Preference[];
}

const MOST_PASSES = 3;
/** Sifting takes time in the cube of the members, so a scope with more keeps its order. */
const MOST_MEMBERS = 50;
/** An edge with no one direction, or one that goes back already, turns for any gain at all. */
const TOKEN_PRICE = 0.1;
/** Frames with numbers in their titles are stages, and read best in the order that they were written in. */
const STAGE_PRICE = 40;

const isNumbered = ({ group }: Member): boolean => group !== undefined && /\d/.test(labelText(group.label));
const sizeOf = ({ children }: Member): number => children?.reduce((sum, child) => sum + sizeOf(child), 0) ?? 1;

function costOf(order: readonly number[], { sizes, nets, preferences }: Problem): number {
  const slots = order.slice();
  for (let slot = 0; slot < order.length; slot++) slots[order[slot] ?? 0] = slot;
  const change = new Array<number>(order.length + 1).fill(0);
  for (const { members, fromAbove, goesBelow } of nets) {
    let first = fromAbove ? -1 : order.length;
    let last = goesBelow ? order.length : -1;
    for (const member of members) {
      first = Math.min(first, slots[member] ?? 0);
      last = Math.max(last, slots[member] ?? 0);
    }
    if (first === last) continue;
    change[first + 1] = (change[first + 1] ?? 0) + 1;
    change[last] = (change[last] ?? 0) - 1;
  }
  let cost = 0;
  let passing = 0;
  for (let slot = 0; slot < order.length; slot++) {
    passing += change[slot] ?? 0;
    // A ribbon of lines is worse than its lines apart.
    cost += (sizes[order[slot] ?? 0] ?? 0) * passing * Math.sqrt(passing);
  }
  for (const { from, to, price } of preferences) if ((slots[from] ?? 0) > (slots[to] ?? 0)) cost += price;
  return cost;
}

/** Takes each member out in turn, and puts it back where it costs least. */
function sift(problem: Problem): number[] {
  let best = [...problem.sizes.keys()];
  if (best.length > MOST_MEMBERS) return best;
  let least = costOf(best, problem);
  for (let pass = 0, before = Number.POSITIVE_INFINITY; pass < MOST_PASSES && least < before; pass++) {
    before = least;
    for (const member of problem.sizes.keys()) {
      const rest = best.filter((one) => one !== member);
      for (let slot = 0; slot <= rest.length; slot++) {
        const order = rest.toSpliced(slot, 0, member);
        const cost = costOf(order, problem);
        if (cost < least) [best, least] = [order, cost];
      }
    }
  }
  return best;
}

function priceOfTurning(route: Route, price: number): number {
  const { edge, upper, lower, reversed } = route;
  // An invisible edge is there only to put one thing before another; and a start, a fork or an end says where it stands.
  if (edge.style === 'invisible' || (meetsMark(route) && !reversed)) return Number.POSITIVE_INFINITY;
  if (edge.source.head === edge.target.head || reversed) return TOKEN_PRICE;
  // Boxes can stand side by side, which this model does not see, so it overrates what is gained by putting one first.
  return upper.path[0]?.node && lower.path[0]?.node ? 3 * price : price;
}

/** `lanes` is by the index of a route. */
function problemOf(
  members: readonly Member[],
  legs: readonly Leg[],
  lanes: readonly number[],
  prices: Prices,
): Problem {
  const nets = new Map<number | undefined, Net>();
  const preferences: Preference[] = [];
  for (const { route, from: upper, to: lower } of legs) {
    const ends = [upper, lower].flatMap((end) => (end ? members.indexOf(end) : []));
    const net = nets.get(lanes[route.index]) ?? { members: [], fromAbove: false, goesBelow: false };
    if (route.edge.style !== 'invisible') nets.set(lanes[route.index], net);
    net.members.push(...ends);
    net.fromAbove ||= !upper;
    net.goesBelow ||= !lower;
    const [from, to] = ends;
    if (from === undefined || to === undefined) continue;
    preferences.push({ from, to, price: priceOfTurning(route, prices.turnedArrow) });
  }
  const keepInOrder = (frames: Member[], price: number): void => {
    const places = frames.sort((a, b) => a.index - b.index).map((frame) => members.indexOf(frame));
    for (const [at, to] of places.slice(1).entries()) preferences.push({ from: places[at] ?? to, to, price });
  };
  keepInOrder(
    members.filter(({ group }) => group),
    prices.swappedFrames,
  );
  keepInOrder(members.filter(isNumbered), STAGE_PRICE);
  return { sizes: members.map(sizeOf), nets: [...nets.values()], preferences };
}

function turned(route: Route, arrangement: Arrangement): Route {
  const { upper, lower, reversed } = route;
  const [from, to] = [upper, lower].map(({ path: [member] }) => member && arrangement.get(member));
  return from !== undefined && to !== undefined && from > to
    ? { ...route, upper: lower, lower: upper, reversed: !reversed }
    : route;
}

/**
 * Improves on `orders`, in which every route runs forward. Outer scopes must come first in it, since they decide from
 * which side an edge enters an inner one.
 */
export function arrange(
  orders: ReadonlyMap<Member, readonly Member[]>,
  natural: readonly Route[],
  bundles: Bundles,
  prices: Prices,
): Arranged {
  const arrangement = new Map<Member, number>();
  const lanes = natural.map((route) => bundles.get(route)?.lane ?? route.index);
  let routes = natural;
  for (const [scope, members] of orders) {
    const legs = members.length > 1 ? routes.flatMap(legsOf).filter((leg) => leg.scope === scope) : [];
    for (const [at, index] of sift(problemOf(members, legs, lanes, prices)).entries())
      arrangement.set(members[index] ?? scope, at);
    routes = routes.map((route) => (route.scope === scope ? turned(route, arrangement) : route));
  }
  return { arrangement, routes };
}
