// Decides which edges may share a line. An edge shares only one of its ends, so every connected run of lines has a
// single source or a single target, or is a bus, and no edge that the graph lacks can be read into it.
import type { EdgeEnd, GraphEdge } from '../../graph/model.ts';
import { labelText } from '../../source/label.ts';
import { isBus } from '../nest/buses.ts';
import type { Member } from '../nest/hierarchy.ts';
import { type Edge, ENDS, type EndName, isHidden, modelAt, otherEnd } from './edge.ts';
import { bottomRow, type Layering, spanOf, topRow } from './layering.ts';
import type { Spine } from './spine.ts';

/** Edges of one kind that have an end in common. Where they run past rows as one line, that line is a rail. */
export interface Bundle {
  readonly end: EndName;
  readonly edges: readonly Edge[];
}

export type Bundles = ReadonlyMap<Edge, Bundle>;

/** The same for all edges that look alike enough to share a line at `end`. Nothing for one that may share none. */
export function lineKind({ source, target, style, look }: GraphEdge, end: EdgeEnd): string | undefined {
  // With a head on both ends or on neither, two branches would read as an edge between their far ends.
  const isOneWay = (source.head === 'none') !== (target.head === 'none');
  if (!isOneWay || style === 'invisible' || end.label?.length) return undefined;
  return `${style} ${source.head} ${target.head} ${look ? JSON.stringify(look) : ''}`;
}

/** The same for all edges that may share a line at this end. Nothing for one that may not. */
export function kindAt(edge: Edge, end: EndName): string | undefined {
  // Half an edge of a bus shares the junction, and so can share nothing else.
  if (isBus(edge[end].member.node)) return 'bus';
  if (isBus(edge[otherEnd(end)].member.node)) return undefined;
  const { member, child } = edge[end];
  // An edge from the inside of a frame may have no stretch of its own for its label.
  if (!edge[otherEnd(end)].child && edge.model.label.length > 0) return undefined;
  // A fork's bar is itself the line that its edges share.
  const kind = child && member.node?.shape !== 'fork' ? lineKind(edge.model, modelAt(edge, end)) : undefined;
  return kind && edge.upward ? `${kind} up` : kind;
}

/** Relations that lead from one entity to many of several others read as a tree, and so can share a rail. */
function oneToManyKind(edge: Edge, end: EndName): string | undefined {
  const [near, far] = [modelAt(edge, end).head, modelAt(edge, otherEnd(end)).head];
  const isTree =
    (near === 'exactly-one' || near === 'zero-or-one') && (far === 'zero-or-more' || far === 'one-or-more');
  const { style, look } = edge.model;
  return isTree && edge[end].member.node && !look ? `${style} ${near} ${edge.isReturn}` : undefined;
}

/**
 * For an edge with the same head on both ends, or none. Its line does not show which end is shared, so it shares one
 * only where the form does: among boxes that hang, or in a fork or a join between neighbouring rows.
 */
export function symmetricKind(edge: Edge, end: EndName): string | undefined {
  const { source, target, style, look } = edge.model;
  const isPlain = source.head === target.head && !source.label && !target.label && !look && style !== 'invisible';
  const { node } = edge[end].member;
  return isPlain && edge[otherEnd(end)].child && node && node.shape !== 'fork' ? `${style} ${source.head}` : undefined;
}

export function haveOneLabel(edges: readonly Edge[]): boolean {
  const [first] = edges;
  if (!first?.model.label.length) return false;
  const text = labelText(first.model.label);
  return edges.every(({ model }) => model.label.length > 0 && labelText(model.label) === text);
}

function groupsOf(edges: readonly Edge[], hangs: (edge: Edge, end: EndName) => boolean): Bundle[] {
  const groups: { end: EndName; edges: Edge[] }[] = [];
  for (const end of ENDS) {
    const byMember = new Map<Member, Edge[]>();
    for (const edge of edges) if (!byMember.get(edge[end].member)?.push(edge)) byMember.set(edge[end].member, [edge]);
    for (const meeting of byMember.values()) {
      if (meeting.length < 2) continue;
      const byKind = new Map<string, Edge[]>();
      for (const edge of meeting) {
        const kind =
          kindAt(edge, end) ?? oneToManyKind(edge, end) ?? (hangs(edge, end) ? symmetricKind(edge, end) : undefined);
        if (kind !== undefined && !byKind.get(kind)?.push(edge)) byKind.set(kind, [edge]);
      }
      for (const alike of byKind.values()) groups.push({ end, edges: alike });
    }
  }
  return groups;
}

