// Orders layers and ports for few crossings: barycentre sweeps (Sugiyama, Tagawa and Toda) that descend into each
// scope as they reach it, then swaps of neighbours (Gansner et al.). The source's order is tried first and kept
// unless another is strictly better.
import type { Side } from './bundle.ts';
import { countCrossings } from './crossings.ts';
import {
  eachChannel,
  type Layer,
  type Layered,
  type LayeredGraph,
  type Link,
  type Pin,
  pinsOf,
  type Vertex,
} from './layers.ts';
import { seeded } from './seeded.ts';
import { uncross } from './uncross.ts';

const opposite = (side: Side): Side => (side === 'upper' ? 'lower' : 'upper');

/** Ports can be put in any order, so those of one box count as nearly the same place. */
const PORT_STEP = 1e-4;
/** A line that ties with a box goes now to this side of it and now to that. Boxes that tie keep their order. */
const LEAN = 1e-2;
const MOST_SWEEPS = 8;
/** Links visited in all, for each step of thoroughness, before no further trial is begun. */
const EFFORT = 2500;

/** Sorts by key; whatever has none keeps its slot. */
function sortBy<Item>(items: Item[], keyOf: (item: Item) => number): void {
  if (items.length < 2) return;
  const keys: number[] = [];
  const slots: number[] = [];
  let highest = Number.NEGATIVE_INFINITY;
  let sorted = true;
  for (const item of items) {
    const key = keyOf(item);
    if (!Number.isNaN(key)) slots.push(keys.length);
    if (key < highest) sorted = false;
    else if (key > highest) highest = key;
    keys.push(key);
  }
  if (sorted) return;
  const before = items.slice();
  const order = slots.toSorted((a, b) => (keys[a] ?? 0) - (keys[b] ?? 0));
  for (let at = 0; at < slots.length; at++) items[slots[at] ?? 0] = before[order[at] ?? 0] as Item;
}

class Orderer {
  readonly #graph: LayeredGraph;
  /** By pin: where it lies along its side of a layer. */
  readonly #place: number[];
  /** Every list whose order is being chosen. */
  readonly #lists: unknown[][] = [];
  readonly #retry: number | undefined;
  readonly #weight: (link: Link) => number;
  readonly #below: (bound: number) => number;
  #lean = 0;

  constructor(graph: LayeredGraph, retry: number | undefined) {
    this.#retry = retry;
    // Where a picture is tangled anyway, edges that share a line cross another as one.
    this.#weight = retry === undefined ? ({ routes }) => routes.length : () => 1;
    this.#below = seeded(retry ?? 0);
    this.#graph = graph;
    this.#place = new Array<number>(graph.pins.length).fill(0);
    for (const { layers } of graph.scopes) {
      for (const { vertices } of layers) if (vertices.length > 1) this.#lists.push(vertices);
    }
    for (const { upper, lower } of graph.vertices) {
      if (upper.length > 1) this.#lists.push(upper);
      if (lower.length > 1) this.#lists.push(lower);
    }
  }

