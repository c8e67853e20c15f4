// Takes each block, a run of vertices one under another, out of its rows and puts it back where it costs least (after
// Bachmaier et al., "Global k-Level Crossing Reduction"). This moves a long edge from one margin to the other, which
// sweeps cannot, since every step on the way makes things worse.
import { type EndName, otherEnd } from '../rank/edge.ts';
import { CROSSING, handFromRail, inTheWay, WRONG_SIDE, weightOf } from './crossings.ts';
import {
  clusterAfter,
  isFree,
  isWall,
  type LayeredGraph,
  marginOf,
  type Path,
  renumber,
  type Segment,
  type Vertex,
} from './layered-graph.ts';

/** An edge that passes rows should meet a side of its box. Missing that is bad, but not as bad as a crossing. */
const NO_FREE_SIDE = CROSSING - 1;
/** Two lines at one side make a box taller, and are better one to each side. */
const SHARED_SIDE = 0.5;
/** A line that passes a frame at its left would come between the margin and its title. */
const BEFORE_TITLE = 0.05;
/** A line that changes from one margin to the other crosses nothing, but runs right across the picture. */
const OTHER_MARGIN = CROSSING - 1;
/** Less than anything else, so that a block moves only for a gain. */
const MOVE = 0.01;
const NEVER = Number.POSITIVE_INFINITY;
const NO_SEGMENTS: readonly Segment[] = [];

/** Every vertex that may move is in one block. */
export function blocksOf({ vertices, attachments, layering }: LayeredGraph): Vertex[][] {
  const held = new Set(attachments.flatMap(({ vertex, host }) => [vertex, host]));
  const moves = (vertex: Vertex): boolean =>
    !isWall(vertex) && !held.has(vertex) && !(vertex.member && layering.hung.has(vertex.member));
  const next = (vertex: Vertex, end: EndName): Vertex | undefined => {
    const all = vertex[end];
    const segment =
      all.length === 1 ? all[0] : vertex.kind === 'dummy' ? all.find((one) => one[end].kind === 'dummy') : undefined;
    return segment && moves(segment[end]) ? segment[end] : undefined;
  };
  const mutual = (vertex: Vertex, end: EndName): Vertex | undefined => {
    const other = next(vertex, end);
    return other && next(other, otherEnd(end)) === vertex ? other : undefined;
  };
  const blocks: Vertex[][] = [];
  for (const first of vertices) {
    if (!moves(first) || mutual(first, 'upper')) continue;
    const block = [];
    for (let at: Vertex | undefined = first; at; at = mutual(at, 'lower')) block.push(at);
    blocks.push(block);
  }
  return blocks;
}

/** The positions of the first box or stacked frame of a row, and of the last. */
function boxRange(row: readonly Vertex[], { layering }: LayeredGraph): [first: number, last: number] {
  const isSolid = ({ kind, cluster }: Vertex): boolean =>
    kind === 'box' || (layering.margins.size > 0 && cluster.framed);
  return [row.findIndex(isSolid), row.findLastIndex(isSolid)];
}

/** -1 for a gap before all the boxes of a row, 1 for one after them all, and else 0. */
const sideOfBoxes = (gap: number, [first, last]: readonly [number, number]): number =>
  first < 0 ? 0 : gap <= first ? -1 : gap > last ? 1 : 0;

/** Adds what a flat edge in its row makes each gap cost a vertex, which may be one of its ends. */
function addFlat(costs: number[], { upper, lower }: Path, vertex: Vertex, row: readonly Vertex[]): void {
  const other = vertex === upper ? lower : vertex === lower ? upper : undefined;
  if (!other) {
    for (let gap = Math.min(upper.position, lower.position) + 1; gap <= Math.max(upper.position, lower.position); gap++)
      costs[gap] = (costs[gap] ?? 0) + inTheWay(vertex);
    return;
  }
  for (const step of [-1, 1]) {
    let passed = 0;
    for (let at = other.position + step, next = row[at]; next; at += step, next = row[at]) {
      const gap = step > 0 ? at + 1 : at;
      if (next !== vertex) passed += inTheWay(next);
      costs[gap] = (costs[gap] ?? 0) + passed;
    }
  }
}

