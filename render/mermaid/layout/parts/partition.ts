// Shares the edges of a graph out among parts, so that each part is simple and little that belongs together is scattered.
// The search is by threshold accepting (Dueck and Scheuer), on an estimate that needs no layout.
import { seeded } from '../seeded.ts';
import type { Connection, Hypergraph } from './hypergraph.ts';

/** In the units of the nets' prices. */
const PRICE = {
  /** A part that falls into pieces tells no story. */
  piece: 4,
  /** These two are paid on the square of a part's total, times the weight of complexity. */
  load: 0.08,
  cycles: 0.4,
} as const;
const STEPS_PER_CONNECTION = 60;
/** A change for the worse is taken up to this much at first, and up to nothing at last. */
const TOLERANCE = 8;

const ABSENT = -2;
const LEADER = -1;

interface Part {
  readonly connections: readonly Connection[];
  readonly cost: number;
}

/** It is asked thousands of times, so it keeps its tables. */
class Estimator {
  readonly #prices: readonly number[];
  readonly #complexityWeight: number;
  readonly #paid: Uint8Array;
  /** For each end: another of its piece, or that it leads that piece, or is in none. */
  readonly #leaders: Int32Array;

  constructor(prices: readonly number[], complexityWeight: number) {
    this.#complexityWeight = complexityWeight;
    this.#prices = prices;
    this.#paid = new Uint8Array(prices.length);
    this.#leaders = new Int32Array(prices.length);
  }

  partOf(connections: readonly Connection[]): Part {
    return { connections, cost: this.#costOfNets(connections) + this.#costOfShape(connections) };
  }

  #costOfNets(connections: readonly Connection[]): number {
    const paid = this.#paid.fill(0);
    let cost = 0;
    for (const { nets } of connections) {
      for (const net of nets) {
        if (!paid[net]) cost += this.#prices[net] ?? 0;
        paid[net] = 1;
      }
    }
    return cost;
  }

  #costOfShape(connections: readonly Connection[]): number {
    const leaders = this.#leaders.fill(ABSENT);
    let total = 0;
    let pieces = 0;
    let cycles = 0;
    for (const { ends, load } of connections) {
      total += load;
      for (const end of ends) {
        if (leaders[end] !== ABSENT) continue;
        leaders[end] = LEADER;
        pieces++;
      }
      const a = this.#leaderOf(ends[0]);
      const b = this.#leaderOf(ends[1]);
      if (a !== b) {
        leaders[b] = a;
        pieces--;
      } else if (ends[0] !== ends[1]) cycles++;
    }
    return PRICE.piece * pieces + this.#complexityWeight * (PRICE.load * total ** 2 + PRICE.cycles * cycles ** 2);
  }

  #leaderOf(end: number): number {
    const next = this.#leaders[end] ?? LEADER;
    return next < 0 ? end : this.#leaderOf(next);
  }
}

/**
 * Gives at most `count` parts, none of them empty. It starts from the order of the source. The higher
 * `complexityWeight`, from 1, the more boxes it will repeat to make each part simple.
 */
export function partition(
  { connections: all, prices }: Hypergraph,
  count: number,
  complexityWeight: number,
): (readonly Connection[])[] {
  const below = seeded(0);
  const estimator = new Estimator(prices, complexityWeight);
  const parts = Array.from({ length: count }, (_, part) =>
    estimator.partOf(all.filter((_, at) => Math.floor((at * count) / all.length) === part)),
  );
  const steps = STEPS_PER_CONNECTION * all.length;
  for (let step = 0; step < steps; step++) {
    const from = below(count);
    const to = (from + 1 + below(count - 1)) % count;
    const giver = parts[from];
    const taker = parts[to];
    const picked = giver?.connections[below(giver.connections.length)];
    if (!giver || !taker || !picked) continue;
    // Either the one connection moves, or all that share one of its nets.
    const net = picked.nets[below(picked.nets.length + 1)];
    const moves = (connection: Connection): boolean =>
      net === undefined ? connection === picked : connection.nets.includes(net);
    const left = estimator.partOf(giver.connections.filter((connection) => !moves(connection)));
    const grown = estimator.partOf(taker.connections.concat(giver.connections.filter(moves)));
    if (left.cost + grown.cost - giver.cost - taker.cost > TOLERANCE * (1 - step / steps)) continue;
    parts[from] = left;
    parts[to] = grown;
  }
  return parts.map(({ connections }) => connections).filter(({ length }) => length > 0);
}
