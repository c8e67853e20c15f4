// Routes the subsegments of one channel at right angles, giving each bent run a track (Sander, "Layout of Directed
// Hypergraphs with Orthogonal Hyperedges"). Runs are stacked so that they cross as little as they can and never lie on
// one another; two that each need the other's column are parted by a dogleg, as in channel routing for circuits.
import type { Spacing } from '../measures.ts';
import type { Item, Subsegment } from '../place/levels.ts';

/** A horizontal run, with the columns that come down to it and those that go on from it. */
interface Run {
  readonly uppers: readonly number[];
  readonly lowers: readonly number[];
  readonly low: number;
  readonly high: number;
  subsegments: Subsegment[];
  /** Set on the first half of a dogleg. */
  via?: number;
  track: number;
}

/** A subsegment turns onto a track and leaves it at column `to`. */
export interface Turn {
  readonly track: number;
  readonly to: number;
}

export interface Channel {
  readonly tracks: number;
  readonly turns: ReadonlyMap<Subsegment, readonly Turn[]>;
}

const STRAIGHT: Channel = { tracks: 0, turns: new Map() };

function runOf(uppers: readonly number[], lowers: readonly number[], subsegments: Subsegment[]): Run {
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  for (const column of uppers.concat(lowers)) {
    low = Math.min(low, column);
    high = Math.max(high, column);
  }
  return { uppers, lowers, low, high, subsegments, track: 0 };
}

/** The subsegments that share ends make one run. */
function runsOf(subsegments: readonly Subsegment[], columns: readonly number[]): Run[] {
  const runs: Run[] = [];
  const seen = new Set<Subsegment>();
  for (const first of subsegments) {
    if (seen.has(first)) continue;
    const net = new Set([first]);
    const [uppers, lowers] = [new Set<Item>(), new Set<Item>()];
    for (const subsegment of net) {
      seen.add(subsegment);
      if (!uppers.has(subsegment.upper)) for (const other of subsegment.upper.below) net.add(other);
      if (!lowers.has(subsegment.lower)) for (const other of subsegment.lower.above) net.add(other);
      uppers.add(subsegment.upper);
      lowers.add(subsegment.lower);
    }
    const columnsOf = (items: Set<Item>): number[] => [...items].map(({ id }) => columns[id] ?? 0);
    const run = runOf(columnsOf(uppers), columnsOf(lowers), [...net]);
    if (run.low < run.high) runs.push(run);
  }
  return runs;
}

function countWithin(columns: readonly number[], { low, high }: Run): number {
  let count = 0;
  for (const column of columns) if (column > low && column < high) count++;
  return count;
}

/** The crossings, and half of one where two lines would run side by side in neighbouring cells. */
function faultsIfAbove(a: Run, b: Run): number {
  const brushes = a.lowers.some((lower) => b.uppers.includes(lower - 1) || b.uppers.includes(lower + 1));
  return countWithin(a.lowers, b) + countWithin(b.uppers, a) + (brushes ? 0.5 : 0);
}

class Stacker {
  readonly #spacing: Spacing;
  /** Lines nearer than this would lie on one another. */
  readonly #tolerance: number;
  readonly #taken: number[];
  readonly #bounds: readonly [number, number];

  constructor(spacing: Spacing, taken: number[], bounds: readonly [number, number]) {
    this.#spacing = spacing;
    this.#tolerance = Math.max(1, spacing.laneGap / 2);
    this.#taken = taken;
    this.#bounds = bounds;
  }

  /** The runs from top to bottom, or nothing if a dogleg finds no free column. */
  stack(runs: readonly Run[]): Run[] | undefined {
    const waiting = runs.map((run) => ({ run, blockers: 0, regret: 0 }));
    const weigh = (entry: (typeof waiting)[number], other: Run, sign: number): void => {
      if (entry.run === other || !this.overlap(entry.run, other)) return;
      if (this.#mustBeAbove(other, entry.run)) entry.blockers += sign;
      entry.regret += sign * Math.max(0, faultsIfAbove(entry.run, other) - faultsIfAbove(other, entry.run));
    };
    for (const entry of waiting) for (const other of runs) weigh(entry, other, 1);
    const stacked: Run[] = [];
    const last: Run[] = [];
    while (waiting.length > 0) {
      const next = waiting.reduce((a, b) =>
        (Math.sign(b.blockers) - Math.sign(a.blockers) || b.regret - a.regret) < 0 ? b : a,
      );
      const { run } = next;
      waiting.splice(waiting.indexOf(next), 1);
      for (const entry of waiting) weigh(entry, run, -1);
      if (next.blockers === 0) {
        stacked.push(run);
        continue;
      }
      const { laneGap, stroke } = this.#spacing;
      const clearance = stroke > 0 ? laneGap + stroke : this.#tolerance;
      const via = this.#freeColumn(run, clearance) ?? this.#freeColumn(run, 1);
      if (via === undefined) return undefined;
      stacked.push({ ...runOf(run.uppers, [via], run.subsegments), via });
      last.push(runOf([via], run.lowers, run.subsegments));
    }
    return [...stacked, ...last];
  }

  overlap(a: Run, b: Run): boolean {
    const gap = Math.max(1, this.#spacing.laneGap - 1);
    return a.low < b.high + gap && b.low < a.high + gap;
  }

  /** A line that comes down a column must turn off it before another turns onto it. */
  #mustBeAbove(a: Run, b: Run): boolean {
    return a.uppers.some((upper) => b.lowers.some((lower) => Math.abs(upper - lower) < this.#tolerance));
  }

  #freeColumn({ low, high }: Run, clearance: number): number | undefined {
    const [first, last] = this.#bounds;
    const middle = (low + high) >> 1;
    for (let step = 0; step <= 2 * (last - first); step++) {
      const column = middle + (step % 2 === 0 ? -step / 2 : (step + 1) / 2);
      if (column < first || column > last) continue;
      if (this.#taken.some((taken) => Math.abs(taken - column) < clearance)) continue;
      this.#taken.push(column);
      return column;
    }
    return undefined;
  }
}

/** `walls` are the columns that frames take in the channel, and `width` is that of the picture. */
export function routeChannel(
  subsegments: readonly Subsegment[],
  columns: readonly number[],
  walls: () => number[],
  width: number,
  spacing: Spacing,
): Channel | undefined {
  if (subsegments.every(({ upper, lower }) => columns[upper.id] === columns[lower.id])) return STRAIGHT;
  const taken = walls();
  for (const { upper, lower } of subsegments) taken.push(columns[upper.id] ?? 0, columns[lower.id] ?? 0);
  const stacker = new Stacker(spacing, taken, [0, width - spacing.stroke]);
  const stacked = stacker.stack(runsOf(subsegments, columns));
  if (!stacked) return undefined;
  const turns = new Map<Subsegment, Turn[]>();
  let tracks = 0;
  for (const [at, run] of stacked.entries()) {
    for (let above = 0; above < at; above++) {
      const other = stacked[above];
      if (other && other.track >= run.track && stacker.overlap(run, other)) run.track = other.track + 1;
    }
    tracks = Math.max(tracks, run.track + 1);
    for (const subsegment of run.subsegments) {
      turns.set(subsegment, [
        ...(turns.get(subsegment) ?? []),
        { track: run.track, to: run.via ?? columns[subsegment.lower.id] ?? 0 },
      ]);
    }
  }
  return { tracks, turns };
}
