// Orders the rows for few crossings: barycentre sweeps (Sugiyama, Tagawa and Toda) and sifting, from several first
// orders. The source's order is tried first, and kept unless another is strictly better.
import { ENDS, type EndName, type Hand, otherEnd } from '../rank/edge.ts';
import type { Spine } from '../rank/spine.ts';
import { seeded } from '../seeded.ts';
import { CROSSING, countCrossings } from './crossings.ts';
import { depthFirstKeys, type Visit } from './depth-first.ts';
import { type Attachment, isFree, isWall, type LayeredGraph, renumber, type Vertex } from './layered-graph.ts';
import { blocksOf, Sifter } from './sift.ts';
import { sortRow } from './sort-row.ts';

/** For each step of thoroughness: the first orders that are tried, and the work after which no more is begun. */
const EFFORT = { trials: 2, work: 60_000 } as const;
/** Sorting one vertex takes about as long as so many steps of sifting. */
const SORT_WORK = 50;
/** Sweeps and sifting seldom gain after so many rounds. */
const MOST_ROUNDS = 4;

export interface Ordering {
  /** Those that are left, where a wall and a rail count for less and for more than an edge. */
  readonly crossings: number;
  /** In vertices visited. */
  readonly work: number;
}

interface Snapshot {
  readonly crossings: number;
  readonly rows: readonly (readonly Vertex[])[];
  readonly hands: readonly Hand[];
}

class Orderer {
  readonly #graph: LayeredGraph;
  readonly #spine: Spine;
  readonly #attachments: Attachment[][];
  readonly #blocks: readonly Vertex[][];
  readonly #sifter: Sifter;
  readonly #siftWork: number;
  readonly #trials: number;
  readonly #most: number;
  #work = 0;

  constructor(graph: LayeredGraph, spine: Spine, thoroughness: number) {
    this.#graph = graph;
    this.#spine = spine;
    this.#attachments = graph.rows.map(() => []);
    for (const attachment of graph.attachments) this.#attachments[attachment.host.row]?.push(attachment);
    this.#most = thoroughness * EFFORT.work;
    this.#trials = thoroughness * EFFORT.trials;
    // A vertex is sifted past every segment of its two channels, and through every pair of gaps.
    const segments = graph.rows.map((row) => row.reduce((total, { lower }) => total + lower.length, 0));
    this.#siftWork = graph.rows.reduce((total, { length }, at) => total + length ** 3 + (segments[at] ?? 0) ** 2, 0);
    this.#blocks = this.#siftWork <= this.#most ? blocksOf(graph) : [];
    this.#sifter = new Sifter(graph);
  }

