// A net is the edges that have a port in common, and run as one line from it until they branch.
import type { Point } from '../../../text/canvas.ts';
import { lineKind } from '../rank/bundles.ts';
import type { SceneEdge } from '../scene.ts';
import { type Axis, across, isOnRun, pointOn, type Run, runsOf } from './geometry.ts';

export const ENDS = ['source', 'target'] as const;
export type End = (typeof ENDS)[number];

export const otherEnd = (end: End): End => (end === 'source' ? 'target' : 'source');

/** An edge's points, starting at one of its ends. */
export const pointsFrom = ({ points }: SceneEdge, end: End): readonly Point[] =>
  end === 'source' ? points : points.toReversed();

const portOf = ({ points }: SceneEdge, end: End): Point => points[end === 'source' ? 0 : points.length - 1] as Point;

/** The other edges of the net at one end of an edge. */
export function siblingsOf(placed: SceneEdge, end: End, edges: readonly SceneEdge[]): SceneEdge[] {
  const { x, y } = portOf(placed, end);
  const { id } = placed.edge[end];
  return edges.filter((other) => {
    if (other === placed || other.edge[end].id !== id || other.edge.style === 'invisible') return false;
    const port = portOf(other, end);
    return port.x === x && port.y === y;
  });
}

/** Whether the label of some of these is written only once, on a line that they share. */
export const shareLabel = (net: readonly SceneEdge[]): boolean =>
  net.some(({ edge, label }) => edge.label.length > 0 && !label);

/** How many of the first points are on lines of the siblings, and the last place where that is so. */
export function branchOf(points: readonly Point[], siblings: readonly Run[]): { index: number; point: Point } {
  for (const [index, { axis, at, from, to }] of runsOf(points).entries()) {
    const sign = Math.sign(to - from);
    let reach = 0;
    for (const run of siblings) {
      if (run.axis === axis && run.at === at && run.from === from) reach = Math.max(reach, (run.to - from) * sign);
    }
    if (reach < Math.abs(to - from)) return { index, point: pointOn(axis, from + sign * reach, at) };
  }
  return { index: points.length - 1, point: points.at(-1) as Point };
}

function armsAt(point: Point, runs: readonly Run[], axis: Axis): number {
  const through = runs.filter((run) => run.axis === axis && isOnRun(point, run));
  return Number(through.some(({ low }) => low < point[axis])) + Number(through.some(({ high }) => high > point[axis]));
}

/** Whether the lines at a point make a corner, which a further line from there would turn into a tee. */
export function isCorner(point: Point, runs: readonly Run[]): boolean {
  return armsAt(point, runs, 'x') === 1 && armsAt(point, runs, 'y') === 1;
}

/** Whether a branch from a point would be the second half of a level or upright bar, as in a fork of three. */
export const completesBar = (point: Point, runs: readonly Run[]): boolean =>
  armsAt(point, runs, 'x') + armsAt(point, runs, 'y') === 3;

/**
 * The edges whose lines an edge could branch from at one end. It may share only that end, and so may they: else the
 * lines would show an edge that the graph lacks.
 */
export function hostsOf(
  placed: SceneEdge,
  end: End,
  edges: readonly SceneEdge[],
  goesBack: (placed: SceneEdge) => boolean,
): SceneEdge[] {
  const { edge } = placed;
  const far = otherEnd(end);
  const kind = lineKind(edge, edge[end]);
  return edges.filter((other) => {
    if (kind === undefined || other === placed || other.edge[end].id !== edge[end].id) return false;
    if (lineKind(other.edge, other.edge[end]) !== kind || goesBack(other) !== goesBack(placed)) return false;
    const net = [other, ...siblingsOf(other, end, edges)].filter((one) => one !== placed);
    return (
      !shareLabel(net) &&
      net.every((one) => one.edge[far].id !== edge[far].id && one.edge[far].id !== edge[end].id) &&
      siblingsOf(other, far, edges).length === 0
    );
  });
}

/** The runs of an edge from one end, as far as its label. A branch from further on would seem to have that label too. */
export function runsBeforeLabel(placed: SceneEdge, end: End): Run[] {
  const runs = runsOf(pointsFrom(placed, end));
  const { label } = placed;
  if (!label) return runs;
  const { x, y, width, height } = label.rect;
  const middle = { x: x + width / 2, y: y + height / 2 };
  const distance = (run: Run): number =>
    (run.axis === 'x') === (label.place === 'across') && run.low <= middle[run.axis] && middle[run.axis] <= run.high + 1
      ? Math.abs(run.at - middle[across(run.axis)])
      : Number.POSITIVE_INFINITY;
  const own = runs.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  if (!Number.isFinite(distance(own))) return [];
  const [low, high] = own.axis === 'x' ? [x, x + width] : [y, y + height];
  const to = own.from < own.to ? low : high;
  return [
    ...runs.slice(0, runs.indexOf(own)),
    { ...own, to, low: Math.min(own.from, to), high: Math.max(own.from, to) },
  ];
}
