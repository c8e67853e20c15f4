// Decides which end of each edge is the upper one.
import type { Direction, Side } from '../../graph/model.ts';
import type { Hierarchy, Member, NestedEdge } from '../nest/hierarchy.ts';
import { type Arc, findReturns, finishingTimes, goesBack, reaches, successorsOf } from './cycles.ts';
import type { Edge, Hand } from './edge.ts';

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

/** For each direction, the sides that face forward, backward, and the start and the end of a row. */
const SIDES: Readonly<Record<Direction, readonly Side[]>> = {
  TD: ['bottom', 'top', 'left', 'right'],
  TB: ['bottom', 'top', 'left', 'right'],
  BT: ['top', 'bottom', 'left', 'right'],
  LR: ['right', 'left', 'top', 'bottom'],
  RL: ['left', 'right', 'top', 'bottom'],
};

/** The hand of a side that lies across the flow. */
export function handOf(side: Side | undefined, direction: Direction): Hand | undefined {
  const [, , start, end] = SIDES[direction];
  return side === undefined ? undefined : side === start ? -1 : side === end ? 1 : undefined;
}

function isAskedUpward({ model: { source, target } }: NestedEdge, direction: Direction): boolean {
  const [forward, backward] = SIDES[direction];
  return source.side !== forward && target.side !== backward && (source.side === backward || target.side === forward);
}

function askedHand({ model: { source, target } }: NestedEdge, direction: Direction): Hand | undefined {
  const hand = handOf(source.side, direction);
  return hand && handOf(target.side, direction) === -hand ? hand : undefined;
}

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
function flatEdges(edges: readonly NestedEdge[], direction: Direction): Map<NestedEdge, Hand> {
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
    const isFree = after.get(left) === right || (!after.has(left) && !before.has(right) && !last);
    if (!isFree || (left.parent !== cluster && right.parent !== cluster)) continue;
    after.set(left, right);
    before.add(right);
    flat.set(edge, hand);
  }
  return flat;
}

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
    // Frames that run side by side are joined straight across.
    const length = joinsClusters && byNodes && !stacks && flat ? 0 : Math.min(model.length, LONGEST_EDGE);
    const climbs = isReturn && nodeArcs[index] !== undefined && !closesCycle[index];
    return { model, index, cluster, upper, lower, upward, isReturn, climbs, stacks, length, beside: beside.get(edge) };
  });
}
