// Deals the edges of a graph out to parts, so that each part is simple and little that belongs together is scattered.
// The search is by threshold accepting (Dueck and Scheuer), on an estimate that needs no layout.
import { seeded } from '../seeded.ts';
import type { Strand, Strands } from './strands.ts';

/** In the units of the topics' prices. */
const PRICE = {
  /** A part that falls into pieces tells no story. */
  piece: 4,
  /** These two are paid on the square of a part's total, times the zeal. */
  load: 0.08,
  cycles: 0.4,
} as const;
const STEPS_PER_STRAND = 60;
/** A change for the worse is taken up to this much at first, and up to nothing at last. */
const TOLERANCE = 8;

const ABSENT = -2;
const LEADER = -1;

interface Hand {
  readonly strands: readonly Strand[];
  readonly cost: number;
}

/** It is asked thousands of times, so it keeps its tables. */
class Estimator {
  readonly #prices: readonly number[];
  readonly #zeal: number;
  readonly #paid: Uint8Array;
  /** For each end: another of its piece, or that it leads that piece, or is in none. */
  readonly #leaders: Int32Array;

  constructor(prices: readonly number[], zeal: number) {
    this.#zeal = zeal;
    this.#prices = prices;
    this.#paid = new Uint8Array(prices.length);
    this.#leaders = new Int32Array(prices.length);
  }

  handOf(strands: readonly Strand[]): Hand {
    return { strands, cost: this.#costOfTopics(strands) + this.#costOfShape(strands) };
  }

  #costOfTopics(strands: readonly Strand[]): number {
    const paid = this.#paid.fill(0);
    let cost = 0;
    for (const { topics } of strands) {
      for (const topic of topics) {
        if (!paid[topic]) cost += this.#prices[topic] ?? 0;
        paid[topic] = 1;
      }
    }
    return cost;
  }

  #costOfShape(strands: readonly Strand[]): number {
    const leaders = this.#leaders.fill(ABSENT);
    let total = 0;
    let pieces = 0;
    let cycles = 0;
    for (const { ends, load } of strands) {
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
    return PRICE.piece * pieces + this.#zeal * (PRICE.load * total ** 2 + PRICE.cycles * cycles ** 2);
  }

  #leaderOf(end: number): number {
    const next = this.#leaders[end] ?? LEADER;
    return next < 0 ? end : this.#leaderOf(next);
  }
}

/**
 * Gives at most `count` parts, none of them empty. It starts from the order of the source. The more `zeal`, from 1, the
 * more boxes it will repeat to make each part simple.
 */
export function deal({ strands: all, prices }: Strands, count: number, zeal: number): (readonly Strand[])[] {
  const below = seeded(0);
  const estimator = new Estimator(prices, zeal);
  const hands = Array.from({ length: count }, (_, part) =>
    estimator.handOf(all.filter((_, at) => Math.floor((at * count) / all.length) === part)),
  );
  const steps = STEPS_PER_STRAND * all.length;
  for (let step = 0; step < steps; step++) {
    const from = below(count);
    const to = (from + 1 + below(count - 1)) % count;
    const giver = hands[from];
    const taker = hands[to];
    const picked = giver?.strands[below(giver.strands.length)];
    if (!giver || !taker || !picked) continue;
    // Either the one strand moves, or all that share one of its topics.
    const topic = picked.topics[below(picked.topics.length + 1)];
    const moves = (strand: Strand): boolean =>
      topic === undefined ? strand === picked : strand.topics.includes(topic);
    const left = estimator.handOf(giver.strands.filter((strand) => !moves(strand)));
    const grown = estimator.handOf(taker.strands.concat(giver.strands.filter(moves)));
    if (left.cost + grown.cost - giver.cost - taker.cost > TOLERANCE * (1 - step / steps)) continue;
    hands[from] = left;
    hands[to] = grown;
  }
  return hands.map(({ strands }) => strands).filter(({ length }) => length > 0);
}
