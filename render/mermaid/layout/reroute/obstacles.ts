// What a new line or label has to keep clear of.
import type { Point } from '../../../text/canvas.ts';
import type { EdgeEnd, GraphEdge } from '../../graph/model.ts';
import type { Scene, SceneEdge, SceneLabel } from '../scene.ts';
import {
  type Area,
  type Axis,
  across,
  areaOf,
  areaOn,
  between,
  grown,
  holds,
  overlap,
  type Range,
  type Run,
  reversed,
  runsOf,
  trimmed,
} from './geometry.ts';
import type { Rules } from './rules.ts';

/** Its area includes the clearance round it, and may be touched. */
export interface Obstacle extends Area {
  readonly kind: 'solid' | 'line' | 'wall';
  /** An edge, or the id of a box or a frame. */
  readonly owner: GraphEdge | string | undefined;
  /** For a line or a wall: itself, and the part of it that may be crossed. */
  readonly run: Run | undefined;
  readonly open: Range | undefined;
}

function solid({ x, y }: Area, owner: Obstacle['owner'], { pitch }: Rules): Obstacle {
  return { x: grown(x, pitch.x), y: grown(y, pitch.y), kind: 'solid', owner, run: undefined, open: undefined };
}

function crossable(kind: 'line' | 'wall', run: Run, open: Range, owner: Obstacle['owner'], { pitch }: Rules): Obstacle {
  const { axis, at } = run;
  const { x, y } = areaOn(axis, grown(run, pitch[axis]), grown({ low: at, high: at }, pitch[across(axis)]));
  return { x, y, kind, owner, run, open };
}

/** Where the multiplicity at an end stands, if it has one beside its line. `run` starts at the port. */
export function multiplicityArea(edge: GraphEdge, end: EdgeEnd, run: Run, rules: Rules): Area | undefined {
  const { stub, room } = rules.measures.port(edge, end, run.axis === 'x');
  if (room === 0) return undefined;
  const sign = Math.sign(run.to - run.from);
  const along = between(run.from + sign * Math.min(stub, rules.pitch[run.axis]), run.from + sign * stub);
  return areaOn(run.axis, along, { low: run.at, high: run.at + room - rules.spacing.stroke });
}

/** A label needs open space on the sides away from its line, so that no other line seems to own it. */
export function withOpenSpace({ rect, place }: SceneLabel, { spacing }: Rules): Area {
  const { x, y } = areaOf(rect, spacing.stroke);
  const space = place === 'across' ? 0 : spacing.labelClearance - spacing.laneGap;
  return {
    x: grown(x, place === 'right' ? 0 : space, place === 'left' ? 0 : space),
    y: grown(y, place === 'across' ? spacing.stroke : 0),
  };
}

export function obstaclesOfEdge({ edge, points, label }: SceneEdge, rules: Rules): Obstacle[] {
  const runs = edge.style === 'invisible' ? [] : runsOf(points);
  const obstacles = runs.map((run, at) => {
    const { axis } = run;
    const first = at === 0 ? rules.lead(edge, edge.source, axis) : rules.pitch[axis];
    const last = at === runs.length - 1 ? rules.lead(edge, edge.target, axis) : rules.pitch[axis];
    return crossable('line', run, trimmed(run, first, last), edge, rules);
  });
  const [first, last] = [runs[0], runs.at(-1)];
  for (const area of [
    label && withOpenSpace(label, rules),
    first && multiplicityArea(edge, edge.source, first, rules),
    last && multiplicityArea(edge, edge.target, reversed(last), rules),
  ])
    if (area) obstacles.push(solid(area, edge, rules));
  return obstacles;
}

export function obstaclesOf({ nodes, frames, edges }: Scene, rules: Rules): Obstacle[] {
  const { stroke } = rules.spacing;
  const obstacles = nodes.map(({ node, rect }) => solid(areaOf(rect, stroke), node.id, rules));
  for (const { group, rect, title } of frames) {
    const { x, y } = areaOf(rect, stroke);
    const corner = (at: number): Point => ({ x: at & 2 ? x.high : x.low, y: (at + 1) & 2 ? y.high : y.low });
    for (const run of runsOf([0, 1, 2, 3, 0].map(corner)))
      obstacles.push(crossable('wall', run, grown(run, -rules.pitch[run.axis]), group.id, rules));
    if (title.rect.width > 0) obstacles.push(solid(areaOf(title.rect, stroke), undefined, rules));
  }
  for (const edge of edges) obstacles.push(...obstaclesOfEdge(edge, rules));
  return obstacles;
}

/** Whether a line along `axis`, on the row or column `at`, would meet an obstacle if it went on far enough. */
export function isInLine(obstacle: Obstacle, axis: Axis, at: number): boolean {
  const { low, high } = axis === 'x' ? obstacle.y : obstacle.x;
  return low < at && at < high;
}

export const canCross = ({ run, open }: Obstacle, axis: Axis, at: number): boolean =>
  open !== undefined && run?.axis !== axis && holds(open, at);

export const covers = (obstacle: Area, { x, y }: Area): boolean => overlap(obstacle.x, x) && overlap(obstacle.y, y);