export class Sifter {
  readonly #graph: LayeredGraph;
  /** Room for a number at each gap of a row, used again for every vertex. */
  readonly #best: number[];
  readonly #balance: number[];

  constructor(graph: LayeredGraph) {
    this.#graph = graph;
    const gaps = graph.rows.reduce((most, { length }) => Math.max(most, length + 1), 0);
    this.#best = new Array<number>(gaps).fill(NEVER);
    this.#balance = new Array<number>(gaps).fill(0);
  }

  /** Finds the best gap for each vertex by dynamic programming, from the top down. Says whether any moved. */
  sift(block: readonly Vertex[]): boolean {
    const { rows } = this.#graph;
    if (block.every(({ row }) => (rows[row]?.length ?? 0) < 2)) return false;
    const choices: number[][] = [];
    let totals: number[] = [];
    for (const [at, vertex] of block.entries()) {
      const above = block[at - 1];
      const costs = this.#gapCosts(vertex, above, block[at + 1]);
      if (above) choices.push(this.#addBestAbove(costs, totals, above, vertex));
      totals = costs;
    }
    let gap = totals.indexOf(Math.min(...totals));
    let moved = false;
    for (let at = block.length - 1; at >= 0; at--) {
      const vertex = block[at];
      const row = vertex && rows[vertex.row];
      if (row && gap !== vertex.position) {
        row.splice(vertex.position, 1);
        row.splice(gap > vertex.position ? gap - 1 : gap, 0, vertex);
        renumber(row);
        moved = true;
      }
      gap = choices[at - 1]?.[gap] ?? 0;
    }
    return moved;
  }

  /** Gap `g` lies before the vertex at position `g`. Counts all but the segments within the block. */
  #gapCosts(vertex: Vertex, above: Vertex | undefined, below: Vertex | undefined): number[] {
    const row = this.#graph.rows[vertex.row] ?? [];
    const costs: number[] = [];
    for (let gap = 0; gap <= row.length; gap++) {
      const before = row[gap - 1];
      const isHome = before ? clusterAfter(before) === vertex.cluster : !vertex.cluster.parent;
      costs.push(!isHome || before === vertex ? NEVER : gap === vertex.position ? 0 : MOVE);
    }
    for (const flat of this.#graph.flats) if (flat.upper.row === vertex.row) addFlat(costs, flat, vertex, row);
    for (const box of vertex.kind === 'dummy' && this.#graph.layering.hung.size > 0 ? row : []) {
      const hand = handFromRail(box, vertex, this.#graph);
      for (let gap = 0; hand && gap <= row.length; gap++)
        if ((gap > box.position ? -1 : 1) !== hand) costs[gap] = (costs[gap] ?? 0) + WRONG_SIDE;
    }
    if (vertex.kind === 'dummy') {
      const frame = row.findLast(
        ({ kind, cluster }) => kind === 'left' && cluster.framed && cluster.parent === vertex.cluster,
      );
      const isBefore = marginOf(vertex, this.#graph) === -1;
      for (let gap = 0; frame && gap <= row.length; gap++)
        if (gap > frame.position === isBefore) costs[gap] = (costs[gap] ?? 0) + BEFORE_TITLE;
    }
    for (const segment of vertex.upper) if (segment.upper !== above) this.#addSegment(costs, segment, 'upper', above);
    for (const segment of vertex.lower) if (segment.lower !== below) this.#addSegment(costs, segment, 'lower', below);
    return costs;
  }

  /** For a segment whose end `fixed` stays where it is. `moving` is the block's own vertex in that row. */
  #addSegment(costs: number[], segment: Segment, fixed: EndName, moving: Vertex | undefined): void {
    const own = segment[otherEnd(fixed)];
    const anchor = segment[fixed];
    const weight = weightOf(segment);
    // Only differences between gaps matter, so it is enough to follow the change as the vertex passes each other one.
    let cost = 0;
    for (const other of this.#graph.rows[own.row] ?? []) {
      for (const theirs of other === own ? NO_SEGMENTS : other[fixed]) {
        if (theirs[fixed] !== moving)
          cost += Math.sign(theirs[fixed].position - anchor.position) * weight * weightOf(theirs);
      }
      costs[other.position + 1] = (costs[other.position + 1] ?? 0) + cost;
    }
    if (own.kind === 'dummy' && anchor.kind !== 'dummy') this.#addSideCosts(costs, segment, fixed);
  }

  #addSideCosts(costs: number[], segment: Segment, fixed: EndName): void {
    const near = otherEnd(fixed);
    const box = segment[fixed];
    const others = box[near]
      .filter((one) => one !== segment && one[near].kind !== 'dummy')
      .map((one) => one[near].position);
    if (others.length === 0 || segment.edges.some((edge) => this.#graph.layering.hung.has(edge[near].member))) return;
    const isTaken = (hand: number): boolean =>
      this.#graph.attachments.some(
        (one) =>
          (one.host === box && one.hand === hand && !isFree(one, this.#graph)) ||
          (one.vertex === box && one.hand === -hand),
      );
    const [first, last] = [isTaken(-1) ? -1 : Math.min(...others), isTaken(1) ? NEVER : Math.max(...others)];
    for (let gap = first + 1; gap <= last && gap < costs.length; gap++) costs[gap] = (costs[gap] ?? 0) + NO_FREE_SIDE;
    for (const hand of this.#sidesInUse(box, near)) {
      const [from, to] = hand < 0 ? [0, first] : [last + 1, costs.length - 1];
      for (let gap = from; gap <= to; gap++) costs[gap] = (costs[gap] ?? 0) + SHARED_SIDE;
    }
  }

  /** The sides of a box that lines from its other end will take. `near` is the end that they do not leave by. */
  #sidesInUse(box: Vertex, near: EndName): number[] {
    const far = otherEnd(near);
    const main = box[far].find((one) => one[far].kind !== 'dummy');
    if (!main) return [];
    return box[far]
      .filter((one) => one[far].kind === 'dummy')
      .map((one) => Math.sign(one[far].position - main[far].position));
  }

  /** Adds to each gap's cost the cheapest way to it from the row above, and gives the gaps that those ways come from. */
  #addBestAbove(costs: number[], totals: readonly number[], above: Vertex, vertex: Vertex): number[] {
    const weight = weightOf(above.lower.find(({ lower }) => lower === vertex) ?? { edges: [] });
    const { length } = costs;
    const choices = new Array<number>(length).fill(0);
    const best = this.#best.fill(NEVER, 0, length);
    /** By position in the lower row: the weight of its segments that come from the right of the gap, less the rest. */
    const balance = this.#balance.fill(0, 0, length);
    const upperRow = this.#graph.rows[above.row] ?? [];
    const count = (one: Vertex | undefined, times: number): number => {
      let all = 0;
      for (const segment of one && one !== above ? one.lower : NO_SEGMENTS) {
        if (segment.lower === vertex) continue;
        const { position } = segment.lower;
        balance[position] = (balance[position] ?? 0) + times * weightOf(segment);
        all += weightOf(segment);
      }
      return all;
    };
    for (const one of upperRow) count(one, 1);
    const passes = above.kind === 'dummy' && vertex.kind === 'dummy';
    const [upperBoxes, lowerBoxes] = [
      boxRange(upperRow, this.#graph),
      boxRange(this.#graph.rows[vertex.row] ?? [], this.#graph),
    ];
    let fromLeft = 0;
    for (let from = 0; from < totals.length; from++) {
      if (from > 0) fromLeft += count(upperRow[from - 1], -2);
      const total = totals[from] ?? NEVER;
      for (let gap = 0, crossed = fromLeft; total !== NEVER && gap < length; gap++) {
        const swerves = passes && sideOfBoxes(from, upperBoxes) * sideOfBoxes(gap, lowerBoxes) < 0;
        const cost = total + crossed * weight + (swerves ? OTHER_MARGIN : 0);
        if (cost < (best[gap] ?? 0)) {
          best[gap] = cost;
          choices[gap] = from;
        }
        crossed += balance[gap] ?? 0;
      }
    }
    for (let gap = 0; gap < length; gap++) costs[gap] = (costs[gap] ?? 0) + (best[gap] ?? 0);
    return choices;
  }
}
