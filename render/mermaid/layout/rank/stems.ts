// A graph often begins and ends with a plain chain. Where its ranks stand as columns, such a stem can run down one column
// instead of taking a column for each box.
import type { Member } from '../nest/hierarchy.ts';
import { type Edge, ENDS, otherEnd } from './edge.ts';

/** Lets the edges from the only source to the first fork, and from the last join to the only sink, span no rank. */
export function withFlatStems(edges: readonly Edge[]): Edge[] {
  const forward = edges.filter(({ isReturn }) => !isReturn);
  const stems = new Set<Edge>();
  for (const end of ENDS) {
    const at = (box: Member, which: typeof end): Edge[] => forward.filter((edge) => edge[which].member === box);
    const far = otherEnd(end);
    const [tip, other] = new Set(forward.map((edge) => edge[end].member).filter((box) => at(box, far).length === 0));
    for (let box = other ? undefined : tip; box?.node; ) {
      const [edge, second] = at(box, end);
      box = edge && !second && at(edge[far].member, far).length === 1 ? edge[far].member : undefined;
      if (edge && box?.node) stems.add(edge);
    }
  }
  return edges.map((edge) => (stems.has(edge) ? { ...edge, length: 0, stacks: false } : edge));
}
