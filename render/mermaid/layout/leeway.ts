// Tells whether one more equation can join a system of differences, by pushing a solution along until it holds again or
// the push comes full circle (Ramalingam et al., "Solving Systems of Difference Constraints Incrementally").

interface Bound {
  readonly to: number;
  readonly gap: number;
}

export class Leeway {
  readonly #positions: number[];
  readonly #bounds: Bound[][];

  /** `positions` must keep every bound that `keep` is given. */
  constructor(positions: readonly number[]) {
    this.#positions = positions.slice();
    this.#bounds = positions.map(() => []);
  }

  /** From now on `to` lies at least `gap` past `from`. */
  keep(from: number, to: number, gap: number): void {
    this.#bounds[from]?.push({ to, gap });
  }

  /** Fixes `to` at exactly `gap` past `from` if all else can still hold, and says whether it could. */
  fix(from: number, to: number, gap: number): boolean {
    const short = gap - ((this.#positions[to] ?? 0) - (this.#positions[from] ?? 0));
    if (short !== 0 && !(short > 0 ? this.#push(to, short, from) : this.#push(from, -short, to))) return false;
    this.keep(from, to, gap);
    this.keep(to, from, -gap);
    return true;
  }

  /** Moves `start` on, with all that is in its way. Moves nothing if that would take in `held`. */
  #push(start: number, distance: number, held: number): boolean {
    if (start === held) return false;
    const positions = this.#positions;
    const moved = new Map([[start, (positions[start] ?? 0) + distance]]);
    const queue = [start];
    for (const from of queue) {
      const at = moved.get(from) ?? 0;
      for (const { to, gap } of this.#bounds[from] ?? []) {
        if (at + gap <= (moved.get(to) ?? positions[to] ?? 0)) continue;
        if (to === held) return false;
        moved.set(to, at + gap);
        queue.push(to);
      }
    }
    for (const [variable, at] of moved) positions[variable] = at;
    return true;
  }
}
