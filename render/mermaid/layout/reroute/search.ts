// Looks for a cheaper line for one edge, among those that join a probe from each of its ends.
import type { Point } from '../../../text/canvas.ts';
import { PRICE } from '../cost.ts';
import { isBus } from '../nest/buses.ts';
import { type SceneEdge, turningPoints } from '../scene.ts';
import { type Board, sideOf } from './board.ts';
import { type Burden, crowdingPrice } from './burden.ts';
import { AXES, across, type Run, reversed, runsOf, surrounds, trimmed } from './geometry.ts';
import { placeLabel } from './labels.ts';
import { type End, hostsOf, otherEnd } from './nets.ts';
import { covers, multiplicityArea, type Obstacle, obstaclesOfEdge } from './obstacles.ts';
import { patternsOf, survey, turnsBetween } from './patterns.ts';
import { branchProbes, type Probe, portProbes, portsOf, takenPorts } from './probes.ts';

/** In rows of height. A line is not moved for less. */
const LEAST_GAIN = 1.4;

interface Pair {
  readonly a: Probe;
  readonly b: Probe;
  readonly turns: number;
  /** The price of all but the line between the probes; and with the shortest such line. */
  readonly fixed: number;
  readonly least: number;
}

/** A fork's bar has no sides, and a side that the author named is kept. */
const keepsSide = ({ edge }: SceneEdge, end: End, board: Board): boolean =>
  edge[end].side !== undefined || board.terminal(edge, end).box?.node.shape === 'fork';

/**
 * A line leaves with the flow or across it, and arrives likewise. A return keeps to the sides, unless it is the second
 * line of a pair. Any other side is open only to the line that has it already.
 */
function probesFromPorts(placed: SceneEdge, end: End, aims: readonly Probe[], board: Board): Probe[] {
  const { edge } = placed;
  const { rules, flow } = board;
  const others = board.edges.filter((one) => one !== placed);
  const [terminal, goal] = [board.terminal(edge, end), board.terminal(edge, otherEnd(end))];
  const present = sideOf(placed, end);
  const forward = flow.sign * (end === 'source' ? 1 : -1);
  const isReply = others.some(
    ({ edge: { source, target } }) => source.id === edge.target.id && target.id === edge.source.id,
  );
  const openSign = !board.goesBack(placed) ? forward : isReply ? -forward : 0;
  const probes: Probe[] = [];
  for (const axis of AXES) {
    const [own, theirs] = [portsOf(terminal, axis, rules), portsOf(goal, axis, rules)];
    for (const sign of [-1, 1]) {
      const side = { axis, sign };
      const isPresent = axis === present.axis && sign === present.sign;
      if (!isPresent && (keepsSide(placed, end, board) || (axis === flow.axis && sign !== openSign))) continue;
      const places = [theirs.middle, Math.max(own.low, theirs.low), Math.min(own.high, theirs.high)];
      for (const aim of aims) if (aim.axis === axis && aim.sign !== sign) places.push(aim.from[across(axis)]);
      if (isPresent) places.push(present.at);
      const taken = takenPorts(terminal, side, others);
      const crowding = taken.length > 0 ? crowdingPrice(placed, end, side, board) : 0;
      for (const probe of portProbes(edge, end, terminal, side, taken, places, rules))
        probes.push(crowding > 0 ? { ...probe, price: probe.price + crowding } : probe);
    }
  }
  return probes;
}

function probesFromLines(placed: SceneEdge, end: End, board: Board): Probe[] {
  const isOfBus = (host: SceneEdge): boolean => isBus(board.terminal(host.edge, otherEnd(end)).box?.node);
  const hosts = hostsOf(placed, end, board.edges, board.goesBack).filter((host) => !isOfBus(host));
  if (hosts.length === 0 || keepsSide(placed, end, board)) return [];
  const ports = [placed.points[0] as Point, placed.points.at(-1) as Point];
  const isOnTheWay = ({ from }: Probe): boolean =>
    board.frames.every((frame) => ports.some((port) => surrounds(frame, port) === surrounds(frame, from)));
  return branchProbes(hosts, end, board.terminal(placed.edge, otherEnd(end)), board.rules).filter(isOnTheWay);
}

