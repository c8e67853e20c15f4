// Places on a line, related by least distances. Two places can be tied at a distance, after which they move as one.
// Whether a tie is possible is found by pushing the present solution along until it holds again or the push comes full
// circle (Ramalingam et al., "Solving Systems of Difference Constraints Incrementally").

/** `to` lies at least `gap` past `from`. */
export type Apart = readonly [from: number, to: number, gap: number];

/** A set of places that are tied together. */
interface Block {
  position: number;
  members: number[];
  /** Pairs: a place, and how far past `position` it must lie at the least. */
  arcs: number[];
  /** How many arcs there were when duplicates were last dropped. */
  tidied: number;
  /** In the present search: how far the push has to go before it moves this block. */
  slack: number;
  search: number;
}

export class Constraints {
  readonly #blocks: Block[] = [];
  /** By place: its distance from the position of its block. */
  readonly #offsets: number[] = [];
  #search = 0;
  #reached: Block[] = [];

  constructor(count: number) {
    for (let place = 0; place < count; place++) {
      this.#blocks.push({ position: 0, members: [place], arcs: [], tidied: 0, slack: 0, search: 0 });
      this.#offsets.push(0);
    }
  }

  at(place: number): number {
    return this.#block(place).position + (this.#offsets[place] ?? 0);
  }

  areTied(a: number, b: number): boolean {
    return this.#blocks[a] === this.#blocks[b];
  }

  /** The same for all places that are tied together. */
  blockOf(place: number): object {
    return this.#block(place);
  }

  /** `to` lies at least `gap` past `from`. After `solve`, it must do so already. */
  apart(from: number, to: number, gap: number): void {
    this.#block(from).arcs.push(to, gap + (this.#offsets[from] ?? 0));
  }

  /** Ties two places, whatever the constraints say. For use before `solve`. */
  tie(from: number, to: number, gap: number): void {
    if (this.areTied(from, to)) return;
    this.#block(to).position += this.at(from) + gap - this.at(to);
    this.#merge(from, to);
  }

  /** Finds a first solution, by the method of Bellman and Ford. Says whether there is one. */
  solve(): boolean {
    const queue = this.#blocks.filter(({ members }, place) => members[0] === place);
    const most = queue.length ** 2 + queue.length;
    for (const block of queue) block.search = -1;
    for (let turn = 0; turn < queue.length; turn++) {
      const block = queue[turn] as Block;
      block.search = 0;
      for (let arc = 0; arc < block.arcs.length; arc += 2) {
        const to = block.arcs[arc] ?? 0;
        const short = block.position + (block.arcs[arc + 1] ?? 0) - this.at(to);
        const next = this.#block(to);
        if (short <= 0) continue;
        if (next === block || queue.length > most) return false;
        next.position += short;
        if (next.search === 0) queue.push(next);
        next.search = -1;
      }
    }
    return true;
  }

  /** The distance from `from` to `to` that is nearest to `gap`, of those that they could have. */
  nearest(from: number, to: number, gap: number): number {
    const now = this.at(to) - this.at(from);
    return now + (gap > now ? this.#reach(to, from, gap - now) : -this.#reach(from, to, now - gap));
  }

  /** Brings the distance as near to `gap` as it can be, and gives it. */
  move(from: number, to: number, gap: number): number {
    const now = this.at(to) - this.at(from);
    const nearest = this.nearest(from, to, gap);
    this.#push(Math.abs(nearest - now));
    return nearest;
  }

  /** Adds some least distances if they can all hold, and says whether they could. If not, it may have added some. */
  widen(distances: readonly Apart[]): boolean {
    const isShort = ([from, to, gap]: Apart): boolean => this.at(to) - this.at(from) < gap;
    if (distances.some((one) => isShort(one) && this.nearest(...one) < one[2])) return false;
    for (const one of distances) {
      if (isShort(one) && this.move(...one) < one[2]) return false;
      this.apart(...one);
    }
    return true;
  }

  /** Ties two places as near to `gap` apart as they can be. */
  attract(from: number, to: number, gap: number): void {
    if (this.areTied(from, to)) return;
    this.move(from, to, gap);
    this.#merge(from, to);
  }

  /** Ties two places exactly `gap` apart if they can be, and says whether they are. */
  align(from: number, to: number, gap: number): boolean {
    const now = this.at(to) - this.at(from);
    if (this.areTied(from, to)) return now === gap;
    if (this.nearest(from, to, gap) !== gap) return false;
    this.#push(Math.abs(gap - now));
    this.#merge(from, to);
    return true;
  }

  #block(place: number): Block {
    return this.#blocks[place] as Block;
  }

  /** How much of `distance` the place `pushed` can go forward before it moves `held`. Dijkstra's method, over slacks. */
  #reach(pushed: number, held: number, distance: number): number {
    const search = ++this.#search;
    const [start, goal] = [this.#block(pushed), this.#block(held)];
    this.#reached = [];
    if (distance === 0) return 0;
    start.slack = 0;
    start.search = search;
    const frontier = [start];
    while (frontier.length > 0) {
      let best = frontier.length - 1;
      for (let at = best - 1; at >= 0 && (frontier[best] as Block).slack > 0; at--) {
        if ((frontier[at] as Block).slack < (frontier[best] as Block).slack) best = at;
      }
      const block = frontier[best] as Block;
      frontier[best] = frontier[frontier.length - 1] as Block;
      frontier.pop();
      if (block === goal) return block.slack;
      this.#reached.push(block);
      const { arcs, position, slack } = block;
      for (let arc = 0; arc < arcs.length; arc += 2) {
        const to = arcs[arc] ?? 0;
        const next = this.#block(to);
        const total = slack + next.position + (this.#offsets[to] ?? 0) - position - (arcs[arc + 1] ?? 0);
        if (total >= distance || (next.search === search && total >= next.slack)) continue;
        if (next.search !== search) frontier.push(next);
        next.search = search;
        next.slack = total;
      }
    }
    return distance;
  }

  /** Carries out the push that `#reach` has just tried. */
  #push(distance: number): void {
    for (const block of this.#reached) if (block.slack < distance) block.position += distance - block.slack;
  }

  #merge(a: number, b: number): void {
    const [one, other] = [this.#block(a), this.#block(b)];
    const [large, small] = one.members.length >= other.members.length ? [one, other] : [other, one];
    const shift = small.position - large.position;
    for (const place of small.members) {
      this.#blocks[place] = large;
      this.#offsets[place] = (this.#offsets[place] ?? 0) + shift;
      large.members.push(place);
    }
    for (let arc = 0; arc < small.arcs.length; arc += 2)
      large.arcs.push(small.arcs[arc] ?? 0, (small.arcs[arc + 1] ?? 0) + shift);
    if (large.arcs.length > 2 * large.tidied + 64) this.#tidy(large);
  }

  /** Keeps only the tightest arc to each other block. */
  #tidy(block: Block): void {
    const tightest = new Map<Block, [to: number, gap: number]>();
    for (let arc = 0; arc < block.arcs.length; arc += 2) {
      const [to, gap] = [block.arcs[arc] ?? 0, block.arcs[arc + 1] ?? 0];
      const known = tightest.get(this.#block(to));
      if (!known || gap - (this.#offsets[to] ?? 0) > known[1] - (this.#offsets[known[0]] ?? 0))
        tightest.set(this.#block(to), [to, gap]);
    }
    tightest.delete(block);
    block.arcs = [];
    for (const [to, gap] of tightest.values()) block.arcs.push(to, gap);
    block.tidied = block.arcs.length;
  }
}