  run(): Ordering {
    this.#start((items, preferred) => preferred(items));
    let best = this.#improve(true);
    const below = seeded(0);
    const shuffled: Visit = (items) => {
      for (const [at, item] of items.entries()) items[at] = items.splice(below(at + 1), 1, item)[0] ?? item;
      return items;
    };
    const first = best;
    for (let trial = 1; trial <= this.#trials && best.crossings > 0 && this.#work < this.#most; trial++) {
      this.#start(shuffled);
      const found = this.#improve(false);
      if (found.crossings < best.crossings) best = found;
    }
    this.#restore(best);
    if (best !== first && this.#runsAgainstSource()) this.#mirror();
    this.#chooseHands();
    return { crossings: best.crossings / CROSSING, work: this.#work / SORT_WORK };
  }

  #start(visit: Visit): void {
    const keyOf = depthFirstKeys(this.#graph, this.#spine, visit);
    for (const [at, row] of this.#graph.rows.entries()) {
      const attachments = this.#attachments[at] ?? [];
      sortRow(
        row,
        (vertex) => (attachments.some((one) => one.vertex === vertex) ? Number.NaN : keyOf(vertex)),
        attachments,
      );
    }
  }

  /** `gently` moves lines before it moves any box. */
  #improve(gently: boolean): Snapshot {
    if (gently) this.#sift(this.#blocks.filter((block) => block.every(({ kind }) => kind === 'dummy')));
    if (countCrossings(this.#graph) > 0) this.#sift(this.#blocks);
    let best = this.#snapshot();
    for (let round = 0, idle = 0; round < MOST_ROUNDS && idle < 2 && best.crossings > 0; round++) {
      this.#sweep(round % 2 === 0 ? 'upper' : 'lower');
      this.#sift(this.#blocks);
      const found = this.#snapshot();
      idle = found.crossings < best.crossings ? 0 : idle + 1;
      if (idle === 0) best = found;
    }
    return best;
  }

  #sift(blocks: readonly Vertex[][]): void {
    for (
      let round = 0, moved = true;
      moved && round < MOST_ROUNDS && blocks.length > 0 && this.#work < this.#most;
      round++
    ) {
      this.#work += this.#siftWork;
      moved = false;
      for (const block of blocks) moved = this.#sifter.sift(block) || moved;
    }
  }

  /** Sorts each row by the one on side `from` of it. */
  #sweep(from: EndName): void {
    const barycentre = (vertex: Vertex): number =>
      vertex[from].reduce((total, segment) => total + segment[from].position, 0) / vertex[from].length;
    const { rows } = this.#graph;
    for (let step = 1; step < rows.length; step++) {
      const at = from === 'upper' ? step : rows.length - 1 - step;
      sortRow(rows[at] ?? [], barycentre, this.#attachments[at] ?? []);
    }
  }

  #snapshot(): Snapshot {
    this.#work += SORT_WORK * this.#graph.vertices.length;
    const { rows, attachments } = this.#graph;
    return {
      crossings: countCrossings(this.#graph),
      rows: rows.map((row) => row.slice()),
      hands: attachments.map(({ hand }) => hand),
    };
  }

  #restore({ rows, hands }: Snapshot): void {
    for (const [at, row] of rows.entries()) {
      this.#graph.rows[at] = row.slice();
      renumber(row);
    }
    for (const [at, attachment] of this.#graph.attachments.entries()) attachment.hand = hands[at] ?? 1;
  }

  /** A box that may stand on either side of its host takes the one that fewer lines pass or leave by. */
  #chooseHands(): void {
    for (const attachment of this.#graph.attachments) {
      const { vertex, host } = attachment;
      const row = this.#graph.rows[host.row] ?? [];
      if (!isFree(attachment, this.#graph)) continue;
      let balance = 0;
      for (const other of row)
        if (other !== vertex && !isWall(other)) balance += Math.sign(other.position - host.position);
      for (const end of ENDS) {
        const main = host[end].find((one) => one.edges.some((edge) => this.#spine(edge, otherEnd(end)) === 'main'));
        // A fork of equals takes no side, but a return beside it does.
        const forward = main ?? host[end].find(({ edges: [edge] }) => !edge?.isReturn);
        for (const one of forward ? host[end] : [])
          if (main || one.edges[0]?.isReturn)
            balance += 2 * Math.sign(one[end].position - (forward?.[end].position ?? 0));
      }
      attachment.hand = balance > 0 ? -1 : 1;
      sortRow(row, () => Number.NaN, this.#attachments[host.row] ?? []);
    }
  }

  /** Whether the mirror image would keep more boxes in their source order. */
  #runsAgainstSource(): boolean {
    let balance = 0;
    for (const row of this.#graph.rows) {
      const indexes = row.flatMap(({ member }) => member?.index ?? []);
      for (let at = 1; at < indexes.length; at++) balance += Math.sign((indexes[at] ?? 0) - (indexes[at - 1] ?? 0));
    }
    return (
      balance < 0 && this.#graph.layering.hung.size === 0 && this.#graph.attachments.every(({ isFixed }) => !isFixed)
    );
  }

  #mirror(): void {
    for (const attachment of this.#graph.attachments) attachment.hand = -attachment.hand as Hand;
    for (const [at, row] of this.#graph.rows.entries()) {
      const isAttached = (vertex: Vertex): boolean =>
        this.#attachments[at]?.some((one) => one.vertex === vertex) === true;
      sortRow(row, (vertex) => (isAttached(vertex) ? Number.NaN : -vertex.position), this.#attachments[at] ?? []);
    }
  }
}

/** Sorts the graph's rows in place. */
export function order(graph: LayeredGraph, spine: Spine, thoroughness: number): Ordering {
  if (graph.rows.every(({ length }) => length < 2)) return { crossings: 0, work: graph.vertices.length };
  return new Orderer(graph, spine, thoroughness).run();
}