/** The pairs of probes that might give a line for less than `most`, the most promising first. */
function pairsOf(placed: SceneEdge, most: number, board: Board): Pair[] {
  const { rules } = board;
  const [forks, joins] = [probesFromLines(placed, 'source', board), probesFromLines(placed, 'target', board)];
  const starts = probesFromPorts(placed, 'source', joins, board).concat(forks);
  const ends = probesFromPorts(placed, 'target', forks, board).concat(joins);
  const priceOf = ({ price, trunk, from }: Probe): number => price + rules.priceOfLine([...trunk, from]);
  const endPrices = ends.map(priceOf);
  const pairs: Pair[] = [];
  for (const a of starts) {
    const price = priceOf(a);
    for (let at = 0; at < ends.length; at++) {
      const b = ends[at] as Probe;
      // An edge shares only one of its ends.
      const turns = a.terminal === undefined && b.terminal === undefined ? undefined : turnsBetween(a, b, rules);
      if (turns === undefined) continue;
      const fixed = price + (endPrices[at] ?? 0) + PRICE.turn * turns;
      const least = fixed + rules.priceOfRun(a.from, b.from);
      if (least < most) pairs.push({ a, b, turns, fixed, least });
    }
  }
  return pairs.sort((p, q) => p.least - q.least);
}

/** The whole edge, if its texts find room on this line and the picture stays within `width`. */
function complete(
  { edge, label }: SceneEdge,
  own: readonly Point[],
  { a, b }: Pair,
  obstacles: readonly Obstacle[],
  board: Board,
  width: number,
): SceneEdge | undefined {
  const { rules } = board;
  const { stroke } = rules.spacing;
  const line = { edge, points: turningPoints([...a.trunk, ...own, ...b.trunk.toReversed()]), label: undefined };
  const runs = runsOf(own);
  const [first, last] = [runs[0] as Run, runs.at(-1) as Run];
  const { shaft } = rules.measures.port(edge, edge.source, first.axis === 'x');
  if (runs.length === 1 && first.high - first.low < a.lead + b.lead - stroke + shaft) return undefined;
  const multiplicities = [
    multiplicityArea(edge, edge.source, first, rules),
    multiplicityArea(edge, edge.target, reversed(last), rules),
  ].filter((area) => area !== undefined);
  if (multiplicities.some((area) => obstacles.some((obstacle) => covers(obstacle, area)))) return undefined;
  const columns = [board.columns.low, board.columns.high, ...own.map((point) => point.x)];
  const x = { low: Math.min(...columns), high: Math.max(...columns) };
  const fits = (low: number, high: number): boolean => Math.max(high, x.high) - Math.min(low, x.low) + stroke <= width;
  if (!fits(x.low, x.high) || multiplicities.some((area) => !fits(area.x.low, area.x.high))) return undefined;
  if (!label) return line;
  const stretches = runs.map((run): Run => {
    const [start, end] = [
      run === first ? a.lead : rules.pitch[run.axis],
      run === last ? b.lead : rules.pitch[run.axis],
    ];
    const { low, high } = trimmed(run, start, end);
    return { ...run, low, high };
  });
  const all = obstacles.concat(obstaclesOfEdge(line, rules));
  const placed = placeLabel(edge, label, stretches, all, rules, ({ rect }) =>
    fits(rect.x, rect.x + rect.width - stroke),
  );
  return placed && { ...line, label: placed };
}

/** Never gives a line with more crossings, one that enters a frame it need not, or a forward one that doubles back. */
export function findCheaperLine(placed: SceneEdge, burden: Burden, board: Board, width: number): SceneEdge | undefined {
  const { rules, flow, frames } = board;
  const keepsFlow = (points: readonly Point[]): boolean =>
    board.goesBack(placed) ||
    points.every((point, at) => (point[flow.axis] - (points[at - 1] ?? point)[flow.axis]) * flow.sign >= 0);
  let most = burden.price - LEAST_GAIN;
  let best: SceneEdge | undefined;
  let obstacles: Obstacle[] | undefined;
  for (const pair of pairsOf(placed, most, board)) {
    const { a, b, turns, fixed, least } = pair;
    if (least >= most) break;
    obstacles ??= board.obstaclesFor(placed.edge);
    for (const points of patternsOf(a, b, turns, obstacles, rules)) {
      const clear = fixed + rules.priceOfLine(points);
      const crossed = clear < most && keepsFlow(points) && survey(points, a, b, obstacles, rules);
      if (!crossed || crossed.lines > burden.crossings) continue;
      const walls = frames.filter((frame) => surrounds(frame, a.from) !== surrounds(frame, b.from)).length;
      const price = clear + PRICE.crossing * crossed.lines;
      const found = price < most && crossed.walls <= walls && complete(placed, points, pair, obstacles, board, width);
      if (found) [best, most] = [found, price];
    }
  }
  return best;
}
