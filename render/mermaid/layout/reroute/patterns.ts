// Joins a probe from each end of an edge by one of the patterns with at most two turns: straight, L, Z or U.
import type { Point } from '../../../text/canvas.ts';
import { across, between, endToward, grown, holds, overlap, pointOn, runsOf, trimmed } from './geometry.ts';
import { canCross, isInLine, type Obstacle } from './obstacles.ts';
import { isOrigin, type Probe, reachOf } from './probes.ts';
import type { Rules } from './rules.ts';

/** The turns of the pattern that would join two probes if nothing were in the way. Nothing if none would. */
export function turnsBetween(a: Probe, b: Probe, { spacing }: Rules): number | undefined {
  const ahead = (b.from[a.axis] - a.from[a.axis]) * a.sign;
  if (a.axis !== b.axis) return ahead >= a.lead && (a.from[b.axis] - b.from[b.axis]) * b.sign >= b.lead ? 1 : undefined;
  const isOpposite = a.from[across(a.axis)] === b.from[across(a.axis)];
  if (a.sign === b.sign) return isOpposite ? undefined : 2;
  if (isOpposite) return ahead >= a.lead + b.lead - spacing.stroke ? 0 : undefined;
  return ahead >= a.lead + b.lead ? 2 : undefined;
}

/** The lines from `a` to `b` that have so many turns, the shortest first. They may still meet obstacles. */
export function patternsOf(a: Probe, b: Probe, turns: number, obstacles: readonly Obstacle[], rules: Rules): Point[][] {
  const { axis } = a;
  const [from, to] = [a.from[across(axis)], b.from[across(axis)]];
  if (turns === 0) return [[a.from, b.from]];
  if (reachOf(a, obstacles) < a.lead || reachOf(b, obstacles) < b.lead) return [];
  if (turns === 1) {
    const corner = pointOn(axis, b.from[axis], from);
    const reaches = (probe: Probe): boolean =>
      Math.abs(corner[probe.axis] - probe.from[probe.axis]) <= reachOf(probe, obstacles);
    return reaches(a) && reaches(b) ? [[a.from, corner, b.from]] : [];
  }
  if (Math.abs(to - from) < 2 * rules.pitch[across(axis)]) return [];
  const [first, second] = [a, b].map((probe) =>
    between(probe.from[axis] + probe.sign * probe.lead, probe.from[axis] + probe.sign * reachOf(probe, obstacles)),
  );
  if (!first || !second) return [];
  const open = { low: Math.max(first.low, second.low), high: Math.min(first.high, second.high) };
  // The middle run lies as near as it can to the start, or else just past something that is in its way.
  const span = between(from, to);
  const inTheWay = open.low <= open.high ? obstacles.filter((one) => overlap(one[across(axis)], span)) : [];
  const solid = inTheWay.filter(({ run }) => run?.axis !== axis);
  const lanes = new Set([endToward(open, -a.sign)]);
  for (const obstacle of inTheWay) lanes.add(endToward(obstacle[axis], a.sign));
  return [...lanes]
    .filter((lane) => holds(open, lane) && !solid.some((one) => isInLine(one, across(axis), lane)))
    .sort((p, q) => (p - q) * a.sign)
    .map((lane) => [a.from, pointOn(axis, lane, from), pointOn(axis, lane, to), b.from]);
}

export interface Crossed {
  readonly lines: number;
  readonly walls: number;
}

/** What a line between two probes crosses. Nothing if it comes too near to anything else. */
export function survey(
  points: readonly Point[],
  a: Probe,
  b: Probe,
  obstacles: readonly Obstacle[],
  { spacing: { stroke } }: Rules,
): Crossed | undefined {
  const runs = runsOf(points);
  let [lines, walls] = [0, 0];
  for (const [index, run] of runs.entries()) {
    const { axis, at } = run;
    const [isFirst, isLast] = [index === 0, index === runs.length - 1];
    const [start, end] = [isFirst ? a.lead : 0, isLast ? b.lead : 0];
    const pastHeads = trimmed(run, start, end);
    for (const obstacle of obstacles) {
      const range = obstacle[axis];
      if (!isInLine(obstacle, axis, at) || !overlap(range, run)) continue;
      if ((isFirst && isOrigin(obstacle, a)) || (isLast && isOrigin(obstacle, b))) continue;
      if (!canCross(obstacle, axis, at) || range.low < run.low || range.high > run.high) return undefined;
      // A head may stand right behind an upright wall, since a frame's padding leaves no more room.
      const isWall = obstacle.kind === 'wall';
      if (!holds(grown(pastHeads, isWall && axis === 'x' ? stroke : 0), obstacle.run?.at ?? 0)) return undefined;
      if (isWall) walls++;
      else lines++;
    }
  }
  return { lines, walls };
}
