// Finds the main chain. At a fork it goes on along the branch that leads furthest, and into a join it comes from the
// branch that has come furthest. Where branches are equal there is no main one, and they are drawn symmetrically.
import { isBus } from '../nest/buses.ts';
import type { Member } from '../nest/hierarchy.ts';
import { findAlternatives } from './alternatives.ts';
import { type Edge, ENDS, type EndName, isHidden, modelAt, otherEnd } from './edge.ts';
import { type Layering, spanOf, topRow } from './layering.ts';

/** `main`: the one edge that carries the chain at that end. `peer`: one of several equals. `minor`: any other. */
export type Role = 'main' | 'peer' | 'minor';

export type Spine = (edge: Edge, end: EndName) => Role;

/**
 * A branch is worth most for ending in a later row, then for staying in its frame, then for more boxes on the way, then
 * for a solid line, and last for not ending at once in a return.
 */
const WORTH = { row: 2 ** 16, inFrame: 2 ** 15, box: 4, solid: 2, noReturn: 1 } as const;

const isDotted = ({ model }: Edge): boolean => model.style === 'dotted';

export function findSpine(edges: readonly Edge[], layering: Layering): Spine {
  const forward = edges
    .filter((edge) => !edge.isReturn && !isHidden(edge) && spanOf(layering, edge) > 0)
    .sort((a, b) => topRow(layering, a) - topRow(layering, b));
  const returning = new Set<Member>();
  for (const edge of edges) if (edge.isReturn) returning.add(edge.lower.member);
  const roles: Record<EndName, Role[]> = { upper: [], lower: [] };
  const alternatives = findAlternatives(layering.hung.size > 0 ? [] : forward, (edge) => spanOf(layering, edge) === 1);
  for (const end of ENDS) {
    const far = otherEnd(end);
    /** By member: the boxes on the longest way from it, away from `end`. */
    const reach: number[] = [];
    const furthest: number[] = [];
    const best: number[] = [];
    const equals: number[] = [];
    const worths: number[] = [];
    /** By member: whether a solid branch leads on past its first box. */
    const hasSolidWay: boolean[] = [];
    for (const edge of end === 'upper' ? forward.toReversed() : forward) {
      const { id } = edge[end].member;
      if (!isDotted(edge) && reach[edge[far].member.id]) hasSolidWay[id] = true;
      const next = edge[far].member;
      const boxes = (reach[next.id] ?? 0) + 1;
      reach[id] = Math.max(reach[id] ?? 0, boxes);
      const row = furthest[next.id] ?? (end === 'upper' ? layering.last(next) : layering.count - layering.first(next));
      furthest[id] = Math.max(furthest[id] ?? 0, row);
      const worth =
        // The rows of boxes that hang say nothing of how far a branch leads.
        (layering.hung.size > 0 ? 0 : WORTH.row * row) +
        (edge[end].child === edge[end].member && layering.hung.size === 0 ? WORTH.inFrame : 0) +
        WORTH.box * boxes +
        (isDotted(edge) ? 0 : WORTH.solid) +
        (end === 'upper' && boxes === 1 && returning.has(next) ? 0 : WORTH.noReturn);
      worths[edge.index] = worth;
    }
    for (const edge of forward) {
      const { id } = edge[end].member;
      // A dotted edge is an aside, unless it is the only way on.
      if (isDotted(edge) && (hasSolidWay[id] || (end === 'lower' && !roles.upper[edge.index]))) worths[edge.index] = 0;
      const worth = worths[edge.index] ?? 0;
      if (worth >= (best[id] ?? 0)) equals[id] = worth === best[id] ? (equals[id] ?? 0) + 1 : 1;
      best[id] = Math.max(best[id] ?? 0, worth);
    }
    for (const edge of forward) {
      const { id, node } = edge[end].member;
      // The branches of a bus are equals, and so are the subclasses of a class.
      const isEqual =
        alternatives[end].has(edge) || isBus(node) || (end === 'upper' && modelAt(edge, end).head === 'triangle');
      if (isEqual) roles[end][edge.index] = 'peer';
      if (isEqual || worths[edge.index] !== best[id]) continue;
      // Equals that all pass rows do so on one rail, which carries the chain.
      roles[end][edge.index] = equals[id] === 1 || spanOf(layering, edge) > 1 ? 'main' : 'peer';
    }
  }
  return (edge, end) => roles[end][edge.index] ?? 'minor';
}
