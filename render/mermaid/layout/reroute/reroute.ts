// Rip-up and reroute. Ports are chosen, and lines laid from row to row, before the boxes have their places. Now that
// they have them, each line that turns or crosses another is taken out, and put back by a simpler way if there is one.
import type { Point } from '../../../text/canvas.ts';
import type { GraphEdge } from '../../graph/model.ts';
import { PRICE } from '../cost.ts';
import type { FlowMeasures } from '../flow-measures.ts';
import { isBus } from '../nest/buses.ts';
import type { NestedEdge } from '../nest/hierarchy.ts';
import { type Scene, type SceneEdge, turningPoints } from '../scene.ts';
import { boundsOf, compact } from './compact.ts';
import {
  type Area,
  AXES,
  type Axis,
  across,
  areaOf,
  grown,
  type Run,
  runBetween,
  runsOf,
  surrounds,
} from './geometry.ts';
import { placeLabel } from './labels.ts';
import {
  branchOf,
  completesBar,
  ENDS,
  type End,
  hostsOf,
  isCorner,
  otherEnd,
  pointsFrom,
  shareLabel,
  siblingsOf,
} from './nets.ts';
import { covers, multiplicityArea, type Obstacle, obstaclesOf, obstaclesOfEdge } from './obstacles.ts';
import { patternsOf, survey, turnsBetween } from './patterns.ts';
import {
  branchProbes,
  type Probe,
  portPrice,
  portProbes,
  portsOf,
  type Side,
  type Terminal,
  takenPorts,
} from './probes.ts';
import { Rules } from './rules.ts';

/** The work grows with the square of the edges. */
const MOST_EDGES = 200;
/** In rows of height. A line is not moved for less. */
const LEAST_GAIN = 1;

/** What an edge adds to the picture as it is. */
interface Burden {
  readonly price: number;
  readonly turns: number;
  readonly crossings: number;
}

class Router {
  readonly edges: SceneEdge[];
  readonly #scene: Scene;
  readonly #rules: Rules;
  readonly #flow: Side;
  readonly #width: number;
  readonly #terminals = new Map<string, Terminal>();
  readonly #frames: Area[];
  #obstacles: Obstacle[] | undefined;

