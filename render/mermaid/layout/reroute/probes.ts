// A probe is a line sent straight out from a place where an edge could start or end: a port on any side of its box,
// or a point on the line of another edge that it may share (Mikami and Tabuchi's line search).
import type { Point } from '../../../text/canvas.ts';
import type { GraphEdge } from '../../graph/model.ts';
import { PRICE } from '../cost.ts';
import type { SceneEdge, SceneNode } from '../scene.ts';
import {
  type Area,
  AXES,
  type Axis,
  across,
  clamp,
  endToward,
  grown,
  holds,
  isOnRun,
  pointOn,
  type Range,
  runsOf,
  trimmed,
} from './geometry.ts';
import { ENDS, type End, isCorner, otherEnd, pointsFrom, runsBeforeLabel } from './nets.ts';
import { canCross, isInLine, type Obstacle } from './obstacles.ts';
import type { Rules } from './rules.ts';

/** A box or a frame. */
export interface Terminal {
  readonly id: string;
  readonly area: Area;
  readonly box: SceneNode | undefined;
}

export interface Side {
  readonly axis: Axis;
  readonly sign: number;
}

export interface Probe extends Side {
  readonly from: Point;
  /** How far it must go before it turns. */
  readonly lead: number;
  /** Less than nothing for a branch that makes a tee of a corner. */
  readonly price: number;
  /** The box or frame that it leaves, unless it is a branch. */
  readonly terminal: string | undefined;
  /** For a branch: the points of the line that it shares, from the port on. */
  readonly trunk: readonly Point[];
  /** How far it can go, once that has been asked. */
  reach: number | undefined;
}

/** The rows or columns at which lines along `axis` may meet a terminal, and the middle one. */
export function portsOf({ area, box }: Terminal, axis: Axis, rules: Rules): Range & { middle: number } {
  const side = area[across(axis)];
  const size = box && rules.measures.node(box.node, box.wrap, axis === 'x');
  const lid = axis === 'x' ? (size?.lid ?? 0) : 0;
  const middle = (side.low + lid + side.high + (axis === 'y' ? rules.spacing.stroke : 0)) >> 1;
  if (box && rules.measures.isPointed(box.node)) return { low: middle, high: middle, middle };
  const inset = size?.inset ?? 2 * rules.pitch[across(axis)];
  return { low: side.low + lid + inset, high: side.high - inset, middle };
}

/** The ports that edges have on one side of a terminal. */
export function takenPorts({ id, area }: Terminal, { axis, sign }: Side, edges: readonly SceneEdge[]): number[] {
  const border = endToward(area[axis], sign);
  const taken: number[] = [];
  for (const { edge, points } of edges) {
    if (edge.source.id !== id && edge.target.id !== id) continue;
    for (const end of ENDS) {
      if (edge[end].id !== id || edge.style === 'invisible') continue;
      const [port, next] = end === 'source' ? points : [points.at(-1), points.at(-2)];
      if (port?.[axis] === border && next && Math.sign(next[axis] - border) === sign) taken.push(port[across(axis)]);
    }
  }
  return taken;
}

/** The only port of a side belongs at its middle. Among several, one nearer to the middle is only preferred. */
export function portPrice(at: number, ports: Range & { middle: number }, isAlone: boolean): number {
  const share = Math.abs(at - ports.middle) / (ports.high - ports.low + 1);
  return (share > 0 && isAlone ? PRICE.offCentrePort : 0) + share;
}

/** From the middle of a side, from beside the ports that it has, and from opposite the rows or columns `aims`. */
export function portProbes(
  edge: GraphEdge,
  end: End,
  terminal: Terminal,
  side: Side,
  taken: readonly number[],
  aims: readonly number[],
  rules: Rules,
): Probe[] {
  const { axis, sign } = side;
  const ports = portsOf(terminal, axis, rules);
  const pitch = axis === 'x' ? rules.spacing.sidePitch : rules.spacing.portPitch;
  const places = new Set([ports.middle, ...aims]);
  for (const port of taken) places.add(port - pitch).add(port + pitch);
  const border = endToward(terminal.area[axis], sign);
  const lead = rules.lead(edge, edge[end], axis);
  const probes: Probe[] = [];
  for (const at of places) {
    if (!holds(ports, at) || taken.some((port) => Math.abs(port - at) < pitch)) continue;
    const price = portPrice(at, ports, taken.length === 0);
    const from = pointOn(axis, border, at);
    probes.push({ axis, sign, from, lead, price, terminal: terminal.id, trunk: [], reach: undefined });
  }
  return probes;
}

