// What one edge adds to the cost of a picture, and so what moving it could save.
import type { Point } from '../../../text/canvas.ts';
import { PRICE } from '../cost.ts';
import { isBus } from '../nest/buses.ts';
import { type SceneEdge, turningPoints } from '../scene.ts';
import { type Board, sideOf } from './board.ts';
import { across, type Run, runsOf } from './geometry.ts';
import {
  branchOf,
  completesBar,
  ENDS,
  type End,
  isCorner,
  otherEnd,
  pointsFrom,
  shareLabel,
  siblingsOf,
} from './nets.ts';
import { covers } from './obstacles.ts';
import { portPrice, portsOf, type Side, takenPorts } from './probes.ts';

export interface Burden {
  readonly price: number;
  readonly crossings: number;
}

/** Two lines at the left or right of a box make it taller, and are easily confused unless they are a pair. */
export function crowdingPrice({ edge }: SceneEdge, end: End, side: Side, board: Board): number {
  if (side.axis === board.flow.axis) return 0;
  const far = edge[otherEnd(end)].id;
  const strangers = board.edges.filter(({ edge: { source, target } }) => source.id !== far && target.id !== far);
  return takenPorts(board.terminal(edge, end), side, strangers).length > 0 ? PRICE.crowdedSide : 0;
}

function countCrossings(runs: readonly Run[], placed: SceneEdge, edges: readonly SceneEdge[]): number {
  let count = 0;
  for (const other of edges) {
    for (let at = 1; other !== placed && at < other.points.length; at++) {
      const a = other.points[at - 1] as Point;
      const b = other.points[at] as Point;
      for (const run of runs) {
        const side = across(run.axis);
        if (run.low < a[run.axis] && a[run.axis] < run.high && (a[side] - run.at) * (b[side] - run.at) < 0) count++;
      }
    }
  }
  return count;
}

/** Nothing for an edge that is as simple as can be, or that must stay: a loop, one on a bus, or one inside its frame. */
export function burdenOf(placed: SceneEdge, board: Board): Burden | undefined {
  const { edge, points } = placed;
  const { edges, rules } = board;
  if (points.length < 3 || edge.style === 'invisible') return undefined;
  const [source, target] = [board.terminal(edge, 'source'), board.terminal(edge, 'target')];
  if (covers(source.area, target.area) || isBus(source.box?.node) || isBus(target.box?.node)) return undefined;
  const [atSource, atTarget] = [siblingsOf(placed, 'source', edges), siblingsOf(placed, 'target', edges)];
  const siblings = atSource.length > 0 ? atSource : atTarget;
  if ((atSource.length > 0 && atTarget.length > 0) || shareLabel([placed, ...siblings])) return undefined;
  const shared = atSource.length > 0 ? 'source' : 'target';
  const trunks: Run[] = [];
  for (const one of siblings) trunks.push(...runsOf(pointsFrom(one, shared)));
  const whole = pointsFrom(placed, shared);
  const { index, point } = branchOf(whole, trunks);
  const own = turningPoints([point, ...whole.slice(index + 1)]);
  const turns = own.length - 2 - Number(isCorner(point, trunks) || completesBar(point, trunks));
  const crossings = countCrossings(runsOf(own), placed, edges);
  if (turns <= 0 && crossings === 0) return undefined;
  let price = PRICE.turn * turns + PRICE.crossing * crossings + rules.priceOfLine(points);
  for (const end of ENDS) {
    if (end === shared && siblings.length > 0) continue;
    const side = sideOf(placed, end);
    const terminal = board.terminal(edge, end);
    const isAlone = takenPorts(terminal, side, edges).length < 2;
    price += portPrice(side.at, portsOf(terminal, side.axis, rules), isAlone) + crowdingPrice(placed, end, side, board);
  }
  return { price, crossings };
}
