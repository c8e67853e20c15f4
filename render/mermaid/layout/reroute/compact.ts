// Closes the gaps that moved lines have left along the flow, and crops the picture to what is in it.
import type { Point, Rect } from '../../../text/canvas.ts';
import { type Scene, shiftScene, transformScene } from '../scene.ts';
import { type Area, type Axis, areaOf, between, grown, type Range, runsOf } from './geometry.ts';
import type { Rules } from './rules.ts';

/** The ranges along `axis` in which something needs its room, in order. These do not hold their high ends. */
function busyRanges({ nodes, frames, edges }: Scene, axis: Axis, { measures }: Rules): Range[] {
  const { stroke, rankGap, frameGap, framePad, clearance } = measures.spacing(axis === 'x');
  const rangeOf = (rect: Rect): Range => areaOf(rect, 0)[axis];
  const ranges = nodes.map(({ rect }) => grown(rangeOf(rect), (rankGap + 1) >> 1, rankGap >> 1));
  for (const { rect, title } of frames) {
    const { low, high } = rangeOf(rect);
    ranges.push({ low: low - frameGap, high: low + framePad.along }, { low: high - framePad.along, high });
    ranges.push(grown(rangeOf(title.rect), 0, framePad.along - stroke));
  }
  for (const { edge, points, label } of edges) {
    if (label) ranges.push(grown(rangeOf(label.rect), Math.max(clearance, label.place === 'down' ? stroke : 0)));
    const runs = runsOf(points);
    for (const [index, { axis: own, at, from, to }] of runs.entries()) {
      if (own !== axis) ranges.push(grown({ low: at, high: at + stroke }, clearance));
      for (const end of own === axis ? [edge.source, edge.target] : []) {
        const [port, next] = end === edge.source ? [from, to] : [to, from];
        if (index !== (end === edge.source ? 0 : runs.length - 1)) continue;
        const { stub, shaft } = measures.port(edge, end, axis === 'x');
        const length = stub + shaft;
        ranges.push(grown(between(port, port + Math.sign(next - port) * length), 0, stroke));
      }
    }
  }
  return ranges.sort((a, b) => a.low - b.low);
}

/** The parts of `ranges` that none of `others` holds. Both are in order. */
function without(ranges: readonly Range[], others: readonly Range[]): Range[] {
  const left: Range[] = [];
  let done = Number.NEGATIVE_INFINITY;
  for (const { low, high } of ranges) {
    done = Math.max(done, low);
    for (const other of others) {
      if (other.low >= high) break;
      if (other.low > done) left.push({ low: done, high: other.low });
      done = Math.max(done, other.high);
    }
    if (done < high) left.push({ low: done, high });
    done = Math.max(done, high);
  }
  return left;
}

/** The least area that holds all of a scene. */
export function boundsOf({ nodes, frames, edges }: Scene, stroke: number): Area {
  const x = { low: Number.POSITIVE_INFINITY, high: Number.NEGATIVE_INFINITY };
  const y = { ...x };
  const add = (left: number, top: number, right: number, bottom: number): void => {
    [x.low, x.high] = [Math.min(x.low, left), Math.max(x.high, right)];
    [y.low, y.high] = [Math.min(y.low, top), Math.max(y.high, bottom)];
  };
  for (const { rect } of [...nodes, ...frames, ...edges.flatMap(({ label }) => label ?? [])])
    add(rect.x, rect.y, rect.x + rect.width - stroke, rect.y + rect.height - stroke);
  for (const { points } of edges) for (const point of points) add(point.x, point.y, point.x, point.y);
  return { x, y };
}

/** `scene` is `before` with some lines moved. */
export function compact(before: Scene, scene: Scene, axis: Axis, rules: Rules): Scene {
  const { stroke } = rules.spacing;
  const vacated = without(busyRanges(before, axis, rules), busyRanges(scene, axis, rules));
  const moved = (place: number): number =>
    vacated.reduce((left, { low, high }) => left - Math.max(0, Math.min(place, high) - low), place);
  const point = ({ x, y }: Point): Point => (axis === 'x' ? { x: moved(x), y } : { x, y: moved(y) });
  const rect = ({ x, y, width, height }: Rect): Rect => {
    const [start, end] = [point({ x, y }), point({ x: x + width, y: y + height })];
    return { x: start.x, y: start.y, width: end.x - start.x, height: end.y - start.y };
  };
  const closed = vacated.length > 0 ? transformScene(scene, { point, rect }) : scene;
  const { x, y } = boundsOf(closed, stroke);
  const cropped = x.low === 0 && y.low === 0 ? closed : shiftScene(closed, { x: -x.low, y: -y.low });
  return { ...cropped, width: x.high - x.low + stroke, height: y.high - y.low + stroke };
}
