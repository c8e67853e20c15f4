// The author has placed the blocks, so an edge must find its own way between them: by A* search over the lattice, with
// prices on bends and crossings. Edges never share a stretch, so each can be followed.
import type { Point, Rect } from '../../../text/canvas.ts';
import type { GraphEdge } from '../../graph/model.ts';
import { ahead, Lattice, STEPS } from './lattice.ts';
import type { Placed, Size } from './layout.ts';

export interface Route {
  readonly edge: GraphEdge;
  /** From the source's border to the target's, turning at right angles. */
  readonly points: readonly Point[];
  readonly label: Rect | undefined;
}

export interface Routes {
  readonly routes: readonly Route[];
  /** The edges that found no way, or no room for their label. They are to be listed in words. */
  readonly unplaced: readonly GraphEdge[];
}

/** What a painter tells the router. */
export interface Terrain {
  /** Where lines may run. */
  readonly area: Rect;
  readonly placed: readonly Placed[];
  readonly titles: readonly Rect[];
  /** How far a line runs straight from a block, which leaves room for a head. */
  readonly stub: number;
  /** How much longer a step down is than a step across. */
  readonly aspect: number;
  labelSize(edge: GraphEdge): Size;
}

/**
 * Whole numbers, which index the search's queue. `offCentre` is for a port at the very end of its side, so a narrow block
 * is met nearer its middle than a wide one, and no edge bends merely to be centred.
 */
const COST = { step: 6, offCentre: 22, close: 6, bend: 48, crossing: 84 };
/** The states that the searches of one diagram may visit in all: a fraction of a second. */
const BUDGET = 500_000;
const LARGEST_AREA = 1_000_000;

interface Port extends Point {
  /** The index of the step that leads away from the block. */
  readonly heading: number;
  readonly cost: number;
}

class Router {
  readonly #terrain: Terrain;
  readonly #lattice: Lattice;
  #budget = BUDGET;

  constructor(terrain: Terrain) {
    this.#terrain = terrain;
    this.#lattice = new Lattice(terrain.area, terrain.stub);
    for (const { block, rect } of terrain.placed) {
      if (block.kind === 'grid') this.#lattice.addFrame(rect);
      else this.#lattice.addSolid(rect);
    }
    for (const title of terrain.titles) this.#lattice.addSolid(title);
  }

  route(edge: GraphEdge, from: Rect, to: Rect): Route | undefined {
    if (this.#budget <= 0) return undefined;
    const loop = from === to;
    const { stub } = this.#terrain;
    const reach = stub + (edge.source.head === 'none' ? 0 : 1);
    const starts = this.#ports(from, reach).filter(({ heading }) => !loop || heading % 2 === 1);
    const ends = this.#ports(to, stub).filter(({ heading }) => !loop || heading % 2 === 0);
    const path = this.#search(starts, reach, ends, to);
    if (!path) return undefined;
    const points = path.filter((_, at) => {
      const [before, after] = [path[at - 1], path[at + 1]];
      return !before || !after || (before.x !== after.x && before.y !== after.y);
    });
    const label = edge.label.length > 0 ? this.#placeLabel(points, this.#terrain.labelSize(edge)) : undefined;
    this.#lattice.addLine(points);
    if (label) this.#lattice.addSolid(label);
    return { edge, points, label };
  }

  /** The points of a border, corners aside, from which a line can run straight for `reach` steps. */
  #ports({ x, y, width, height }: Rect, reach: number): Port[] {
    const { stub, aspect } = this.#terrain;
    return STEPS.flatMap((step, heading) => {
      const length = step.x === 0 ? width : height;
      const margin = Math.min(step.x === 0 ? stub * aspect : stub, (length - 1) >> 1);
      return Array.from({ length: length - 2 * margin }, (_, index) => {
        const at = index + margin;
        const point =
          step.x === 0
            ? { x: x + at, y: step.y < 0 ? y : y + height - 1 }
            : { x: step.x < 0 ? x : x + width - 1, y: y + at };
        return {
          ...point,
          heading,
          cost: Math.ceil((COST.offCentre * Math.abs(at - ((length - 1) >> 1))) / (length / 2)),
        };
      });
    }).filter((port) =>
      Array.from({ length: reach }, (_, at) => ahead(port, port.heading, at + 1)).every((point) =>
        this.#lattice.isFree(point),
      ),
    );
  }

