// Ranks members so that edges are as short as they can be (Gansner et al.).
import type { Hierarchy, Member } from '../nest/hierarchy.ts';
import { type Edge, ENDS, isHidden } from './edge.ts';
import { type Layering, layeringOf, PLAIN, spanOf, topRow } from './layering.ts';
import { askedNeighbours } from './neighbours.ts';
import { Programme } from './programme.ts';

/**
 * What one rank more costs. A return gives way to a forward edge, a cluster stays short before its edges do, and boxes
 * that were asked to stand side by side do so before all else.
 */
const WEIGHT = { return: 6, forward: 12, cluster: 24, beside: 384 } as const;

/** The edges of a join run as one line, and so share the weight of one. */
function weightsOf(edges: readonly Edge[]): (edge: Edge) => number {
  const [joining, leaving]: [number[], number[]] = [[], []];
  for (const { upper, lower, isReturn } of edges) {
    if (isReturn) continue;
    joining[lower.member.id] = (joining[lower.member.id] ?? 0) + 1;
    leaving[upper.member.id] = (leaving[upper.member.id] ?? 0) + 1;
  }
  return ({ upper, lower, isReturn }) => {
    const sharing = leaving[upper.member.id] === 1 ? (joining[lower.member.id] ?? 1) : 1;
    return isReturn ? WEIGHT.return : Math.ceil(WEIGHT.forward / sharing);
  };
}

/**
 * Ranks all boxes together, so that a cluster spans ranks which its siblings may share. Gives the rank of each member
 * by its id, or nothing if the edges contradict the nesting.
 */
function rankInterleaved({ members }: Hierarchy, edges: readonly Edge[]): number[] | undefined {
  const programme = new Programme();
  const weightOf = weightsOf(edges);
  const tops = members.map(({ parent }) => (parent ? programme.variable() : 0));
  const bottoms = members.map(({ id, parent, children }) => (parent && children ? programme.variable() : tops[id]));
  const top = ({ id }: Member): number => tops[id] ?? 0;
  const bottom = ({ id }: Member): number => bottoms[id] ?? 0;
  for (const member of members) {
    const { parent, children } = member;
    if (parent && children) {
      programme.apart(top(member), bottom(member), 0);
      programme.shorten(top(member), bottom(member), WEIGHT.cluster);
    }
    if (!parent?.parent) continue;
    programme.apart(top(parent), top(member), 0);
    programme.apart(bottom(member), bottom(parent), 0);
  }
  for (const edge of edges) {
    const { upper, lower } = edge;
    const from = upper.child ? bottom(upper.member) : top(upper.member);
    const to = lower.child ? top(lower.member) : bottom(lower.member);
    programme.shorten(from, to, edge.beside ? WEIGHT.beside : weightOf(edge));
    if (edge.beside) programme.shorten(to, from, WEIGHT.beside);
    else if (upper.child && lower.child) {
      programme.apart(from, to, edge.length);
      if (edge.stacks) programme.apart(bottom(upper.child), top(lower.child), 1);
    }
  }
  const values = programme.solve();
  return values && tops.map((variable) => values[variable] ?? 0);
}

/** A row has room for one pair of boxes that are joined straight across two frames. Gives the edges of rows with more. */
function blockedFlats(edges: readonly Edge[], layering: Layering): Set<Edge> {
  const flats = edges.filter((edge) => edge.length === 0 && !edge.beside && spanOf(layering, edge) === 0);
  const haveSame = (part: 'child' | 'member', { upper, lower }: Edge, other: Edge): boolean =>
    ENDS.every((end) => other[end][part] === upper[part] || other[end][part] === lower[part]);
  const blocks = (edge: Edge, other: Edge): boolean =>
    topRow(layering, edge) === topRow(layering, other) &&
    haveSame('child', edge, other) &&
    !haveSame('member', edge, other);
  return new Set(flats.filter((edge) => flats.some((other) => blocks(edge, other))));
}

/** Gives nothing if the edges contradict the nesting, or the flat edges. */
export function rank(hierarchy: Hierarchy, edges: readonly Edge[]): Layering | undefined {
  const ranks = rankInterleaved(hierarchy, edges);
  const layering = ranks && layeringOf(hierarchy, ({ id }) => ranks[id] ?? 0, PLAIN);
  const blocked = layering && blockedFlats(edges, layering);
  if (blocked?.size)
    return rank(
      hierarchy,
      edges.map((edge) => (blocked.has(edge) ? { ...edge, length: 1 } : edge)),
    );
  const neighbours = layering && askedNeighbours(edges, layering);
  if (!layering || !neighbours) return undefined;
  const columns = hiddenChains(edges, layering);
  return neighbours.size + columns.length > 0 ? { ...layering, neighbours, columns } : layering;
}

/** Authors join boxes by invisible edges to stand them one under another. */
function hiddenChains(edges: readonly Edge[], layering: Layering): Member[][] {
  const chains = new Map<Member, Member[]>();
  const taken = new Set<Member>();
  for (const edge of edges.filter(isHidden).sort((a, b) => topRow(layering, a) - topRow(layering, b))) {
    const [upper, lower] = [edge.upper.member, edge.lower.member];
    const chain = chains.get(upper) ?? (taken.has(upper) ? undefined : [upper]);
    if (!chain || !upper.node || !lower.node || upper.parent !== lower.parent) continue;
    if (taken.has(lower) || spanOf(layering, edge) !== 1) continue;
    chains.delete(upper);
    chains.set(lower, [...chain, lower]);
    taken.add(upper).add(lower);
  }
  return [...chains.values()];
}

/** Ranks the children of each cluster among themselves, as blocks. Gives the rank of each member by its id. */
export function rankBlocks({ members }: Hierarchy, edges: readonly Edge[]): number[] {
  const programme = new Programme();
  const weightOf = weightsOf(edges);
  const ranks = members.map(() => programme.variable());
  const ends = members.map(({ children }) => (children ? programme.variable() : 0));
  const rank = ({ id }: Member): number => ranks[id] ?? 0;
  const end = ({ id }: Member): number => ends[id] ?? 0;
  for (const member of members) {
    if (member.children) programme.shorten(0, end(member), WEIGHT.cluster);
    if (member.parent) programme.apart(rank(member), end(member.parent), 0);
  }
  for (const edge of edges) {
    const { upper, lower, cluster } = edge;
    if (upper.child && lower.child) {
      programme.apart(rank(upper.child), rank(lower.child), edge.length);
      programme.shorten(rank(upper.child), rank(lower.child), weightOf(edge));
    }
    // What an edge leaves a cluster from is drawn to its bottom, and what it enters for to its top.
    for (let at = upper.member; at.parent && at.depth > cluster.depth + 1; at = at.parent)
      programme.shorten(rank(at), end(at.parent), WEIGHT.return);
    for (let at = lower.member; at.parent && at.depth > cluster.depth + 1; at = at.parent)
      programme.shorten(0, rank(at), WEIGHT.return);
  }
  const values = programme.solve() ?? [];
  return ranks.map((variable) => values[variable] ?? 0);
}
