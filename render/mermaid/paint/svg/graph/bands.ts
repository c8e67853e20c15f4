// Breaks a sideways scene into bands, one under another, as a paragraph is broken into lines. Edges that are cut run back
// between the bands, so the flow keeps its direction. After Rüegg and von Hanxleden, "Wrapping Layered Graphs".
import type { Point, Rect } from '../../../../text/canvas.ts';
import { greatest } from '../../../chart/scale.ts';
import { type Scene, transformScene } from '../../../layout/scene.ts';

/** An upright line that passes through no box, frame or label. `lanes` are the heights of the lines that cross it, from the top. */
interface Cut {
  readonly x: number;
  readonly lanes: readonly number[];
}

interface Band {
  readonly from: Cut;
  readonly to: Cut;
  /** What moves its contents to their place. */
  readonly shift: Point;
  /** Where the first line runs back under it. */
  readonly channel: number;
}

/** More lines than this, side by side all the way back, cannot be followed. */
const MOST_LANES = 3;
const PITCH = 12;
/** From a band to the nearest line that runs round it. */
const MARGIN = 20;
/** In pixels of width: what one more cut line is worth avoiding for. */
const LANE_COST = 300;
/** Finding cuts is quadratic. */
const MOST_NODES = 300;

const marginOf = ({ lanes }: Cut): number => (lanes.length > 0 ? MARGIN + (lanes.length - 1) * PITCH : 0);
const widthOf = (from: Cut, to: Cut): number => to.x - from.x + marginOf(from) + marginOf(to);

function rectsOf({ nodes, frames, edges }: Scene): Rect[] {
  return [...nodes, ...frames, ...edges.flatMap(({ label }) => label ?? [])].map(({ rect }) => rect);
}

/** Just past each box and frame, where that is free. Half a pixel keeps a cut off every point of an edge. */
function cutsOf(scene: Scene): Cut[] {
  const rects = rectsOf(scene);
  const xs = new Set([...scene.nodes, ...scene.frames].map(({ rect }) => Math.floor(rect.x + rect.width) + 0.5));
  const cuts = [...xs]
    .filter((x) => rects.every((rect) => x < rect.x || x > rect.x + rect.width) && rects.some((rect) => rect.x > x))
    .map((x) => {
      const crossing = scene.edges.flatMap(({ points }) =>
        points.flatMap((point, at) => (point.x < x !== (points[at + 1] ?? point).x < x ? point.y : [])),
      );
      return { x, lanes: [...new Set(crossing)].sort((a, b) => a - b) };
    });
  const loops = scene.edges.filter(({ edge }) => edge.source.id === edge.target.id);
  const cutsLoop = (x: number): boolean =>
    loops.some(({ points }) => points.some((one) => one.x < x) && points.some((one) => one.x > x));
  return cuts.filter(({ x, lanes }) => lanes.length <= MOST_LANES && !cutsLoop(x)).sort((a, b) => a.x - b.x);
}

/** The cheapest cuts, by dynamic programming: few bands, of even width, with few lines between them. Both ends count as cuts. */
function chooseCuts(scene: Scene, room: number): Cut[] {
  const cuts = [{ x: 0, lanes: [] }, ...cutsOf(scene), { x: scene.width, lanes: [] }];
  const best: { cost: number; chosen: Cut[] }[] = [];
  for (const to of cuts) {
    const ways = best.map(({ cost, chosen }) => {
      const width = widthOf(chosen.at(-1) ?? to, to);
      const own = room + width ** 2 / room + 10 * Math.max(0, width - room) + LANE_COST * to.lanes.length;
      return { cost: cost + own, chosen: [...chosen, to] };
    });
    best.push(ways.sort((a, b) => a.cost - b.cost)[0] ?? { cost: 0, chosen: [to] });
  }
  return best.at(-1)?.chosen ?? [];
}

function placeBands(scene: Scene, cuts: readonly Cut[]): { bands: Band[]; height: number } {
  const corners = rectsOf(scene).flatMap(({ x, y, height }) => [
    { x, y },
    { x, y: y + height },
  ]);
  const points = [...corners, ...scene.edges.flatMap((edge) => edge.points)];
  let [top, height] = [0, 0];
  const bands = cuts.slice(1).map((to, at) => {
    const from = cuts[at] ?? to;
    const ys = [...points.flatMap(({ x, y }) => (x >= from.x && x <= to.x ? y : [])), ...from.lanes, ...to.lanes];
    const [least, most] = [ys.reduce((a, b) => Math.min(a, b), scene.height), greatest(ys)];
    const shift = { x: marginOf(from) - Math.floor(from.x), y: top - least };
    height = most + shift.y;
    top = height + MARGIN + Math.max(MARGIN, marginOf(to));
    return { from, to, shift, channel: height + MARGIN };
  });
  return { bands, height };
}

/** From the end of one band to the start of the next, at the height `y`. The top line turns outermost, so that none cross. */
function detour(upper: Band, lower: Band, y: number): Point[] {
  const { x, lanes } = upper.to;
  const rank = lanes.indexOf(y);
  const outward = (lanes.length - 1 - rank) * PITCH;
  const [right, back, left] = [Math.floor(x) + upper.shift.x + MARGIN + outward, upper.channel + outward, outward];
  return [
    { x: right, y: y + upper.shift.y },
    { x: right, y: back },
    { x: left, y: back },
    { x: left, y: y + lower.shift.y },
  ];
}

function breakRightward(scene: Scene, room: number): Scene {
  const { bands, height } = placeBands(scene, chooseCuts(scene, room));
  const indexOf = ({ x }: Point): number => bands.findLastIndex(({ from }, at) => at === 0 || from.x < x);
  const point = (given: Point): Point => {
    const shift = bands[indexOf(given)]?.shift ?? { x: 0, y: 0 };
    return { x: given.x + shift.x, y: given.y + shift.y };
  };
  const detours = (from: Point, to: Point): Point[] => {
    const [first, last] = [indexOf(from), indexOf(to)];
    const passed = bands.slice(Math.min(first, last), Math.max(first, last) + 1);
    const turns = passed.slice(1).flatMap((lower, at) => detour(passed[at] ?? lower, lower, from.y));
    return first < last ? turns : turns.reverse();
  };
  const moved = transformScene(scene, { point, rect: (rect) => ({ ...rect, ...point(rect) }) });
  const edges = moved.edges.map((edge, at) => {
    const points = scene.edges[at]?.points ?? [];
    return {
      ...edge,
      points: points.flatMap((from, index) => [point(from), ...detours(from, points[index + 1] ?? from)]),
    };
  });
  return { ...moved, edges, width: Math.ceil(greatest(bands.map(({ from, to }) => widthOf(from, to)))), height };
}

function mirrored(scene: Scene): Scene {
  return transformScene(scene, {
    point: ({ x, y }) => ({ x: scene.width - x, y }),
    rect: (rect) => ({ ...rect, x: scene.width - rect.x - rect.width }),
  });
}

/** The scene in bands of at most `room` pixels, as far as it has places to be cut. */
export function inBands(scene: Scene, room: number, direction: 'LR' | 'RL'): Scene {
  if (scene.nodes.length > MOST_NODES) return scene;
  return direction === 'LR' ? breakRightward(scene, room) : mirrored(breakRightward(mirrored(scene), room));
}
