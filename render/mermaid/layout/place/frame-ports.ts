// Places the ends of the edges that meet a frame itself, and not a box in it.
import type { FlowMeasures } from '../flow-measures.ts';
import { isWithin, type Member } from '../nest/hierarchy.ts';
import { isInside, isWall } from '../order/layered-graph.ts';
import type { Constraints } from './constraints.ts';
import type { Item, Levels } from './levels.ts';
import type { Sizes } from './sizes.ts';

/** An edge that ends on a frame points at the chain inside it, and a chain goes on from the bottom under its top. */
export function alignFramePorts(system: Constraints, graph: Levels, sizes: Sizes, measures: FlowMeasures): void {
  const { faces, rows, layering, itemOf } = graph;
  const axes = new Map<Member, Item>();
  for (const [port, second] of faces) {
    const frame = port?.vertex?.kind === 'terminal' && !isInside(port.vertex) ? port.vertex.member : undefined;
    if (!port || !frame || second) continue;
    const ends = [layering.first(frame), layering.last(frame)].map(
      (row) => rows[row]?.filter(({ kind, cluster }) => kind === 'box' && isWithin(cluster, frame)) ?? [],
    );
    const [only] = ends.find(([box, other]) => box && !other && !layering.hung.has(box.member as Member)) ?? [];
    const axis = axes.get(frame) ?? (only && itemOf[only.id]) ?? port;
    axes.set(frame, axis);
    system.align(axis.id, port.id, 0);
    // A fork or a join draws its branches together, which would pull a free port into the frame's corner.
    const isBranch = port.port?.segments.some(({ upper, lower }) => upper.lower.length + lower.upper.length > 2);
    if (!isBranch) continue;
    if (axis === port) centreOnRow(system, sizes, port, ends[0]?.flatMap(({ id }) => itemOf[id] ?? []) ?? []);
    keepFromWalls(system, graph, measures, port, frame);
  }
}

/** Leaves half of a frame's title at either side of its port. */
function keepFromWalls(system: Constraints, graph: Levels, measures: FlowMeasures, { id }: Item, frame: Member): void {
  const { rows, layering, itemOf } = graph;
  const walls = rows[layering.first(frame)]?.filter((one) => isWall(one) && one.cluster === frame) ?? [];
  const [left = 0, right = 0] = walls.map((wall) => itemOf[wall.id]?.id);
  const half = (measures.title(frame, 0).across >> 1) + measures.padding(frame);
  system.widen([
    [left, id, half],
    [id, right, half - measures.spacing.stroke],
  ]);
}

function centreOnRow(system: Constraints, sizes: Sizes, port: Item, boxes: readonly Item[]): void {
  const [first, last] = [boxes[0], boxes.at(-1)];
  if (!first || !last) return;
  const start = -(sizes.before[first.id] ?? 0);
  const end = system.nearest(first.id, last.id, 0) + (sizes.after[last.id] ?? 0);
  system.attract(first.id, port.id, (start + end) >> 1);
}