  run(thoroughness: number): number {
    const { root, links } = this.#graph;
    if (this.#lists.length === 0) return 0;
    let best = { crossings: Number.POSITIVE_INFINITY, lists: this.#lists, trial: 0 };
    const sweeps = Math.max(2, Math.min(MOST_SWEEPS, (EFFORT * thoroughness) / links.length));
    // A large graph has time for one trial only, so every other retry starts somewhere new.
    const startsShuffled = (this.#retry ?? 0) % 2 === 1;
    let effort = 0;
    for (let trial = 0; trial < 4 * thoroughness && effort < EFFORT * thoroughness && best.crossings > 0; trial++) {
      if (trial > 0 || startsShuffled) this.#shuffle();
      let least = Number.POSITIVE_INFINITY;
      for (let sweep = 0, idle = 0; sweep < sweeps && idle < 3 && best.crossings > 0; sweep++) {
        this.#lean = sweep === 0 ? 0 : sweep % 4 === 1 || sweep % 4 === 2 ? LEAN : -LEAN;
        this.#sweep(root, (sweep + trial) % 2 === 0 ? 'upper' : 'lower');
        let crossings = countCrossings(this.#graph, this.#weight);
        if (crossings > 0 && this.#transpose((left, right) => this.#gain(left, right) > 0))
          crossings = countCrossings(this.#graph, this.#weight);
        if (crossings === 0 && trial === 0 && !startsShuffled) return 0;
        if (crossings < best.crossings) best = { crossings, lists: this.#save(), trial };
        idle = crossings < least ? 0 : idle + 1;
        least = Math.min(least, crossings);
        effort += links.length;
      }
    }
    this.#restore(best.lists);
    if ((best.trial > 0 || startsShuffled) && this.#runsAgainstSource()) for (const list of this.#lists) list.reverse();
    const left = best.crossings && this.#tryOut(() => uncross(this.#graph), best.crossings);
    return this.#tryOut(() => this.#sortSiblings(), left);
  }

  #save(): unknown[][] {
    return this.#lists.map((list) => list.slice());
  }

  #restore(saved: readonly unknown[][]): void {
    for (const [at, list] of this.#lists.entries())
      saved[at]?.forEach((item, slot) => {
        list[slot] = item;
      });
  }

  /** Keeps a change unless it adds crossings, and gives those that are left. */
  #tryOut(change: () => void, crossings: number): number {
    const saved = this.#save();
    change();
    const after = countCrossings(this.#graph, this.#weight);
    if (after > crossings) this.#restore(saved);
    return Math.min(after, crossings);
  }

  /** Puts neighbouring boxes back in source order where that costs no crossing. */
  #sortSiblings(): void {
    const swaps = (left: Vertex, right: Vertex): boolean =>
      left.kind === 'box' &&
      right.kind === 'box' &&
      (left.member?.index ?? 0) > (right.member?.index ?? 0) &&
      this.#gain(left, right) >= 0;
    eachChannel(this.#graph, (upper, lower) => this.#settlePorts(upper, lower, 'upper'));
    for (let pass = 0; pass < MOST_SWEEPS; pass++) if (!this.#transpose(swaps)) break;
  }

  #number(layer: Layer, side: Side, from = 0): number {
    let next = from;
    for (const vertex of layer.vertices) {
      if (vertex.inner) {
        next = this.#number(vertex.inner.border[side], side, next);
        continue;
      }
      let place = next++;
      for (const pin of vertex[side]) {
        this.#place[pin.id] = place;
        place += PORT_STEP;
      }
    }
    return next;
  }

  /** The mean place of whatever these pins are linked to; not a number if that is nothing. */
  #barycentre(pins: readonly Pin[], side: Side): number {
    let sum = 0;
    let count = 0;
    for (const { links } of pins) {
      for (const link of links) sum += this.#place[link[side].id] ?? 0;
      count += links.length;
    }
    return sum / count;
  }

  #pins(vertex: Vertex, side: Side): readonly Pin[] {
    return vertex.inner ? pinsOf(vertex.inner.border[side], side) : vertex[side];
  }

  #sortPorts({ vertices }: Layer, side: Side): void {
    for (const vertex of vertices)
      if (vertex[side].length > 1) sortBy(vertex[side], (pin) => this.#barycentre([pin], side));
  }

  /** Sorts each layer by the one before it, starting from the border on side `from`. */
  #sweep({ layers }: Layered, from: Side): void {
    const byNeighbours = (vertex: Vertex): number =>
      this.#barycentre(this.#pins(vertex, from), from) + (vertex.kind === 'line' ? this.#lean : 0);
    let fixed: Layer | undefined;
    for (const layer of from === 'upper' ? layers : layers.toReversed()) {
      if (fixed) {
        this.#number(fixed, opposite(from));
        sortBy(layer.vertices, byNeighbours);
        for (const { inner } of layer.vertices) {
          if (!inner) continue;
          sortBy(inner.border[from].vertices, byNeighbours);
          this.#sweep(inner, from);
        }
        this.#settlePorts(fixed, layer, from);
      }
      fixed = layer;
    }
  }

  /** Orders the ports on both sides of the channel between `first`, which lies on side `from`, and `second`. */
  #settlePorts(first: Layer, second: Layer, from: Side): void {
    this.#number(second, from);
    this.#sortPorts(first, opposite(from));
    this.#number(first, opposite(from));
    this.#sortPorts(second, from);
    this.#number(second, from);
  }

  /** The crossings saved by putting `right` before `left`. */
  #gain(left: Vertex, right: Vertex): number {
    return this.#gainOn(left, right, 'upper') + this.#gainOn(left, right, 'lower');
  }

  #gainOn(left: Vertex, right: Vertex, side: Side): number {
    let gain = 0;
    const others = this.#pins(right, side);
    for (const pin of this.#pins(left, side)) {
      for (const a of pin.links) {
        for (const other of others) {
          for (const b of other.links) {
            const apart = (this.#place[a[side].id] ?? 0) - (this.#place[b[side].id] ?? 0);
            if (Math.abs(apart) > 0.5) gain += Math.sign(apart) * this.#weight(a) * this.#weight(b);
          }
        }
      }
    }
    return gain;
  }

  /** Swaps the neighbours that should be, and says whether there were any. */
  #transpose(swaps: (left: Vertex, right: Vertex) => boolean): boolean {
    let changed = false;
    for (const { layers } of this.#graph.scopes) {
      for (const layer of layers) {
        const { vertices } = layer;
        let swapped = false;
        for (let at = 1; at < vertices.length; at++) {
          const left = vertices[at - 1];
          const right = vertices[at];
          if (!left || !right || !swaps(left, right)) continue;
          vertices[at - 1] = right;
          vertices[at] = left;
          swapped = true;
        }
        changed ||= swapped;
        if (swapped && layer !== layers[0]) this.#number(layer, 'upper');
        if (swapped && layer !== layers.at(-1)) this.#number(layer, 'lower');
      }
    }
    if (changed) eachChannel(this.#graph, (upper, lower) => this.#settlePorts(upper, lower, 'upper'));
    return changed;
  }

  #shuffle(): void {
    for (const list of this.#lists) {
      for (let at = list.length - 1; at > 0; at--) {
        const other = this.#below(at + 1);
        [list[at], list[other]] = [list[other], list[at]];
      }
    }
  }

  /** Whether the mirror image would keep more siblings in their source order. */
  #runsAgainstSource(): boolean {
    let balance = 0;
    eachChannel(this.#graph, (_, { vertices }) => {
      const indexes = vertices.flatMap(({ member }) => member?.index ?? []);
      for (let at = 1; at < indexes.length; at++) balance += Math.sign((indexes[at] ?? 0) - (indexes[at - 1] ?? 0));
    });
    return balance < 0;
  }
}

/** Sorts the graph's layers and ports in place, and gives the crossings that are left. */
export function order(graph: LayeredGraph, thoroughness: number, retry: number | undefined): number {
  return new Orderer(graph, retry).run(thoroughness);
}
