// Breaks cycles by a depth-first search in source order (Gansner et al., "A Technique for Drawing Directed Graphs").
// A greedy feedback set would turn fewer edges, but this turns the ones that the author thinks of as going back.
import type { EdgeEnd, GraphEdge } from '../graph/model.ts';
import type { Member, Tie } from './nest.ts';

export interface Terminal {
  readonly end: EdgeEnd;
  readonly member: Member;
  /** From a child of the route's scope down to `member`; empty where that is the scope itself. */
  readonly path: readonly Member[];
}

/** An edge as it runs with the flow, from its upper end to its lower. */
export interface Route {
  readonly edge: GraphEdge;
  readonly index: number;
  readonly scope: Member;
  readonly upper: Terminal;
  readonly lower: Terminal;
  readonly reversed: boolean;
}

/** Whether either end is a node without a label, such as a start state or a fork. */
export const meetsMark = ({ upper, lower }: Route): boolean =>
  [upper, lower].some(({ member }) => member.node?.label.length === 0);

function backEdges(ties: readonly Tie[]): Set<Tie> {
  const leaving = new Map<Member, Tie[]>();
  for (const tie of ties) {
    const [from] = tie.sourcePath;
    if (from && tie.targetPath.length > 0 && !leaving.get(from)?.push(tie)) leaving.set(from, [tie]);
  }
  const back = new Set<Tie>();
  const open = new Map<Member, boolean>();
  const visit = (member: Member): void => {
    open.set(member, true);
    for (const tie of leaving.get(member) ?? []) {
      const [next = member] = tie.targetPath;
      if (open.get(next)) back.add(tie);
      else if (!open.has(next)) visit(next);
    }
    open.set(member, false);
  };
  const isStart = ({ node }: Member): number => Number(node?.shape === 'state-start');
  for (const member of [...leaving.keys()].sort((a, b) => isStart(b) - isStart(a)))
    if (!open.has(member)) visit(member);
  return back;
}

export function breakCycles(ties: readonly Tie[]): Route[] {
  const back = backEdges(ties);
  return ties.map((tie, index) => {
    const { edge, scope, sourcePath, targetPath } = tie;
    const source = { end: edge.source, member: sourcePath.at(-1) ?? scope, path: sourcePath };
    const target = { end: edge.target, member: targetPath.at(-1) ?? scope, path: targetPath };
    const reversed = back.has(tie);
    return { edge, index, scope, upper: reversed ? target : source, lower: reversed ? source : target, reversed };
  });
}
