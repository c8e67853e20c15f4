// Finds the boxes that will stand one under another on a straight line, and look best equally wide.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Member } from '../nest/hierarchy.ts';
import { spanOf } from '../rank/layering.ts';
import type { Spine } from '../rank/spine.ts';
import type { Levels } from './levels.ts';

/** Each holds the boxes of one shape, in one cluster, that follow each other along main edges. */
export function findChains({ paths, layering }: Levels, spine: Spine, measures: FlowMeasures): Member[][] {
  if (!measures.spacing.evenChains) return [];
  const inColumns = new Set(layering.columns.flat());
  const next = new Map<Member, Member>();
  for (const { edge } of paths) {
    const [upper, lower] = [edge.upper.member, edge.lower.member];
    const isMain = spine(edge, 'upper') === 'main' && spine(edge, 'lower') === 'main';
    if (isMain && upper.parent === lower.parent && spanOf(layering, edge) === 1) next.set(upper, lower);
  }
  const followers = new Set(next.values());
  return [...next.keys()].flatMap((first) => {
    const byShape = new Map<string, Member[]>();
    for (let box = followers.has(first) ? undefined : first; box; box = next.get(box)) {
      const shape = box.node?.shape;
      if (!shape || shape === 'fork' || inColumns.has(box) || measures.isPointed(box)) continue;
      if (!byShape.get(shape)?.push(box)) byShape.set(shape, [box]);
    }
    return [...byShape.values()].filter(({ length }) => length > 1);
  });
}
