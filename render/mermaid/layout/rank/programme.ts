// A linear programme over differences of whole numbers, which is what ranking is.
import { type Arcs, HARD, optimise } from './simplex.ts';

/** Beyond any real rank, and small enough for V8 to keep an array of whole numbers unboxed. */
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

/** Variable 0 is the origin, and every other lies at or past it. */
export class Programme {
  readonly #arcs = { tail: [] as number[], head: [] as number[], gap: [] as number[], weight: [] as number[] };
  #count = 1;

  variable(): number {
    this.apart(0, this.#count, 0);
    return this.#count++;
  }

  /** `to` lies at least `gap` past `from`: always or, with a weight, at that cost for each unit short. */
  apart(from: number, to: number, gap: number, weight = HARD): void {
    this.#arcs.tail.push(from);
    this.#arcs.head.push(to);
    this.#arcs.gap.push(gap | 0);
    this.#arcs.weight.push(weight | 0);
  }

  /** Each unit by which `to` lies past `from` costs `weight`. */
  shorten(from: number, to: number, weight: number): void {
    this.apart(to, from, 0, weight);
  }

  /** Of the cheapest solutions, the one with every value as low as it can be. Nothing if the constraints form a cycle. */
  solve(): number[] | undefined {
    const arcs = this.#arcs;
    const { tail, head, gap, weight } = arcs;
    const incidence = incidenceOf(this.#count, arcs);
    if (this.#hasCycle(incidence)) return undefined;
    const { position, flow } = optimise(this.#count, arcs);
    // Complementary slackness says how far each value can fall at no cost.
    const play = distances(arcs, incidence, (arc, forward) => {
      const slack = (position[head[arc] ?? 0] ?? 0) - (position[tail[arc] ?? 0] ?? 0) - (gap[arc] ?? 0);
      if (!forward) return flow[arc] === 0 ? UNREACHED : 0 - slack;
      return flow[arc] === weight[arc] ? UNREACHED : slack;
    });
    return play.map((room, at) => (position[at] ?? 0) - (position[0] ?? 0) - room);
  }

  #hasCycle({ first, next }: Incidence): boolean {
    const { head, weight } = this.#arcs;
    const waiting = first.map(() => 0);
    for (const [arc, to] of head.entries()) if (weight[arc] === HARD) waiting[to] = (waiting[to] ?? 0) + 1;
    const sorted = [0];
    for (const from of sorted) {
      for (let entry = first[from] ?? -1; entry >= 0; entry = next[entry] ?? -1) {
        if (entry & 1 || weight[entry >> 1] !== HARD) continue;
        const to = head[entry >> 1] ?? 0;
        waiting[to] = (waiting[to] ?? 0) - 1;
        if (waiting[to] === 0) sorted.push(to);
      }
    }
    return sorted.length < this.#count;
  }
}
