// How hard a finished downward or upward picture is to read. Lines that edges share count once, as the eye counts them.
import type { Point } from '../../text/canvas.ts';
import type { Scene, SceneEdge, SceneFrame, SceneNode } from './scene.ts';

export interface Clutter {
  /** The runs across the flow: one for each place where a line steps aside or fans out. */
  readonly turns: number;
  readonly crossings: number;
  /** The picture's height, with every fault added at its price. */
  readonly cost: number;
}

/** In rows of height. */
const PRICE = {
  turn: 2,
  crossing: 3,
  /** Two lines with no blank between them. */
  brush: 4,
  backwardArrow: 10,
  swappedSiblings: 0.5,
  swappedFrames: 8,
  /** Edges with one label may share a line and have it written once, but then it is far from those that are long. */
  label: 1.5,
  rowWithoutLabel: 1 / 15,
  /** Each column by which a box is off the middle of the one that leads straight to it, up to `MOST_DRIFT`. */
  drift: 0.25,
  rowOfLine: 1 / 20,
  columnOfLine: 1 / 40,
} as const;

const MOST_DRIFT = 8;

/** A straight piece of line, from `low` to `high` on the row or column `at`. */
interface Stroke {
  readonly at: number;
  readonly low: number;
  high: number;
}

function merged(strokes: Stroke[]): Stroke[] {
  const joined: Stroke[] = [];
  for (const stroke of strokes.sort((a, b) => a.at - b.at || a.low - b.low)) {
    const last = joined.at(-1);
    if (last?.at === stroke.at && stroke.low <= last.high) last.high = Math.max(last.high, stroke.high);
    else joined.push(stroke);
  }
  return joined;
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
  return merged(strokes);
}

function countPairs(
  some: readonly Stroke[],
  others: readonly Stroke[],
  meet: (a: Stroke, b: Stroke) => boolean,
): number {
  let count = 0;
  for (const a of some) for (const b of others) if (meet(a, b)) count++;
  return count;
}

const cross = (a: Stroke, b: Stroke): boolean => a.low < b.at && b.at < a.high && b.low < a.at && a.at < b.high;
const brush = (a: Stroke, b: Stroke): boolean => b.at === a.at + 1 && a.low <= b.high && b.low <= a.high;
const lengthOf = (strokes: readonly Stroke[]): number => strokes.reduce((sum, { low, high }) => sum + high - low, 0);

function isBackward({ edge: { source, target }, points }: SceneEdge, upward: boolean): boolean {
  const rises = (points[0]?.y ?? 0) > (points.at(-1)?.y ?? 0);
  return source.head !== target.head && rises !== upward;
}

/** A scene lists the boxes of a row in source order. */
function isSwapped({ node, rect }: SceneNode, before: SceneNode | undefined): boolean {
  return before?.rect.y === rect.y && before.node.parent === node.parent && before.rect.x > rect.x;
}

/** It lists the frames of a row the other way round. */
function swappedFramesIn(frames: readonly SceneFrame[]): number {
  const isSwappedWith = (later: SceneFrame, { group, rect }: SceneFrame): boolean =>
    later.rect.y === rect.y && later.group.parent === group.parent && later.rect.x < rect.x;
  return frames.filter((frame, at) => frames.slice(0, at).some((later) => isSwappedWith(later, frame))).length;
}

function priceOfLabel({ edge, label, points }: SceneEdge): number {
  if (label) return PRICE.label;
  const rows = Math.abs((points.at(-1)?.y ?? 0) - (points[0]?.y ?? 0));
  return edge.label.length > 0 ? PRICE.rowWithoutLabel * rows : 0;
}

function driftOf(nodes: readonly SceneNode[], edges: readonly SceneEdge[]): number {
  const isAlone = ({ rect }: SceneNode): boolean =>
    nodes.every((other) => other.rect === rect || other.rect.y !== rect.y);
  const middles = new Map(nodes.filter(isAlone).map(({ node, rect }) => [node.id, rect.x + rect.width / 2]));
  let drift = 0;
  for (const { edge, points } of edges) {
    const from = middles.get(edge.source.id);
    const to = middles.get(edge.target.id);
    if (points.length === 2 && from !== undefined && to !== undefined)
      drift += Math.min(Math.floor(Math.abs(from - to)), MOST_DRIFT);
  }
  return drift;
}

export function clutterOf({ nodes, frames, edges, height }: Scene, upward: boolean): Clutter {
  const level = strokesOf(edges, 'y', 'x');
  const upright = strokesOf(edges, 'x', 'y');
  const crossings = countPairs(level, upright, cross);
  const backwardHeads = new Set<string>();
  for (const edge of edges) if (isBackward(edge, upward)) backwardHeads.add(JSON.stringify(edge.points.at(-1)));
  const faults =
    PRICE.turn * level.length +
    PRICE.crossing * crossings +
    PRICE.brush * countPairs(upright, upright, brush) +
    PRICE.backwardArrow * backwardHeads.size +
    PRICE.swappedSiblings * nodes.filter((node, at) => isSwapped(node, nodes[at - 1])).length +
    PRICE.swappedFrames * swappedFramesIn(frames) +
    edges.reduce((sum, edge) => sum + priceOfLabel(edge), 0) +
    PRICE.drift * driftOf(nodes, edges) +
    PRICE.rowOfLine * lengthOf(upright) +
    PRICE.columnOfLine * lengthOf(level);
  return { turns: level.length, crossings, cost: height + faults };
}
