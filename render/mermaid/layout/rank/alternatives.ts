// A fork offers alternatives if it has three or more branches that lead on; or two subtrees, two frames, or two unlabelled
// chains that meet again. None of them is the main chain, however long it is: they stand side by side in the source's
// order, and meet again on one bar.
import type { Member } from '../nest/hierarchy.ts';
import type { Edge, EndName } from './edge.ts';

/** Of two branches, one is usually the main chain and the other a way out of it. */
const FEWEST = 3;

/** `forward` holds the edges that go down, from the top. Gives those that begin alternatives, and those that end them. */
export function findAlternatives(
  forward: readonly Edge[],
  isShort: (edge: Edge) => boolean,
): Record<EndName, Set<Edge>> {
  const found = { upper: new Set<Edge>(), lower: new Set<Edge>() };
  const leaving = new Map<Member, Edge[]>();
  const reaching = new Map<Member, Edge[]>();
  for (const edge of forward) {
    if (!leaving.get(edge.upper.member)?.push(edge)) leaving.set(edge.upper.member, [edge]);
    if (!reaching.get(edge.lower.member)?.push(edge)) reaching.set(edge.lower.member, [edge]);
  }
  const isOnlyWayIn = ({ lower }: Edge): boolean => reaching.get(lower.member)?.length === 1;
  const isSubtree = ({ lower }: Edge): boolean => {
    const onward = leaving.get(lower.member) ?? [];
    return onward.length > 1 && onward.every(isOnlyWayIn);
  };
  /** The box at which a plain chain meets other edges. */
  const joinAfter = (edge: Edge): Member | undefined => {
    const [next, other] = leaving.get(edge.lower.member) ?? [];
    return !isOnlyWayIn(edge) ? edge.lower.member : next && !other ? joinAfter(next) : undefined;
  };
  const areParallel = (branches: readonly Edge[]): boolean => {
    const [a, b] = branches.map((edge) => (edge.model.label.length === 0 ? joinAfter(edge) : undefined));
    return branches.length === 2 && a !== undefined && a === b;
  };
  /** For a box on an alternative: the fork that offers it. */
  const forks = new Map<Member, Member>();
  for (const [box, edges] of leaving) {
    if (edges.length < 2 && !forks.has(box)) continue;
    const branches = edges.filter((edge) => isShort(edge) && isOnlyWayIn(edge) && edge.model.style !== 'dotted');
    const frames = new Set(branches.map(({ lower }) => (lower.child?.framed ? lower.child : undefined)));
    // One alternative may have no box of its own, and lead straight to where the others end.
    const skips = edges.filter((edge) => !isShort(edge) && (reaching.get(edge.lower.member)?.length ?? 0) >= FEWEST);
    const empty = skips.length === 1 ? skips : [];
    const offers =
      branches.filter(({ lower }) => leaving.has(lower.member)).length + empty.length >= FEWEST ||
      (branches.length > 1 && branches.every(isSubtree)) ||
      areParallel(branches) ||
      (frames.size > 1 && !frames.has(undefined));
    for (const edge of offers ? [...branches, ...empty] : []) found.upper.add(edge);
    const fork = forks.get(box) ?? (offers ? box : undefined);
    for (const edge of edges) if (fork && isOnlyWayIn(edge)) forks.set(edge.lower.member, fork);
  }
  for (const edges of found.upper.size > 0 ? reaching.values() : []) {
    const last = edges.find((edge) => !found.upper.has(edge));
    const fork = last && forks.get(last.upper.member);
    const isEnd = (edge: Edge): boolean =>
      found.upper.has(edge) || (forks.get(edge.upper.member) === fork && leaving.get(edge.upper.member)?.length === 1);
    if (fork && edges.length > 1 && edges.every(isEnd))
      for (const edge of edges) if (!found.upper.has(edge)) found.lower.add(edge);
  }
  return found;
}