  /** The cheapest path from a start to an end, through every point on its way. */
  #search(starts: readonly Port[], reach: number, ends: readonly Port[], target: Rect): Point[] | undefined {
    const lattice = this.#lattice;
    const { stub, aspect } = this.#terrain;
    const stateOf = (point: Point, heading: number): number => 4 * lattice.indexOf(point) + heading;
    const goals = new Map(ends.map((port) => [stateOf(ahead(port, port.heading, stub), (port.heading + 2) % 4), port]));
    const origins = new Map(starts.map((port) => [stateOf(ahead(port, port.heading, reach), port.heading), port]));
    const outside = (at: number, start: number, length: number): number =>
      Math.max(0, start - stub - at, at - (start + length - 1) - stub);
    const reached = new Map<number, { cost: number; from: number | undefined }>();
    const buckets: number[][] = [];
    const arrive = (state: number, { x, y }: Point, cost: number, from?: number): void => {
      if (cost >= (reached.get(state)?.cost ?? Number.POSITIVE_INFINITY)) return;
      reached.set(state, { cost, from });
      const estimate =
        cost + COST.step * (outside(x, target.x, target.width) + aspect * outside(y, target.y, target.height));
      buckets[estimate] ??= [];
      buckets[estimate].push(state);
    };
    for (const [state, { cost }] of origins) arrive(state, lattice.pointOf(state >> 2), cost);
    const done = new Set<number>();
    let best: { state: number; port: Port; cost: number } | undefined;
    for (
      let estimate = 0;
      goals.size > 0 && estimate < Math.min(buckets.length, best?.cost ?? Number.POSITIVE_INFINITY);
      estimate++
    ) {
      for (const state of buckets[estimate] ?? []) {
        if (done.has(state)) continue;
        if (this.#budget-- <= 0) return undefined;
        done.add(state);
        const cost = reached.get(state)?.cost ?? 0;
        const port = goals.get(state);
        if (port && cost + port.cost < (best?.cost ?? Number.POSITIVE_INFINITY))
          best = { state, port, cost: cost + port.cost };
        const point = lattice.pointOf(state >> 2);
        for (const turn of lattice.isFree(point) ? [0, 1, 3] : [0]) {
          const heading = (state + turn) & 3;
          const next = ahead(point, heading, 1);
          if (!lattice.admits(next, heading)) continue;
          const step =
            COST.step * (heading % 2 === 0 ? aspect : 1) +
            (lattice.isFree(next) ? 0 : COST.crossing) +
            (lattice.isClose(next, heading) ? COST.close : 0);
          arrive(stateOf(next, heading), next, cost + step + (turn ? COST.bend : 0), state);
        }
      }
    }
    if (!best) return undefined;
    const states = [best.state];
    for (let from = reached.get(best.state)?.from; from !== undefined; from = reached.get(from)?.from)
      states.push(from);
    const start = origins.get(states.at(-1) ?? 0) ?? best.port;
    return [start, ...states.reverse().map((state) => lattice.pointOf(state >> 2)), best.port].map(({ x, y }) => ({
      x,
      y,
    }));
  }

  /** On a straight run, as near to its middle as there is room; failing that, beside one. The longest runs come first. */
  #placeLabel(points: readonly Point[], { width, height }: Size): Rect | undefined {
    const { stub } = this.#terrain;
    const runs = points.slice(1).map((to, at) => {
      const from = points[at] ?? to;
      return { from, to, length: Math.abs(to.x - from.x) + Math.abs(to.y - from.y) };
    });
    for (const beside of [0, 1, -1]) {
      for (const { from, to, length } of runs.toSorted((a, b) => b.length - a.length)) {
        const level = from.y === to.y;
        const extent = level ? width : height;
        const margin = beside ? 1 : stub + 1;
        const first = Math.min(level ? from.x : from.y, level ? to.x : to.y) + margin;
        const count = length - 2 * margin - extent + 2;
        const offsets = Array.from({ length: Math.max(0, count) }, (_, at) => at).sort(
          (a, b) => Math.abs(2 * a - count + 1) - Math.abs(2 * b - count + 1),
        );
        const across = (line: number, size: number): number =>
          beside === 0 ? line - ((size - 1) >> 1) : beside > 0 ? line + 1 : line - size;
        const spot = offsets
          .map((at) =>
            level
              ? { x: first + at, y: across(from.y, height), width, height }
              : { x: across(from.x, width), y: first + at, width, height },
          )
          .find(
            (rect) =>
              this.#lattice.isClear(rect) && !runs.some((run) => run.from !== from && meets(rect, run.from, run.to)),
          );
        if (spot) return spot;
      }
    }
    return undefined;
  }
}

export function meets({ x, y, width, height }: Rect, a: Point, b: Point): boolean {
  return (
    Math.max(a.x, b.x) >= x &&
    Math.min(a.x, b.x) < x + width &&
    Math.max(a.y, b.y) >= y &&
    Math.min(a.y, b.y) < y + height
  );
}

/** Short edges go first, since they have the least choice. */
export function routeEdges(edges: readonly GraphEdge[], terrain: Terrain): Routes {
  const visible = edges.filter(({ style }) => style !== 'invisible');
  if (visible.length === 0 || terrain.area.width * terrain.area.height > LARGEST_AREA)
    return { routes: [], unplaced: visible };
  const rects = new Map(terrain.placed.map(({ block, rect }) => [block.id, rect]));
  const apart = (start: number, length: number, other: number, otherLength: number): number =>
    Math.max(0, other - start - length, start - other - otherLength);
  const pairs = visible.flatMap((edge) => {
    const [from, to] = [rects.get(edge.source.id), rects.get(edge.target.id)];
    if (!from || !to) return [];
    const distance =
      apart(from.x, from.width, to.x, to.width) + terrain.aspect * apart(from.y, from.height, to.y, to.height);
    return { edge, from, to, distance };
  });
  const router = new Router(terrain);
  const routes = pairs
    .sort((a, b) => a.distance - b.distance)
    .flatMap(({ edge, from, to }) => router.route(edge, from, to) ?? []);
  const whole = new Set(routes.flatMap(({ edge, label }) => (label || edge.label.length === 0 ? edge : [])));
  return { routes, unplaced: visible.filter((edge) => !whole.has(edge)) };
}
