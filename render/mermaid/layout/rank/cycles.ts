// Finds the edges that close cycles, by a depth-first search in source order (Gansner et al., "A Technique for Drawing
// Directed Graphs"). A greedy feedback set would turn fewer edges, but this turns the ones that the author thinks of as
// going back.
import type { Member } from '../nest/hierarchy.ts';

export type Arc = readonly [from: Member, to: Member];
type Successors = readonly (readonly Member[] | undefined)[];

export function successorsOf(arcs: readonly Arc[]): Successors {
  const successors: Member[][] = [];
  for (const [from, to] of arcs) if (!successors[from.id]?.push(to)) successors[from.id] = [to];
  return successors;
}

/** Of a two-way pair, the edge that was written first is taken for the way forward. */
function withoutReplies(arcs: readonly Arc[]): Arc[] {
  const written = new Set<number>();
  const keyOf = (from: Member, to: Member): number => from.id * 2 ** 15 + to.id;
  return arcs.filter(([from, to]) => !written.has(keyOf(to, from)) && written.add(keyOf(from, to)));
}

/** When the search finishes with each member. An arc closes a cycle if it leads to a member that finishes later. */
export function finishingTimes(arcs: readonly Arc[], successors: Successors): number[] {
  const times: number[] = [];
  let clock = 0;
  const visit = ({ id }: Member): void => {
    if (times[id] !== undefined) return;
    times[id] = 0;
    for (const next of successors[id] ?? []) visit(next);
    times[id] = ++clock;
  };
  for (const [from] of arcs) if (from.node?.shape === 'state-start') visit(from);
  for (const from of arcs.map(([one]) => one).sort((a, b) => a.index - b.index)) visit(from);
  return times;
}

export const goesBack = ([from, to]: Arc, times: readonly number[]): boolean =>
  ((times[from.id] ?? 0) - (times[to.id] ?? 0) || to.id - from.id) < 0;

export function reaches(from: Member, to: Member, successors: Successors): boolean {
  const reached = new Set([from]);
  for (const { id } of reached) for (const next of successors[id] ?? []) reached.add(next);
  return reached.has(to);
}

/** For each arc, whether it closes a cycle. Those of `turned` have no say in which do. */
function closingArcs(arcs: readonly (Arc | undefined)[], turned: readonly boolean[] = []): boolean[] {
  const leading = withoutReplies(arcs.filter((arc, at): arc is Arc => arc !== undefined && !turned[at]));
  const times = finishingTimes(leading, successorsOf(leading));
  return arcs.map((arc) => arc !== undefined && goesBack(arc, times));
}

/** For each arc, whether those written before it already lead from its end to its start. */
function closingAsWritten(arcs: readonly (Arc | undefined)[]): boolean[] {
  const successors: Member[][] = [];
  return arcs.map((arc) => {
    if (!arc) return false;
    const [from, to] = arc;
    if (reaches(to, from, successors)) return true;
    if (!successors[from.id]?.push(to)) successors[from.id] = [to];
    return false;
  });
}

/** The most arcs on any way, once those that are `closing` have been turned. */
function depthOf(arcs: readonly (Arc | undefined)[], closing: readonly boolean[]): number {
  const downward = arcs.flatMap((arc, at): Arc[] => (!arc ? [] : [closing[at] ? [arc[1], arc[0]] : arc]));
  const times = finishingTimes(downward, successorsOf(downward));
  const depths: number[] = [];
  for (const [from, to] of downward.sort(([a], [b]) => (times[a.id] ?? 0) - (times[b.id] ?? 0)))
    depths[from.id] = Math.max(depths[from.id] ?? 0, (depths[to.id] ?? 0) + 1);
  return depths.reduce((most, depth) => Math.max(most, depth), 0);
}

/**
 * Where a cycle has several ways in, the search can follow a return into a branch that it has not seen yet, and then turns
 * an edge to a later box. The order in which the edges were written is followed instead, if that takes no more ranks.
 */
function closingAmongBoxes(arcs: readonly (Arc | undefined)[]): boolean[] {
  const searched = closingArcs(arcs);
  const count = (closing: readonly boolean[]): number => closing.filter(Boolean).length;
  if (!arcs.some((arc, at) => searched[at] && arc && arc[1].index > arc[0].index)) return searched;
  const written = closingAsWritten(arcs);
  return count(written) <= count(searched) && depthOf(arcs, written) <= depthOf(arcs, searched) ? written : searched;
}

/**
 * For each edge, whether it closes a cycle of boxes. A cycle through several frames is better closed by an edge that
 * goes back to an earlier frame than by one that goes on to a later, since the frames can then be stacked. `childArcs` holds
 * those of the edges that point one way.
 */
export function findReturns(
  nodeArcs: readonly (Arc | undefined)[],
  childArcs: readonly (Arc | undefined)[],
): boolean[] {
  const closing = closingAmongBoxes(nodeArcs);
  const joinsFrames = (at: number): boolean => childArcs[at]?.every(({ framed }) => framed) === true;
  if (!closing.some((closes, at) => closes && joinsFrames(at))) return closing;
  const goesToEarlier = closingArcs(childArcs);
  if (closing.every((closes, at) => !closes || !joinsFrames(at) || goesToEarlier[at])) return closing;
  const successors = successorsOf(nodeArcs.filter((arc) => arc !== undefined));
  const turned = nodeArcs.map(
    (arc, at) =>
      arc !== undefined && joinsFrames(at) && goesToEarlier[at] === true && reaches(arc[1], arc[0], successors),
  );
  return closingArcs(nodeArcs, turned);
}
