// A first order, by depth-first search (Gansner et al.). It leaves a tree without crossings.
import type { Member } from '../nest/hierarchy.ts';
import { spanOf } from '../rank/layering.ts';
import type { Spine } from '../rank/spine.ts';
import { isWall, type LayeredGraph, marginOf, type Path, type Segment, type Vertex } from './layered-graph.ts';

/** Puts a list in the order in which it is to be visited. */
export type Visit = <Item>(items: Item[], preferred: (items: Item[]) => Item[]) => Item[];

/**
 * The segments below a vertex as a person would draw them: boxes in source order, but the main one first of two and in
 * the middle of more; and the edges that pass them last, along the margin. Where some skip forward, returns take the
 * other margin.
 */
function preferredOrder(segments: Segment[], { layering }: LayeredGraph, spine: Spine, hasSkips: boolean): Segment[] {
  const isMain = ({ edges: [edge] }: Segment): boolean => edge !== undefined && spine(edge, 'upper') === 'main';
  const group = (segment: Segment): number => {
    const { lower, edges, bundle } = segment;
    const hand = lower.member && layering.hung.get(lower.member);
    if (hand) return hand;
    if ((bundle?.edges ?? edges).some((edge) => layering.hung.has(edge.lower.member) && !edge.isReturn)) return 0;
    if (!edges[0]?.isReturn) return lower.kind === 'dummy' && !isMain(segment) ? 3 : 2;
    // A box that hangs has its parent's rail at its left.
    return hasSkips && edges.every((edge) => layering.hung.get(edge.lower.member) !== 1) ? -2 : 4;
  };
  // Of two that pass, the longer goes outside.
  const length = ({ edges: [edge] }: Segment): number => (edge ? layering.first(edge.lower.member) : 0);
  const index = ({ edges: [edge] }: Segment): number => edge?.lower.member.index ?? 0;
  // A box that returns stands next to the margin that its return takes.
  const returns = ({ lower }: Segment): boolean =>
    [...lower.upper, ...lower.lower].some(({ edges: [edge] }) => edge?.isReturn);
  const children = segments.filter((segment) => group(segment) === 2);
  const returning = children.length > 2 ? children.filter(returns) : [];
  const outward = (segment: Segment): number =>
    !returning.includes(segment) ? 0 : (returning.length === 2 ? segment === returning[0] : hasSkips) ? -1 : 1;
  segments.sort(
    (a, b) => group(a) - group(b) || outward(a) - outward(b) || length(a) - length(b) || index(a) - index(b),
  );
  const near = segments.filter((segment) => group(segment) === 2);
  const [main, rival] = near.filter(isMain);
  if (!main || rival) return segments;
  // With one box beside it and an edge that passes both, the main one goes between them.
  const isBetween = near.length === 2 && segments.some((segment) => group(segment) === 3);
  // Boxes that return share a line under their row, which the main one keeps clear of.
  const areReturning = near.length > 2 && near.every((segment) => segment === main || returns(segment));
  const place = segments.indexOf(near[areReturning ? 0 : isBetween ? 1 : (near.length - 1) >> 1] ?? main);
  segments.splice(segments.indexOf(main), 1);
  return segments.toSpliced(place, 0, main);
}

/** A box that has only flat edges goes just before the box that it leads to, or just after the one that leads to it. */
function keepFlatsInOrder(flats: readonly Path[], keys: number[]): void {
  const isLoose = ({ upper, lower }: Vertex): boolean => upper.length + lower.length === 0;
  const placed = new Set(flats.flatMap(({ upper, lower }) => [upper, lower].filter((one) => !isLoose(one))));
  for (const box of placed) {
    for (const { upper, lower } of flats) {
      const next = upper === box ? lower : lower === box ? upper : box;
      if (placed.has(next)) continue;
      keys[next.id] = (keys[box.id] ?? 0) + (next === lower ? 1 : -1) / (2 * flats.length);
      placed.add(next);
    }
  }
}

/** Gives each vertex a key to sort its row by. The walls of a cluster have the same key in every row. */
export function depthFirstKeys(graph: LayeredGraph, spine: Spine, visit: Visit): (vertex: Vertex) => number {
  const keys: number[] = [];
  const clusterKeys = new Map<Member, number>();
  const hasSkips = graph.paths.some(
    ({ edge, segments }) => segments.length > 1 && !edge.isReturn && spine(edge, 'upper') !== 'main',
  );
  let count = 0;
  const roots = graph.vertices.filter((vertex) => !isWall(vertex) && vertex.upper.length === 0);
  const inSourceOrder = (all: Vertex[]): Vertex[] =>
    all.sort((a, b) => (a.member?.index ?? 0) - (b.member?.index ?? 0));
  for (const root of visit(roots, inSourceOrder)) {
    const stack = [root];
    for (let vertex = stack.pop(); vertex; vertex = stack.pop()) {
      if (keys[vertex.id] !== undefined) continue;
      keys[vertex.id] = count++;
      for (let at: Member | undefined = vertex.cluster; at && !clusterKeys.has(at); at = at.parent)
        clusterKeys.set(at, count - 1);
      const { lower } = vertex;
      const next =
        lower.length < 2 ? lower : visit(lower.slice(), (all) => preferredOrder(all, graph, spine, hasSkips));
      for (let at = next.length - 1; at >= 0; at--) stack.push(next[at]?.lower ?? vertex);
    }
    // A source that hangs stands before the rail that the first of its family began.
    const hangs = root.member !== undefined && graph.layering.hung.has(root.member);
    const beside = hangs && root.lower[0]?.lower.upper.find(({ upper }) => upper.kind === 'dummy')?.upper;
    if (beside) keys[root.id] = (keys[beside.id] ?? count) - 0.5;
  }
  // In a margin, the longer of two lines goes outside.
  for (const { edge, segments } of graph.layering.margins.size > 0 ? graph.paths : []) {
    for (const { lower } of segments) {
      const hand = marginOf(lower, graph) ?? 0;
      const distance = 2 * graph.vertices.length + spanOf(graph.layering, edge);
      if (hand) keys[lower.id] = hand * Math.max(distance, hand * (keys[lower.id] ?? 0));
    }
  }
  if (graph.flats.length > 0) keepFlatsInOrder(graph.flats, keys);
  return (vertex) =>
    isWall(vertex) ? (clusterKeys.get(vertex.cluster) ?? count + vertex.cluster.id) : (keys[vertex.id] ?? 0);
}
