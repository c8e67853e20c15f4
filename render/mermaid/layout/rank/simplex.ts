// Network simplex for a minimum-cost circulation, keeping a strongly feasible tree (Ahuja, Magnanti and Orlin,
// "Network Flows", chapter 11). Its node potentials are the positions that ranking asks for.

/** Arc `a` asks that `position[head[a]] - position[tail[a]]` be at least `gap[a]`, at `weight[a]` a unit of shortfall. */
export interface Arcs {
  readonly tail: readonly number[];
  readonly head: readonly number[];
  readonly gap: readonly number[];
  readonly weight: readonly number[];
}

export interface Optimum {
  readonly position: readonly number[];
  readonly flow: readonly number[];
}

/** The weight of a constraint that must hold. Like every number here it is a small integer, which V8 never boxes. */
export const HARD = 2 ** 29;

const NONE = -1;
/** The state of an arc, which is also the sign of the change in flow that it allows. */
const EMPTY = 1;
const FULL = -1;
const IN_TREE = 0;

const filled = (length: number, value: number): number[] => new Array<number>(length).fill(value);

class Simplex {
  readonly position: number[];
  readonly flow: number[];
  readonly #arcs: Arcs;
  readonly #state: number[];
  readonly #parent: number[];
  /** The arc to the parent. A node with `NONE` hangs from the root by an imaginary arc that never carries flow. */
  readonly #arc: number[];
  readonly #depth: number[];
  readonly #firstChild: number[];
  readonly #nextSibling: number[];
  readonly #previousSibling: number[];
  #cursor = 0;

  constructor(count: number, arcs: Arcs) {
    this.#arcs = arcs;
    this.position = filled(count + 1, 0);
    this.flow = filled(arcs.tail.length, 0);
    this.#state = filled(arcs.tail.length, EMPTY);
    this.#parent = filled(count + 1, NONE);
    this.#arc = filled(count + 1, NONE);
    this.#depth = filled(count + 1, 1);
    this.#firstChild = filled(count + 1, NONE);
    this.#nextSibling = filled(count + 1, NONE);
    this.#previousSibling = filled(count + 1, NONE);
    this.#depth[count] = 0;
    for (let node = 0; node < count; node++) this.#attach(node, count, NONE);
  }

  run(): void {
    for (let arc = this.#entering(); arc !== NONE; arc = this.#entering()) this.#pivot(arc);
  }

  #slack(arc: number): number {
    const { tail, head, gap } = this.#arcs;
    return (this.position[head[arc] ?? 0] ?? 0) - (this.position[tail[arc] ?? 0] ?? 0) - (gap[arc] ?? 0);
  }