/** From the corners of the lines of `hosts`, and from the places on them that are opposite `goal` or just beside it. */
export function branchProbes(hosts: readonly SceneEdge[], end: End, goal: Terminal, rules: Rules): Probe[] {
  const all = hosts.flatMap(({ points }) => runsOf(points));
  // Two sources whose lines meet head-on would seem to be joined to each other.
  const isHeadOn = (from: Point, axis: Axis, sign: number): boolean =>
    end === 'target' &&
    hosts.some(
      ({ points: [port, turn] }) =>
        port && turn?.x === from.x && turn.y === from.y && Math.sign(turn[axis] - port[axis]) === sign,
    );
  const probes: Probe[] = [];
  for (const host of hosts) {
    const points = pointsFrom(host, end);
    for (const [index, run] of runsBeforeLabel(host, end).entries()) {
      const { axis, at } = run;
      const pitch = rules.pitch[axis];
      const first = index === 0 ? rules.lead(host.edge, host.edge[end], axis) : pitch;
      // Some straight line must stay the host's own, to show its style.
      const far = host.edge[otherEnd(end)];
      const rest = rules.lead(host.edge, far, axis) + rules.measures.port(host.edge, far, axis === 'x').shaft;
      const isTurn = index + 2 < points.length && points[index + 1]?.[axis] === run.to;
      const last = isTurn ? 0 : rest;
      const open = trimmed(run, first, last);
      const beside = grown(goal.area[axis], rest);
      const aims = [portsOf(goal, across(axis), rules).middle, beside.low, beside.high, run.to];
      for (const place of open.low <= open.high ? aims : []) {
        const from = pointOn(axis, clamp(place, open), at);
        const price = isCorner(from, all) ? -PRICE.turn : 0;
        for (const way of from[axis] === run.to ? AXES : [across(axis)]) {
          for (const sign of [-1, 1]) {
            const isSame = (one: Probe): boolean =>
              one.from.x === from.x && one.from.y === from.y && one.axis === way && one.sign === sign;
            if (probes.some(isSame) || isHeadOn(from, way, sign)) continue;
            const trunk = points.slice(0, index + 1);
            const lead = rules.pitch[way];
            probes.push({
              axis: way,
              sign,
              from,
              lead,
              price,
              terminal: undefined,
              trunk,
              reach: undefined,
            });
          }
        }
      }
    }
  }
  return probes;
}

/** Whether an obstacle is what a probe starts from, and so is not in its way. */
export function isOrigin({ owner, kind, run }: Obstacle, { terminal, from, axis, sign }: Probe): boolean {
  if (terminal !== undefined) return owner === terminal;
  if (kind !== 'line' || !run || !isOnRun(from, run)) return false;
  return run.axis !== axis || endToward(run, sign) === from[axis];
}

/** How far a probe can go before it comes too near to something that it cannot cross. */
export function reachOf(probe: Probe, obstacles: readonly Obstacle[]): number {
  if (probe.reach !== undefined) return probe.reach;
  const { axis, sign, from } = probe;
  const [start, at] = [from[axis], from[across(axis)]];
  let reach = Number.POSITIVE_INFINITY;
  for (const obstacle of obstacles) {
    if (!isInLine(obstacle, axis, at)) continue;
    const { low, high } = obstacle[axis];
    const isAhead = sign > 0 ? high > start : low < start;
    if (isAhead && !canCross(obstacle, axis, at) && !isOrigin(obstacle, probe))
      reach = Math.min(reach, sign > 0 ? low - start : start - high);
  }
  probe.reach = reach;
  return reach;
}
