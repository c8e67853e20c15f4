// A programme usually has many cheapest solutions. These pick among them.
import { type Arcs, HARD, type Optimum, optimise } from './simplex.ts';

/** Beyond any real distance, and small enough for V8 to keep an array of whole numbers unboxed. */
const UNREACHED = 2 ** 29;

/** The arcs at each variable, as linked lists. Entry `2a` is arc `a` seen from its tail, and `2a + 1` from its head. */
interface Incidence {
  readonly first: number[];
  readonly next: number[];
}

function incidenceOf(count: number, { tail, head }: Arcs): Incidence {
  const first = new Array<number>(count).fill(-1);
  const next = new Array<number>(2 * tail.length);
  for (let entry = 0; entry < next.length; entry++) {
    const variable = (entry & 1 ? head : tail)[entry >> 1] ?? 0;
    next[entry] = first[variable] ?? -1;
    first[variable] = entry;
  }
  return { first, next };
}

/** Shortest paths from variable 0, over steps that may be negative (Bellman and Ford, with a queue). */
function distances(
  { tail, head }: Arcs,
  { first, next }: Incidence,
  lengthOf: (arc: number, forward: boolean) => number,
): number[] {
  const distance = new Array<number>(first.length).fill(UNREACHED);
  const queued = new Array<boolean>(first.length).fill(false);
  distance[0] = 0;
  const queue = [0];
  // Most steps have no length. Following those at once spares most second visits.
  const urgent: number[] = [];
  for (let turn = 0; turn < queue.length || urgent.length > 0; ) {
    const from = urgent.pop() ?? queue[turn++] ?? 0;
    queued[from] = false;
    for (let entry = first[from] ?? -1; entry >= 0; entry = next[entry] ?? -1) {
      const to = (entry & 1 ? tail : head)[entry >> 1] ?? 0;
      const length = lengthOf(entry >> 1, (entry & 1) === 0);
      const reach = (distance[from] ?? 0) + length;
      if (length === UNREACHED || reach >= (distance[to] ?? 0)) continue;
      distance[to] = reach;
      if (length === 0) urgent.push(to);
      else if (!queued[to]) queue.push(to);
      queued[to] = true;
    }
  }
  return distance;
}

/** Moves each position as far as complementary slackness allows. */
function extreme(arcs: Arcs, incidence: Incidence, { position, flow }: Optimum, upward: boolean): number[] {
  const { tail, head, gap, weight } = arcs;
  const play = distances(arcs, incidence, (arc, forward) => {
    const slack = (position[head[arc] ?? 0] ?? 0) - (position[tail[arc] ?? 0] ?? 0) - (gap[arc] ?? 0);
    if (forward === upward) return flow[arc] === 0 ? UNREACHED : 0 - slack;
    return flow[arc] === weight[arc] ? UNREACHED : slack;
  });
  return play.map((room, at) => (position[at] ?? 0) - (position[0] ?? 0) + (upward ? room : 0 - room));
}

/** The lowest positions that keep every hard constraint, whatever they cost. */
export function packed(count: number, arcs: Arcs): number[] {
  const lengthOf = (arc: number, forward: boolean): number =>
    forward && arcs.weight[arc] === HARD ? 0 - (arcs.gap[arc] ?? 0) : UNREACHED;
  return distances(arcs, incidenceOf(count, arcs), lengthOf).map((distance) => 0 - distance);
}

/** Of the cheapest solutions, the one with every position as low as it can be. */
export function lowest(count: number, arcs: Arcs): number[] {
  return extreme(arcs, incidenceOf(count, arcs), optimise(count, arcs), false);
}

/**
 * The mean of the lowest and the highest of the cheapest solutions, which centres whatever is free to move. Rounding
 * every position down keeps every whole-numbered constraint.
 */
export function centred(count: number, arcs: Arcs): number[] {
  const optimum = optimise(count, arcs);
  const incidence = incidenceOf(count, arcs);
  const highest = extreme(arcs, incidence, optimum, true);
  return extreme(arcs, incidence, optimum, false).map((low, at) => (low + (highest[at] ?? low)) >> 1);
}
