// Finds the edges whose boxes belong side by side in one row, before there are ranks.
import type { Direction } from '../../graph/model.ts';
import type { Member, NestedEdge } from '../nest/hierarchy.ts';
import { askedHand } from './asked-sides.ts';
import type { Hand } from './edge.ts';

/** Whether an edge points both ways or neither, between two children of one box. It says nothing of which comes first. */
function joinsSiblings({ model, source, target }: NestedEdge, edges: readonly NestedEdge[]): boolean {
  if (model.source.head !== model.target.head || model.style === 'invisible' || model.length > 1) return false;
  if (model.source.side || model.target.side || source.member.parent !== target.member.parent) return false;
  const parentsOf = (box: Member): Member[] =>
    edges
      .filter((edge) => edge.target.member === box && edge.model.source.head !== edge.model.target.head)
      .map((edge) => edge.source.member);
  const parents = parentsOf(source.member);
  return parents.length > 0 && parentsOf(target.member).some((parent) => parents.includes(parent));
}

/**
 * The edges whose ends the author put side by side, and those between siblings, as far as each box has one neighbour to a
 * side and no ring forms.
 */
export function flatEdges(edges: readonly NestedEdge[], direction: Direction): Map<NestedEdge, Hand> {
  const flat = new Map<NestedEdge, Hand>();
  const after = new Map<Member, Member>();
  const before = new Set<Member>();
  for (const edge of edges) {
    const { source, target, cluster } = edge;
    const hand = askedHand(edge, direction) ?? (joinsSiblings(edge, edges) ? 1 : undefined);
    if (!hand || !source.member.node || !target.member.node) continue;
    const [left, right] = hand > 0 ? [source.member, target.member] : [target.member, source.member];
    let last: Member | undefined = right;
    while (last && last !== left) last = after.get(last);
    // A box with a loop keeps one side for it.
    const isKept = (left.loops.length > 0 && before.has(left)) || (right.loops.length > 0 && after.has(right));
    const isFree = after.get(left) === right || (!after.has(left) && !before.has(right) && !last && !isKept);
    if (!isFree || (left.parent !== cluster && right.parent !== cluster)) continue;
    after.set(left, right);
    before.add(right);
    flat.set(edge, hand);
  }
  return flat;
}
