// Frames that stand side by side look like peers only if they begin and end together.
import type { Hierarchy, Member } from '../nest/hierarchy.ts';
import type { Edge } from './edge.ts';
import { type Layering, type SpareRow, withSpareRows } from './layering.ts';

/** A frame that had to grow more would look half empty. */
const MOST_GROWTH = 1.5;

/**
 * Lengthens each frame to the rows of the frames beside it, if those rows hold nothing else and no edge ends on it
 * from there.
 */
export function evenFrames(hierarchy: Hierarchy, edges: readonly Edge[], layering: Layering): Layering {
  const { first, last } = layering;
  const spare: SpareRow[] = [];
  const isIn = (member: Member, top: number, bottom: number): boolean => first(member) <= bottom && last(member) >= top;
  for (const { children = [] } of hierarchy.clusters) {
    const frames = children.filter(({ framed }) => framed);
    for (const frame of frames.length > 1 ? frames : []) {
      const peers = frames.filter((other) => isIn(other, first(frame), last(frame)));
      const [top, bottom] = [Math.min(...peers.map(first)), Math.max(...peers.map(last))];
      if (
        bottom - top + 1 > MOST_GROWTH * (last(frame) - first(frame) + 1) ||
        (top === first(frame) && bottom === last(frame))
      )
        continue;
      const isAlone = children.every((other) => peers.includes(other) || !isIn(other, top, bottom));
      const isMet = edges.some(
        ({ upper, lower }) =>
          (upper.member === frame && isIn(lower.member, top, bottom)) ||
          (lower.member === frame && isIn(upper.member, top, bottom)),
      );
      if (isAlone && !isMet) spare.push([frame, top], [frame, bottom]);
    }
  }
  return withSpareRows(hierarchy, layering, spare);
}
