// Alignments for what folding has set one under another: frames, columns of boxes, and the box that collects from them.
import { isWall, parentOfCollected } from '../order/layered-graph.ts';
import type { Constraints } from './constraints.ts';
import type { Levels } from './levels.ts';
import type { Sizes } from './sizes.ts';

/** Stacked frames have their walls in common. */
export function alignStackedFrames(system: Constraints, { rows, layering, itemOf }: Levels): void {
  const walls = layering.stacked.map((frame) =>
    (rows[layering.first(frame)] ?? []).filter((one) => isWall(one) && one.cluster === frame),
  );
  for (const [at, own] of walls.entries()) {
    const above = walls.findLast(([wall], index) => index < at && wall?.cluster.parent === own[0]?.cluster.parent);
    for (const [side, wall] of above?.entries() ?? [])
      system.align(itemOf[wall.id]?.id ?? 0, itemOf[own[side]?.id ?? 0]?.id ?? 0, 0);
  }
}

/** Boxes that hang line up by the side at their rail, and others by their middles. */
export function alignColumns(system: Constraints, { layering, boxes }: Levels, sizes: Sizes): void {
  const half = (box: number): number => sizes.middle(sizes.across[box] ?? 0);
  for (const column of layering.columns) {
    const ids = column.flatMap(({ id }) => boxes[id]?.item.id ?? []);
    const hangs = column[0] !== undefined && layering.hung.get(column[0]) === 1;
    for (const [at, id] of ids.slice(1).entries())
      system.align(ids[at] ?? 0, id, hangs ? half(id) - half(ids[at] ?? 0) : 0);
  }
}

/** A box that collects from a hung family stands under their parent. */
export function alignCollectors(system: Constraints, graph: Levels): void {
  const { layering, sideRuns, boxes, itemOf } = graph;
  for (const { from, to, end } of layering.hung.size > 0 ? sideRuns : []) {
    const rail = end === 'lower' ? to.upper[0]?.bundle : undefined;
    const parent = rail?.end === 'lower' ? parentOfCollected(rail, graph) : undefined;
    const [above, below] = [parent && boxes[parent.id]?.item, itemOf[from.id]];
    if (above && below?.kind === 'box') system.align(above.id, below.id, 0);
  }
}