  constructor(scene: Scene, rules: Rules, flow: Side, width: number) {
    this.edges = scene.edges.slice();
    this.#scene = scene;
    this.#rules = rules;
    this.#flow = flow;
    this.#width = width;
    const { stroke } = rules.spacing;
    for (const box of scene.nodes)
      this.#terminals.set(box.node.id, { id: box.node.id, area: areaOf(box.rect, stroke), box });
    this.#frames = scene.frames.map(({ group: { id }, rect }) => {
      const area = areaOf(rect, stroke);
      this.#terminals.set(id, { id, area, box: undefined });
      return area;
    });
  }

  /** Says whether it moved the edge. */
  improve(index: number): boolean {
    const placed = this.edges[index] as SceneEdge;
    const burden = this.#burden(placed);
    if (!burden) return false;
    const obstacles = (this.#obstacles ?? obstaclesOf(this.#scene, this.#rules)).filter(
      ({ owner }) => owner !== placed.edge,
    );
    const found = this.#search(placed, burden, obstacles);
    this.edges[index] = found ?? placed;
    this.#obstacles = obstacles.concat(obstaclesOfEdge(found ?? placed, this.#rules));
    return found !== undefined;
  }

  #terminal(edge: GraphEdge, end: End): Terminal {
    return this.#terminals.get(edge[end].id) as Terminal;
  }

  readonly #goesBack = ({ edge }: SceneEdge): boolean => {
    const { axis, sign } = this.#flow;
    const [from, to] = [this.#terminal(edge, 'source').area[axis], this.#terminal(edge, 'target').area[axis]];
    return sign > 0 ? to.high < from.low : to.low > from.high;
  };

  #length(points: readonly Point[]): number {
    let price = 0;
    for (let at = 1; at < points.length; at++) price += this.#distance(points[at - 1] as Point, points[at] as Point);
    return price;
  }

  #distance(a: Point, b: Point): number {
    const { linePrice } = this.#rules;
    return linePrice.x * Math.abs(a.x - b.x) + linePrice.y * Math.abs(a.y - b.y);
  }

  /** Nothing for an edge that is as simple as can be, or that must stay: a loop, one on a bus, or one inside its frame. */
  #burden(placed: SceneEdge): Burden | undefined {
    const { edge, points } = placed;
    const [source, target] = [this.#terminal(edge, 'source').area, this.#terminal(edge, 'target').area];
    if (points.length < 3 || edge.style === 'invisible' || covers(source, target)) return undefined;
    if (ENDS.some((end) => isBus(this.#terminal(edge, end).box?.node))) return undefined;
    const nets = ENDS.map((end) => siblingsOf(placed, end, this.edges));
    const [atSource = [], atTarget = []] = nets;
    const siblings = atSource.length > 0 ? atSource : atTarget;
    if ((atSource.length > 0 && atTarget.length > 0) || shareLabel([placed, ...siblings])) return undefined;
    const shared = atSource.length > 0 ? 'source' : 'target';
    const trunks = siblings.flatMap((one) => runsOf(pointsFrom(one, shared)));
    const whole = pointsFrom(placed, shared);
    const { index, point } = branchOf(whole, trunks);
    const own = turningPoints([point, ...whole.slice(index + 1)]);
    const turns = own.length - 2 - Number(isCorner(point, trunks) || completesBar(point, trunks));
    const crossings = this.#crossings(runsOf(own), placed);
    if (turns <= 0 && crossings === 0) return undefined;
    let price = PRICE.turn * turns + PRICE.crossing * crossings + this.#length(points);
    for (const end of ENDS) {
      if (end === shared && siblings.length > 0) continue;
      const side = this.#sideOf(placed, end);
      const terminal = this.#terminal(edge, end);
      const isAlone = takenPorts(terminal, side, this.edges).length < 2;
      price += portPrice(side.at, portsOf(terminal, side.axis, this.#rules), isAlone);
    }
    return { price, turns, crossings };
  }

  #crossings(runs: readonly Run[], placed: SceneEdge): number {
    let count = 0;
    for (const other of this.edges) {
      for (let at = 1; other !== placed && at < other.points.length; at++) {
        const [a, b] = [other.points[at - 1] as Point, other.points[at] as Point];
        for (const run of runs) {
          const side = across(run.axis);
          if (run.low < a[run.axis] && a[run.axis] < run.high && (a[side] - run.at) * (b[side] - run.at) < 0) count++;
        }
      }
    }
    return count;
  }

  #sideOf(placed: SceneEdge, end: End): Side & { at: number } {
    const [port, next] = pointsFrom(placed, end);
    const { axis, from, to, at } = runBetween(port as Point, next as Point);
    return { axis, sign: Math.sign(to - from), at };
  }

  /**
   * A line leaves with the flow or across it, and arrives likewise. A return keeps to the sides, unless it is the second
   * line of a pair. Any other side is open only to the line that has it already.
   */
  #probes(placed: SceneEdge, end: End, others: readonly SceneEdge[], aims: readonly Probe[]): Probe[] {
    const { edge } = placed;
    const rules = this.#rules;
    const [terminal, goal] = [this.#terminal(edge, end), this.#terminal(edge, otherEnd(end))];
    const present = this.#sideOf(placed, end);
    const keepsSide = edge[end].side !== undefined || terminal.box?.node.shape === 'fork';
    const forward = this.#flow.sign * (end === 'source' ? 1 : -1);
    const isReply = others.some(
      (other) => other.edge.source.id === edge.target.id && other.edge.target.id === edge.source.id,
    );
    return AXES.flatMap((axis) =>
      [-1, 1].flatMap((sign) => {
        const isPresent = axis === present.axis && sign === present.sign;
        const isOpen =
          axis !== this.#flow.axis || (this.#goesBack(placed) ? isReply && sign !== forward : sign === forward);
        if (!isPresent && (keepsSide || !isOpen)) return [];
        const [own, theirs] = [portsOf(terminal, axis, rules), portsOf(goal, axis, rules)];
        const places = [theirs.middle, Math.max(own.low, theirs.low), Math.min(own.high, theirs.high)];
        for (const aim of aims) if (aim.axis === axis && aim.sign !== sign) places.push(aim.from[across(axis)]);
        if (isPresent) places.push(present.at);
        return portProbes(
          edge,
          end,
          terminal,
          { axis, sign },
          takenPorts(terminal, { axis, sign }, others),
          places,
          rules,
        );
      }),
    );
  }

  #branches(placed: SceneEdge, end: End): Probe[] {
    const { edge } = placed;
    if (edge[end].side !== undefined || this.#terminal(edge, end).box?.node.shape === 'fork') return [];
    const isOfBus = (host: SceneEdge): boolean => isBus(this.#terminal(host.edge, otherEnd(end)).box?.node);
    const hosts = hostsOf(placed, end, this.edges, this.#goesBack).filter((host) => !isOfBus(host));
    if (hosts.length === 0) return [];
    const [first, last] = [placed.points[0] as Point, placed.points.at(-1) as Point];
    const isOnTheWay = ({ from }: Probe): boolean =>
      this.#frames.every((frame) => [first, last].some((port) => surrounds(frame, port) === surrounds(frame, from)));
    return branchProbes(hosts, end, this.#terminal(edge, otherEnd(end)), this.#rules).filter(isOnTheWay);
  }

  /** Tries the pairs of probes from the most promising on, until none can beat the best line so far. */
  #search(placed: SceneEdge, burden: Burden, obstacles: readonly Obstacle[]): SceneEdge | undefined {
    const others = this.edges.filter((one) => one !== placed);
    const [forks, joins] = [this.#branches(placed, 'source'), this.#branches(placed, 'target')];
    const starts = this.#probes(placed, 'source', others, joins).concat(forks);
    const ends = this.#probes(placed, 'target', others, forks).concat(joins);
    const priceOf = (probe: Probe): number => probe.price + this.#length([...probe.trunk, probe.from]);
    const endPrices = ends.map(priceOf);
    const isSimpler = (a: Probe, b: Probe, turns: number): boolean => turns - a.saves - b.saves < burden.turns;
    let most = burden.price - LEAST_GAIN;
    const pairs: { a: Probe; b: Probe; turns: number; fixed: number; least: number }[] = [];
    for (const a of starts) {
      const price = priceOf(a);
      for (const [at, b] of ends.entries()) {
        const turns =
          a.terminal === undefined && b.terminal === undefined ? undefined : turnsBetween(a, b, this.#rules);
        if (turns === undefined) continue;
        if (burden.crossings === 0 && !isSimpler(a, b, turns)) continue;
        const fixed = price + (endPrices[at] ?? 0) + PRICE.turn * (turns - a.saves - b.saves);
        const least = fixed + this.#distance(a.from, b.from);
        if (least < most) pairs.push({ a, b, turns, fixed, least });
      }
    }
    let best: SceneEdge | undefined;
    for (const { a, b, turns, fixed, least } of pairs.sort((p, q) => p.least - q.least)) {
      if (least >= most) break;
      const walls = this.#frames.filter((frame) => surrounds(frame, a.from) !== surrounds(frame, b.from)).length;
      for (const points of patternsOf(a, b, turns, obstacles, this.#rules)) {
        const clear = fixed + this.#length(points);
        const crossed = clear < most && this.#keepsFlow(points, placed) && survey(points, a, b, obstacles, this.#rules);
        if (!crossed || crossed.walls > walls || crossed.lines > burden.crossings) continue;
        if (crossed.lines === burden.crossings && !isSimpler(a, b, turns)) continue;
        const price = clear + PRICE.crossing * crossed.lines;
        const finished = price < most && this.#finish(placed, points, a, b, obstacles);
        if (finished) [best, most] = [finished, price];
      }
    }
    return best;
  }

  /** Whether no part of a line runs against the way from its source to its target. */
  #keepsFlow(points: readonly Point[], placed: SceneEdge): boolean {
    const { axis, sign } = this.#flow;
    return (
      this.#goesBack(placed) || points.every((point, at) => (point[axis] - (points[at - 1] ?? point)[axis]) * sign >= 0)
    );
  }

  /** The whole edge, if its texts find room on this line and the picture stays narrow enough. */
  #finish(
    { edge, label }: SceneEdge,
    own: readonly Point[],
    a: Probe,
    b: Probe,
    obstacles: readonly Obstacle[],
  ): SceneEdge | undefined {
    const rules = this.#rules;
    const { stroke } = rules.spacing;
    const line = { edge, points: turningPoints([...a.trunk, ...own, ...b.trunk.toReversed()]), label: undefined };
    const runs = runsOf(own);
    const [first, last] = [runs[0] as Run, runs.at(-1) as Run];
    const { shaft } = rules.measures.port(edge, edge.source, first.axis === 'x');
    if (runs.length === 1 && first.high - first.low < a.lead + b.lead - stroke + shaft) return undefined;
    const multiplicities = [
      multiplicityArea(edge, edge.source, first, rules),
      multiplicityArea(edge, edge.target, { ...last, from: last.to, to: last.from }, rules),
    ].filter((area) => area !== undefined);
    if (multiplicities.some((area) => obstacles.some((obstacle) => covers(obstacle, area)))) return undefined;
    const { x } = boundsOf({ ...this.#scene, edges: [...this.edges, line] }, stroke);
    const fits = (low: number, high: number): boolean =>
      Math.max(high, x.high) - Math.min(low, x.low) + stroke <= this.#width;
    if (!fits(x.low, x.high) || multiplicities.some((area) => !fits(area.x.low, area.x.high))) return undefined;
    if (!label) return line;
    const stretches = runs.map((run): Run => {
      const lead = (probe: Probe, isEnd: boolean): number => (isEnd ? probe.lead : rules.pitch[run.axis]);
      const [start, end] = [lead(a, run === first), lead(b, run === last)];
      return { ...run, ...(run.from < run.to ? grown(run, -start, -end) : grown(run, -end, -start)) };
    });
    const all = obstacles.concat(obstaclesOfEdge(line, rules));
    const placed = placeLabel(edge, label, stretches, all, rules, ({ rect }) =>
      fits(rect.x, rect.x + rect.width - stroke),
    );
    return placed && { ...line, label: placed };
  }
}

/** Only `movable` are moved, so the edges of an inset stay as they are. So do the halves of a bus. */
export function reroute(
  scene: Scene,
  movable: readonly Pick<NestedEdge, 'model'>[],
  { painter, sideways, flipped }: FlowMeasures,
  width: number,
): Scene {
  if (scene.edges.length > MOST_EDGES || scene.edges.every(({ points }) => points.length < 3)) return scene;
  const rules = new Rules(painter);
  const axis: Axis = sideways ? 'x' : 'y';
  const router = new Router(scene, rules, { axis, sign: flipped ? -1 : 1 }, width);
  const own = new Set(movable.map(({ model }) => model));
  const pass = (): boolean =>
    scene.edges.filter(({ edge }, index) => own.has(edge) && router.improve(index)).length > 0;
  if (!pass()) return scene;
  // One line out of the way can clear it for another.
  pass();
  return compact(scene, { ...scene, edges: router.edges }, axis, rules);
}
