// The edges of a bundle run together from one port. Drawn over one another, their trunk would be darker than its
// branches and its dashes would fill in, so each edge is drawn only from where it leaves the ones before it.
import type { Point } from '../../../../text/canvas.ts';
import { path } from '../markup.ts';

const CORNER_RADIUS = 8;
/** How much shorter a rounded corner is than a square one, for each pixel of its radius. */
const CORNER_SAVING = 0.377;

/** The straight part of a line between two rounded corners. */
interface Run {
  readonly from: Point;
  readonly to: Point;
  readonly start: number;
  readonly end: number;
}

export interface Branch {
  /** Path data. */
  readonly d: string;
  /** The length of the trunk before it, which keeps its dashes in phase. */
  readonly skipped: number;
}

function distance(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

function runsOf(points: readonly Point[]): Run[] {
  const radii = points.map((point, at) => {
    const [previous = point, next = point] = [points[at - 1], points[at + 1]];
    return Math.min(CORNER_RADIUS, distance(point, previous) / 2, distance(point, next) / 2);
  });
  return points.slice(1).map((to, at) => {
    const from = points[at] ?? to;
    return { from, to, start: radii[at] ?? 0, end: distance(from, to) - (radii[at + 1] ?? 0) };
  });
}

function along({ from, to }: Run, length: number): string {
  return path`${from.x + Math.sign(to.x - from.x) * length} ${from.y + Math.sign(to.y - from.y) * length}`;
}

function pathOf(runs: readonly Run[]): string {
  const steps = runs.map((run, at) => {
    const lead = at === 0 ? 'M' : path`Q${run.from.x} ${run.from.y} `;
    return `${lead}${along(run, run.start)}L${along(run, run.end)}`;
  });
  return steps.join('');
}

/** Path data for a line that shares no port, with rounded corners. */
export const lineThrough = (points: readonly Point[]): Branch => ({ d: pathOf(runsOf(points)), skipped: 0 });

/** Remembers the lines drawn from one port. */
export class Trunk {
  /** How far each run is drawn, by its first pixel. */
  readonly #reaches = new Map<string, number>();

  /** The part of a line that is still to be drawn, with rounded corners. `points` start at the port. */
  branch(points: readonly Point[]): Branch {
    const runs = runsOf(points);
    let fork = { at: 0, start: 0, skipped: 0 };
    let length = 0;
    for (const [at, run] of runs.entries()) {
      const key = `${at} ${along(run, 0)} ${along(run, 1)}`;
      const reach = this.#reaches.get(key);
      length -= run.start * CORNER_SAVING;
      if (reach !== undefined && at <= fork.at + 1) {
        const start = Math.min(reach, run.end);
        fork = { at, start, skipped: length + start };
      }
      this.#reaches.set(key, Math.max(reach ?? 0, run.end));
      length += distance(run.from, run.to);
    }
    const rest = runs.slice(fork.at).map((run, at) => (at === 0 ? { ...run, start: fork.start } : run));
    return { d: pathOf(rest), skipped: fork.skipped };
  }
}
