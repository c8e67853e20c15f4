import { type Optimum, optimise } from './simplex.ts';

/** Positions on a line, related by their differences and solved exactly. Variable 0 is the origin. */
export class Constraints {
  readonly #arcs = { tail: [] as number[], head: [] as number[], gap: [] as number[], weight: [] as number[] };
  #count = 1;

  variable(): number {
    return this.#count++;
  }

  /** `to` lies at least `gap` past `from`: always or, with a weight, at that cost for each unit short. */
  apart(from: number, to: number, gap: number, weight = Number.POSITIVE_INFINITY): void {
    this.#arcs.tail.push(from);
    this.#arcs.head.push(to);
    this.#arcs.gap.push(gap);
    this.#arcs.weight.push(weight);
  }

  /** `to` lies at most `gap` past `from`. */
  within(from: number, to: number, gap: number, weight?: number): void {
    this.apart(to, from, -gap, weight);
  }

  /** `to` would lie exactly `gap` past `from`. */
  near(from: number, to: number, gap: number, weight: number): void {
    this.apart(from, to, gap, weight);
    this.within(from, to, gap, weight);
  }

  /** Of all the cheapest solutions, the one with every position as low as it can be. */
  lowest(): number[] {
    return this.#extreme(optimise(this.#count, this.#arcs), -1);
  }

  /**
   * The mean of the lowest and the highest of the cheapest solutions, which centres whatever is free to move. Rounding
   * every position down keeps every whole-numbered constraint.
   */
  centred(): number[] {
    const optimum = optimise(this.#count, this.#arcs);
    const highest = this.#extreme(optimum, 1);
    return this.#extreme(optimum, -1).map((low, at) => Math.floor((low + (highest[at] ?? low)) / 2));
  }

  /** Moves each position as far as complementary slackness allows, which is a shortest-path problem over the slacks. */
  #extreme({ position, flow }: Optimum, direction: 1 | -1): number[] {
    const { tail, head, gap, weight } = this.#arcs;
    const first = new Array<number>(this.#count).fill(-1);
    const steps: { to: number; slack: number; next: number }[] = [];
    const bound = (lower: number, upper: number, slack: number): void => {
      const from = direction < 0 ? lower : upper;
      first[from] = steps.push({ to: direction < 0 ? upper : lower, slack, next: first[from] ?? -1 }) - 1;
    };
    for (let arc = 0; arc < tail.length; arc++) {
      const from = tail[arc] ?? 0;
      const to = head[arc] ?? 0;
      const slack = (position[to] ?? 0) - (position[from] ?? 0) - (gap[arc] ?? 0);
      if (flow[arc] !== weight[arc]) bound(from, to, slack);
      if (flow[arc] !== 0) bound(to, from, -slack);
    }
    const play = new Array<number>(this.#count).fill(Number.POSITIVE_INFINITY);
    const queued = new Array<boolean>(this.#count).fill(false);
    play[0] = 0;
    const queue = [0];
    for (const from of queue) {
      queued[from] = false;
      for (let at = first[from] ?? -1; at >= 0; ) {
        const { to, slack, next } = steps[at] ?? { to: 0, slack: 0, next: -1 };
        at = next;
        const reach = (play[from] ?? 0) + slack;
        if (reach >= (play[to] ?? 0)) continue;
        play[to] = reach;
        if (!queued[to]) queue.push(to);
        queued[to] = true;
      }
    }
    return play.map((room, at) => (position[at] ?? 0) - (position[0] ?? 0) + direction * room);
  }
}
