// Boxes that stand one under another on a straight line look best equally wide.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Member } from '../nest/hierarchy.ts';
import { spanOf } from '../rank/layering.ts';
import type { Spine } from '../rank/spine.ts';
import type { Constraints } from './constraints.ts';
import type { Levels } from './levels.ts';
import { distancesIn } from './separate.ts';
import type { Sizes } from './sizes.ts';

/** A box that is wider than so many times the median of its chain would leave the others half blank, and is left out. */
const OUTLIER = 1.75;

/** Each holds the boxes of like shape that follow each other along main edges. */
function findChains({ paths, layering }: Levels, spine: Spine, measures: FlowMeasures): Member[][] {
  const inColumns = new Set(layering.columns.flat());
  const next = new Map<Member, Member>();
  for (const { edge } of paths) {
    const isMain = spine(edge, 'upper') === 'main' && spine(edge, 'lower') === 'main';
    if (isMain && spanOf(layering, edge) === 1) next.set(edge.upper.member, edge.lower.member);
  }
  const followers = new Set(next.values());
  return [...next.keys()].flatMap((first) => {
    const byShape = new Map<string, Member[]>();
    for (let box = followers.has(first) ? undefined : first; box; box = next.get(box)) {
      // A diamond without points is drawn as a rectangle with marked corners.
      const shape = box.node?.shape === 'diamond' ? 'rectangle' : box.node?.shape;
      if (!shape || shape === 'fork' || inColumns.has(box) || measures.isPointed(box)) continue;
      if (!byShape.get(shape)?.push(box)) byShape.set(shape, [box]);
    }
    return [...byShape.values()].filter(({ length }) => length > 1);
  });
}

/** Gives the boxes of each chain one width, as far as there is room. */
export function evenChains(
  graph: Levels,
  sizes: Sizes,
  spine: Spine,
  system: Constraints,
  measures: FlowMeasures,
): void {
  for (const chain of findChains(graph, spine, measures)) {
    const widths = chain.map((box) => measures.box(box, sizes.wraps[box.id] ?? 0).across).sort((a, b) => a - b);
    const median = widths[widths.length >> 1] ?? 0;
    const even = widths.findLast((width) => width <= OUTLIER * median) ?? 0;
    for (const box of chain) {
      if (sizes.widthOf(box) >= even) continue;
      sizes.stretch(box, even);
      if (system.widen(distancesIn(graph.boxes[box.id]?.level ?? 0, graph, sizes, measures))) sizes.fill(box);
      else sizes.stretch(box, 0);
    }
  }
}