  /** The most violated arc of the next block that has one. */
  #entering(): number {
    const total = this.#state.length;
    const block = Math.max(8, Math.floor(Math.sqrt(total) / 2));
    let best = NONE;
    let worst = 0;
    for (let seen = 1; seen <= total; seen++) {
      const arc = this.#cursor;
      this.#cursor = arc + 1 === total ? 0 : arc + 1;
      const state = this.#state[arc];
      const violation = state === IN_TREE ? 0 : state === EMPTY ? this.#slack(arc) : 0 - this.#slack(arc);
      if (violation < worst) {
        worst = violation;
        best = arc;
      }
      if (best !== NONE && seen % block === 0) break;
    }
    return best;
  }

  /** How much more can flow from a node to its parent, or the other way. */
  #spare(node: number, upward: boolean): number {
    const arc = this.#arc[node] ?? NONE;
    if (arc === NONE) return upward ? HARD : 0;
    const flow = this.flow[arc] ?? 0;
    return (this.#arcs.tail[arc] === node) === upward ? (this.#arcs.weight[arc] ?? 0) - flow : flow;
  }

  #push(from: number, apex: number, amount: number): void {
    for (let node = from; node !== apex; node = this.#parent[node] ?? apex) {
      const arc = this.#arc[node] ?? 0;
      this.flow[arc] = (this.flow[arc] ?? 0) + (this.#arcs.tail[arc] === node ? amount : -amount);
    }
  }

  /** Sends flow round the cycle that `entering` closes, and swaps it for the arc that then blocks. */
  #pivot(entering: number): void {
    const { tail, head, weight } = this.#arcs;
    const sign = this.#state[entering] ?? EMPTY;
    const from = (sign === EMPTY ? tail[entering] : head[entering]) ?? 0;
    const to = (sign === EMPTY ? head[entering] : tail[entering]) ?? 0;
    let down = from;
    let downSpare = weight[entering] ?? 0;
    let downNode = NONE;
    let up = to;
    let upSpare = HARD;
    let upNode = NONE;
    // Of the arcs that block, the last one met on the way round from the apex leaves. That rules out cycling.
    while (down !== up) {
      if ((this.#depth[down] ?? 0) >= (this.#depth[up] ?? 0)) {
        const spare = this.#spare(down, false);
        if (spare < downSpare) {
          downSpare = spare;
          downNode = down;
        }
        down = this.#parent[down] ?? up;
      } else {
        const spare = this.#spare(up, true);
        if (spare <= upSpare) {
          upSpare = spare;
          upNode = up;
        }
        up = this.#parent[up] ?? down;
      }
    }
    const amount = Math.min(downSpare, upSpare);
    if (amount > HARD / 2) throw new Error('The constraints of the layout contradict each other.');
    if (amount > 0) {
      this.flow[entering] = (this.flow[entering] ?? 0) + sign * amount;
      this.#push(from, down, -amount);
      this.#push(to, down, amount);
    }
    if (upSpare <= downSpare) this.#exchange(entering, to, from, upNode);
    else if (downNode !== NONE) this.#exchange(entering, from, to, downNode);
    else this.#state[entering] = -sign;
  }

  /** Cuts `top` from its parent and hangs that subtree, re-rooted at `inner`, from `outer`. */
  #exchange(entering: number, inner: number, outer: number, top: number): void {
    const leaving = this.#arc[top] ?? NONE;
    if (leaving !== NONE) this.#state[leaving] = this.flow[leaving] === 0 ? EMPTY : FULL;
    this.#state[entering] = IN_TREE;
    for (let node = inner, parent = outer, arc = entering; parent !== top; ) {
      const oldParent = this.#parent[node] ?? NONE;
      const oldArc = this.#arc[node] ?? NONE;
      this.#detach(node);
      this.#attach(node, parent, arc);
      parent = node;
      node = oldParent;
      arc = oldArc;
    }
    const slack = this.#slack(entering);
    this.#shift(inner, this.#arcs.head[entering] === inner ? 0 - slack : slack);
  }

  #shift(top: number, by: number): void {
    for (let node = top; ; ) {
      this.position[node] = (this.position[node] ?? 0) + by;
      this.#depth[node] = (this.#depth[this.#parent[node] ?? 0] ?? 0) + 1;
      let next = this.#firstChild[node] ?? NONE;
      for (; next === NONE; node = this.#parent[node] ?? top) {
        if (node === top) return;
        next = this.#nextSibling[node] ?? NONE;
      }
      node = next;
    }
  }

  #attach(node: number, parent: number, arc: number): void {
    const sibling = this.#firstChild[parent] ?? NONE;
    this.#parent[node] = parent;
    this.#arc[node] = arc;
    this.#nextSibling[node] = sibling;
    this.#previousSibling[node] = NONE;
    if (sibling !== NONE) this.#previousSibling[sibling] = node;
    this.#firstChild[parent] = node;
  }

  #detach(node: number): void {
    const next = this.#nextSibling[node] ?? NONE;
    const previous = this.#previousSibling[node] ?? NONE;
    if (next !== NONE) this.#previousSibling[next] = previous;
    if (previous !== NONE) this.#nextSibling[previous] = next;
    else this.#firstChild[this.#parent[node] ?? 0] = next;
  }
}

export function optimise(count: number, arcs: Arcs): Optimum {
  const simplex = new Simplex(count, arcs);
  simplex.run();
  return simplex;
}
