// How hard a finished picture is to read. Lines that edges share count once, as the eye counts them.
import type { Point } from '../../text/canvas.ts';
import type { Scene, SceneEdge } from './scene.ts';

export interface Cost {
  /** The corners of lines. A branch that leaves a line which goes on is easy to follow, and is not one. */
  readonly turns: number;
  readonly crossings: number;
  /** The picture's height in rows, with every fault added at its price. */
  readonly total: number;
}

/** In rows of height. A row of line costs little, but enough that of two like pictures the more compact wins. */
export const PRICE = {
  turn: 3,
  /** The corner at the end of a bar or a rail, which is only the last of its branches. */
  lastBranch: 1,
  crossing: 5,
  offCentrePort: 1.5,
  crowdedSide: 1.5,
  rowOfLine: 1 / 20,
  columnOfLine: 1 / 40,
} as const;

/** A picture is dense from so many crossings. */
export const DENSE_CROSSINGS = 10;

/** A straight piece of line, from `low` to `high` on the row or column `at`. */
interface Stroke {
  readonly at: number;
  readonly low: number;
  high: number;
}

function strokesOf(edges: readonly SceneEdge[], at: keyof Point, along: keyof Point): Stroke[] {
  const strokes: Stroke[] = [];
  for (const { points } of edges) {
    for (const [index, to] of points.entries()) {
      const from = points[index - 1];
      if (from?.[at] !== to[at]) continue;
      strokes.push({ at: to[at], low: Math.min(from[along], to[along]), high: Math.max(from[along], to[along]) });
    }
  }
  const joined: Stroke[] = [];
  for (const stroke of strokes.sort((a, b) => a.at - b.at || a.low - b.low)) {
    const last = joined.at(-1);
    if (last?.at === stroke.at && stroke.low <= last.high) last.high = Math.max(last.high, stroke.high);
    else joined.push(stroke);
  }
  return joined;
}

const isInside = (place: number, { low, high }: Stroke): boolean => low < place && place < high;
const lengthOf = (strokes: readonly Stroke[]): number => strokes.reduce((sum, { low, high }) => sum + high - low, 0);

/** `row` is the height of one row, in the scene's unit. */
export function costOf({ edges, height }: Scene, row = 1): Cost {
  const level = strokesOf(edges, 'y', 'x');
  const upright = strokesOf(edges, 'x', 'y');
  const branches = new Set<number>();
  for (const { points } of edges) for (const { x, y } of points) branches.add(x + y * 2 ** 24);
  let crossings = 0;
  const corners: [Stroke, Stroke][] = [];
  const branching = new Set<Stroke>();
  for (const a of level) {
    for (const b of upright) {
      if (b.at < a.low || b.at > a.high || a.at < b.low || a.at > b.high) continue;
      const [isInLevel, isInUpright] = [isInside(b.at, a), isInside(a.at, b)];
      if (!isInLevel && !isInUpright) corners.push([a, b]);
      else if (isInLevel && isInUpright && !branches.has(b.at + a.at * 2 ** 24)) crossings++;
      else branching.add(isInLevel ? a : b);
    }
  }
  const turns = corners.filter(([a, b]) => !branching.has(a) && !branching.has(b)).length;
  const bends = PRICE.turn * turns + PRICE.lastBranch * (corners.length - turns);
  const lengths = height + PRICE.rowOfLine * lengthOf(upright) + PRICE.columnOfLine * lengthOf(level);
  return { turns, crossings, total: lengths / row + bends + PRICE.crossing * crossings };
}
