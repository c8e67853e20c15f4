// Decides which end of each edge is the upper one.
import type { Direction } from '../../graph/model.ts';
import type { Hierarchy, Member, NestedEdge } from '../nest/hierarchy.ts';
import { isAskedUpward } from './asked-sides.ts';
import { type Arc, findReturns, finishingTimes, goesBack, reaches, successorsOf } from './cycles.ts';
import type { Edge } from './edge.ts';
import { flatEdges } from './flat-edges.ts';

export interface OrientOptions {
  readonly direction: Direction;
  /** Whether a cluster may share rows with the siblings that its edges join. If not, each is ranked as one block. */
  readonly interleave: boolean;
  /** Whether clusters that an edge joins may share rows with each other too, as lanes. */
  readonly lanes?: boolean | undefined;
  /** Whether edges may join boxes in one row. */
  readonly flat: boolean;
  /** A cluster whose edges to its siblings go against the flow. */
  readonly against?: Member | undefined;
}

/** Further dashes in an edge ask for more ranks, up to this many. */
const LONGEST_EDGE = 6;

const hasLoops = ({ source, target }: NestedEdge): boolean =>
  source.member.loops.length + target.member.loops.length > 0;

export function orient(
  { edges, clusters }: Hierarchy,
  { direction, interleave, lanes, flat, against }: OrientOptions,
): Edge[] {
  const goesUp = (edge: NestedEdge): boolean =>
    (against !== undefined && (edge.source.child === against || edge.target.child === against)) ||
    isAskedUpward(edge, direction);
  const beside = flatEdges(flat ? edges : [], direction);
  const asked = (edge: NestedEdge, from: Member | undefined, to: Member | undefined): Arc | undefined =>
    !from || !to || beside.has(edge) ? undefined : goesUp(edge) ? [to, from] : [from, to];

  const nodeArcs = edges.map((edge) => {
    const [from, to] = [edge.source.member, edge.target.member];
    return from.children || to.children ? undefined : asked(edge, from, to);
  });
  const childArcs = clusters.length > 1 ? edges.map((edge) => asked(edge, edge.source.child, edge.target.child)) : [];
  const closesCycle = findReturns(
    nodeArcs,
    childArcs.map((arc, at) => (edges[at]?.model.source.head === 'none' ? arc : undefined)),
  );

  // Among the children of a cluster there can be further cycles: a flow may leave a frame and come back to it.
  const forward = childArcs.filter((arc, at): arc is Arc => arc !== undefined && !closesCycle[at]);
  const successors = successorsOf(forward);
  const childTimes = finishingTimes(forward, successors);
  const hasChildCycle = forward.some((arc) => goesBack(arc, childTimes));

  return edges.map((edge, index) => {
    const { model, cluster, source, target } = edge;
    const childArc = childArcs[index];
    const byNodes = nodeArcs[index] !== undefined && (interleave || !childArc);
    const isReturn = byNodes ? closesCycle[index] === true : childArc !== undefined && goesBack(childArc, childTimes);
    const upward = isReturn !== ((childArc ?? nodeArcs[index]) !== undefined && goesUp(edge));
    const joinsClusters = childArc?.every(({ children }) => children) === true && !isReturn;
    const stacks = byNodes
      ? joinsClusters && !lanes && !(hasChildCycle && reaches(childArc[1], childArc[0], successors))
      : childArc !== undefined;
    const [upper, lower] = upward ? [target, source] : [source, target];
    // Frames that run side by side are joined straight across, unless a loop needs that side.
    const isFlat = joinsClusters && byNodes && !stacks && flat && !hasLoops(edge);
    const length = isFlat ? 0 : Math.min(model.length, LONGEST_EDGE);
    const climbs = isReturn && nodeArcs[index] !== undefined && !closesCycle[index];
    return { model, index, cluster, upper, lower, upward, isReturn, climbs, stacks, length, beside: beside.get(edge) };
  });
}