/** The largest groups choose first. */
function share(groups: Bundle[]): Bundles {
  const bundles = new Map<Edge, Bundle>();
  for (const { end, edges } of groups.sort((a, b) => b.edges.length - a.edges.length)) {
    // Parallel edges would merge into one, so only the first of them joins.
    const reached = new Set<Member>();
    const free = edges.filter((edge) => {
      const { member } = edge[otherEnd(end)];
      return !bundles.has(edge) && !reached.has(member) && reached.add(member);
    });
    const bundle = { end, edges: free };
    if (free.length > 1) for (const edge of free) bundles.set(edge, bundle);
  }
  return bundles;
}

/** Every edge that could share a line, before there are rows. */
export function bundleAll(edges: readonly Edge[]): Bundles {
  return share(
    groupsOf(
      edges.filter((edge) => !isHidden(edge)),
      () => true,
    ),
  );
}

/** Two returns from one row, or to one, take a margin each. Joined, they would read as an edge between their boxes. */
function isSecondReturn(
  edge: Edge,
  { end, edges: alike }: Bundle,
  edges: readonly Edge[],
  layering: Layering,
): boolean {
  if (!edge.isReturn) return false;
  const fromRow = edges.filter(
    (other) =>
      other.isReturn && spanOf(layering, other) > 1 && bottomRow(layering, other) === bottomRow(layering, edge),
  );
  if (end === 'upper' && Math.max(alike.length, new Set(fromRow.map(({ lower }) => lower.member)).size) > 2)
    return false;
  const rowOf = end === 'upper' ? bottomRow : topRow;
  const [, second, third] = alike.filter((other) => rowOf(layering, other) === rowOf(layering, edge));
  return second === edge && !third;
}

/**
 * Whether a skip is one of three or more that end in one row, each beside an edge from the row before. A rail could reach
 * them only across those edges, so each keeps to its own chain.
 */
function wouldCrossChains(edge: Edge, alike: readonly Edge[], edges: readonly Edge[], layering: Layering): boolean {
  const endsChain = (skip: Edge): boolean =>
    !skip.isReturn &&
    spanOf(layering, skip) === 2 &&
    bottomRow(layering, skip) === bottomRow(layering, edge) &&
    edges.some((other) => other.lower.member === skip.lower.member && spanOf(layering, other) === 1);
  return alike.some((other) => spanOf(layering, other) === 1) && endsChain(edge) && alike.filter(endsChain).length > 2;
}

/**
 * The edges that run on rails: those that pass a row, go back, or lead to a box that hangs. An edge to the next row joins
 * them if all have one label, or if the main chain passes through its far end. The others are left to share ports, once the rows are in order.
 */
export function findRails(edges: readonly Edge[], layering: Layering, spine: Spine): Bundles {
  const endsAlternative = (edge: Edge): boolean => spine(edge, 'lower') === 'peer' && !isBus(edge.lower.member.node);
  // On the main chain, the return of a pair runs straight beside the way forward.
  const isInPair = (edge: Edge): boolean =>
    edge.isReturn &&
    spanOf(layering, edge) === 1 &&
    edges.some(
      (other) =>
        !other.isReturn && ENDS.every((end) => other[end].member === edge[end].member && spine(other, end) === 'main'),
    );
  const isOnRail = (edge: Edge, end: EndName): boolean =>
    edge.isReturn ||
    layering.margins.has(edge) ||
    (spanOf(layering, edge) > 1 && !endsAlternative(edge)) ||
    layering.hung.has(edge[otherEnd(end)].member);
  const hangs = (edge: Edge, end: EndName): boolean =>
    !edge.isReturn && layering.hung.get(edge[otherEnd(end)].member) === (end === 'upper' ? 1 : -1);
  const groups = groupsOf(
    edges.filter((edge) => !isHidden(edge) && spanOf(layering, edge) > 0 && !isInPair(edge)),
    hangs,
  ).map(({ end, edges: alike }) => ({
    end,
    edges: alike.filter(
      (edge) =>
        !isSecondReturn(edge, { end, edges: alike }, edges, layering) &&
        !(end === 'upper' && wouldCrossChains(edge, alike, edges, layering)),
    ),
  }));
  return share(
    groups.map(({ end, edges: alike }) => {
      const long = alike.filter((edge) => isOnRail(edge, end));
      const isAside = (edge: Edge): boolean => long.length > 1 && spine(edge, otherEnd(end)) !== 'main';
      const hasOneLabel = long.length > 1 && haveOneLabel(alike);
      return { end, edges: alike.filter((edge) => hasOneLabel || isOnRail(edge, end) || isAside(edge)) };
    }),
  );
}
