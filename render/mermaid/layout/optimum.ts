// A programme usually has many cheapest solutions. These pick among them.
import { type Arcs, HARD, type Optimum, optimise } from './simplex.ts';

/** Beyond any real distance, and small enough for V8 to keep an array of whole numbers unboxed. */
const UNREACHED = 2 ** 29;

/** Shortest paths from variable 0 over steps that may be negative (Bellman and Ford, with a queue). */
class Distances {
  readonly #first: number[];
  readonly #next: number[] = [];
  readonly #to: number[] = [];
  readonly #length: number[] = [];

  constructor(count: number) {
    this.#first = new Array<number>(count).fill(-1);
  }

  add(from: number, to: number, length: number): void {
    this.#next.push(this.#first[from] ?? -1);
    this.#length.push(length);
    this.#first[from] = this.#to.push(to) - 1;
  }

  fromOrigin(): number[] {
    const distance = new Array<number>(this.#first.length).fill(UNREACHED);
    const queued = new Array<boolean>(this.#first.length).fill(false);
    distance[0] = 0;
    const queue = [0];
    for (const from of queue) {
      queued[from] = false;
      for (let step = this.#first[from] ?? -1; step >= 0; step = this.#next[step] ?? -1) {
        const to = this.#to[step] ?? 0;
        const reach = (distance[from] ?? 0) + (this.#length[step] ?? 0);
        if (reach >= (distance[to] ?? 0)) continue;
        distance[to] = reach;
        if (!queued[to]) queue.push(to);
        queued[to] = true;
      }
    }
    return distance;
  }
}

/** Moves each position as far as complementary slackness allows. */
function extreme(
  count: number,
  { tail, head, gap, weight }: Arcs,
  { position, flow }: Optimum,
  direction: 1 | -1,
): number[] {
  const play = new Distances(count);
  for (let arc = 0; arc < tail.length; arc++) {
    const from = (direction < 0 ? tail[arc] : head[arc]) ?? 0;
    const to = (direction < 0 ? head[arc] : tail[arc]) ?? 0;
    const slack = (position[head[arc] ?? 0] ?? 0) - (position[tail[arc] ?? 0] ?? 0) - (gap[arc] ?? 0);
    if (flow[arc] !== weight[arc]) play.add(from, to, slack);
    if (flow[arc] !== 0) play.add(to, from, 0 - slack);
  }
  return play
    .fromOrigin()
    .map((room, at) => (position[at] ?? 0) - (position[0] ?? 0) + (direction < 0 ? 0 - room : room));
}

/** The lowest positions that keep every hard constraint, whatever they cost. */
export function packed(count: number, { tail, head, gap, weight }: Arcs): number[] {
  const depth = new Distances(count);
  for (let arc = 0; arc < tail.length; arc++) {
    if (weight[arc] === HARD) depth.add(tail[arc] ?? 0, head[arc] ?? 0, 0 - (gap[arc] ?? 0));
  }
  return depth.fromOrigin().map((distance) => 0 - distance);
}

/** Of the cheapest solutions, the one with every position as low as it can be. */
export function lowest(count: number, arcs: Arcs): number[] {
  return extreme(count, arcs, optimise(count, arcs), -1);
}

/**
 * The mean of the lowest and the highest of the cheapest solutions, which centres whatever is free to move. Rounding
 * every position down keeps every whole-numbered constraint.
 */
export function centred(count: number, arcs: Arcs): number[] {
  const optimum = optimise(count, arcs);
  const highest = extreme(count, arcs, optimum, 1);
  return extreme(count, arcs, optimum, -1).map((low, at) => Math.floor((low + (highest[at] ?? low)) / 2));
}
