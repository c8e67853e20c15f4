// A family is the boxes of one rank that have the same parent or, failing that, the same child. Where a row cannot
// hold it, it hangs from one rail, a box to a row, so that the children of different parents never mingle.

import { isBus } from '../nest/buses.ts';
import type { Member } from '../nest/hierarchy.ts';
import { type Hand, isHidden } from '../rank/edge.ts';
import type { LocalEdge, Task } from './schedule.ts';

/** The families that have more than one of these members, the largest first. */
function familiesIn(tasks: Iterable<Task>): [family: string, members: Task[]][] {
  const families = new Map<string, Task[]>();
  for (const task of tasks)
    if (task.family && !families.get(task.family)?.push(task)) families.set(task.family, [task]);
  return [...families].filter(([, { length }]) => length > 1).sort((a, b) => b[1].length - a[1].length);
}

/** Where a box's own chain leads to, once that ends. */
function goalOf({ next, leaving }: Task): Member | undefined {
  return next?.ways === 1 ? goalOf(next) : leaving[0]?.edge.lower.member;
}

/** The box that can stand beside one that hangs: the next of its chain, or where it and only some of its family meet. */
export function successorOf(task: Task, family: readonly Task[]): Task | undefined {
  const { next, leaving, tap, member, carriesOn } = task;
  if (!next?.member.node || next.leaving.length > 1 || tap?.to !== member || carriesOn) return undefined;
  const isPlain = ({ edge }: LocalEdge): boolean => !edge.isReturn && !isHidden(edge) && !edge.model.source.side;
  const hasSides = ({ member: { node, loops } }: Task): boolean =>
    node?.shape !== 'fork' && !isBus(node) && loops.length === 0;
  const before = family.filter((other) => other.next === next);
  const isEnd = family.every((other) => other.next === next || other.leaving.length === 0);
  const isFree = leaving.every(isPlain) && task.reaching.length === 1 && hasSides(task) && hasSides(next);
  return isFree && !isEnd && before.length === next.ways ? next : undefined;
}

/**
 * The lowest hangs next after `latest`, so that the lines which leave a family do not cross: first boxes that return, then
 * those that lead where `latest` does, and last one that carries the flow on.
 */
function turnOf(task: Task, latest: Task | undefined): number {
  if (task.carriesOn) return 3;
  if (task.reaching.some(({ edge }) => edge.isReturn)) return 0;
  const [goal, goalBefore] = [goalOf(task), latest && goalOf(latest)];
  return goal && goalBefore && goal !== goalBefore ? 2 : 1;
}

/** The families that hang, while one cluster is scheduled. */
export class Hanging {
  /** For each family: the boxes that stand beside its members, each with that member. */
  readonly successors = new Map<string | undefined, [successor: Task, host: Task][]>();
  readonly #beside = new Set<Task>();
  readonly #ranks: ReadonlySet<number>;
  readonly #families = new Set<string>();
  /** The boxes of each family that have their rows, in order. */
  readonly #placed = new Map<string, Task[]>();

  /** All the families of `ranks` hang, from the start. */
  constructor(ranks: ReadonlySet<number>) {
    this.#ranks = ranks;
  }

  has({ family, rank, follows }: Task): boolean {
    if (family === undefined) return false;
    return this.#families.has(family) || this.#ranks.has(rank) || (follows !== undefined && this.has(follows));
  }

  /** Hangs families until the members that are due next fit a row, or none is left to hang. Gives those members. */
  untilFitting(due: readonly Task[], fits: (row: readonly Task[]) => boolean): readonly Task[] {
    let row = this.#next(due);
    for (const [family, tasks] of fits(row) ? [] : familiesIn(row)) {
      // Families of leaves in one row all hang if one does, so that they look alike.
      if (tasks.some(({ leaving }) => leaving.length > 0) && fits(row)) continue;
      this.#families.add(family);
      row = this.#next(due);
    }
    return row;
  }

  /** Whether a box hangs, with a line that leads on, beside boxes that do not. Their ranks and their lines would mix. */
  mingles(row: readonly Task[]): boolean {
    const leadsOn = (task: Task): boolean => this.has(task) && task.leaving.length > 0 && !task.carriesOn;
    return row.some(leadsOn) && row.some((task) => task.tap && !this.has(task));
  }

  standBeside(successor: Task, host: Task): void {
    if (!this.successors.get(host.family)?.push([successor, host]))
      this.successors.set(host.family, [[successor, host]]);
    this.#beside.add(successor);
  }

  /**
   * Of a family that hangs, only the next box is due, and only once the subtree before it is finished.
   */
  #next(due: readonly Task[]): readonly Task[] {
    if (this.#families.size + this.#ranks.size === 0) return due;
    const chosen = new Map<string, Task>();
    for (const task of due) {
      if (!task.family || !this.has(task)) continue;
      const rival = chosen.get(task.family);
      const latest = this.#placed.get(task.family)?.findLast(({ leaving }) => leaving.length > 0);
      if (!rival || turnOf(task, latest) < turnOf(rival, latest)) chosen.set(task.family, task);
    }
    // Where branches meet, a box in a row of the family would seem to be one of it.
    const isEarlyJoin = ({ rank, dominator, ways }: Task): boolean =>
      ways > 1 && [...chosen.values()].some((one) => one.rank < rank && one.dominator === dominator);
    const isNext = (task: Task): boolean =>
      task.family && this.has(task)
        ? chosen.get(task.family) === task && !this.#placed.get(task.family)?.at(-1)?.unplaced
        : !isEarlyJoin(task);
    const next = due.filter(isNext);
    return next.length > 0 ? next : due.slice(0, 1);
  }

  place(task: Task): void {
    const family = this.#beside.has(task) ? undefined : task.family;
    if (family && this.has(task) && !this.#placed.get(family)?.push(task)) this.#placed.set(family, [task]);
  }

  /** The nearest rank above these members in which a family does not hang yet. Once it does, subtrees share no rows. */
  ancestralRank(row: readonly Task[]): number | undefined {
    let generation = new Set(row);
    while (generation.size > 1) {
      const latest = [...generation].reduce((most, { rank }) => Math.max(most, rank), 0);
      generation = new Set([...generation].flatMap((task) => (task.rank < latest ? task : (task.dominator ?? []))));
      const found = familiesIn(generation).find(([, [first]]) => first && !this.has(first));
      if (found) return found[1][0]?.rank;
    }
    return undefined;
  }

  /** The boxes on each rail, with the side of it that they are on. The rail ends in the top of one that carries on. */
  *columns(): Generator<[hand: Hand, boxes: Member[]]> {
    for (const tasks of this.#placed.values()) {
      // Boxes that lead to one child stand before their rail, as they are read.
      const hand = tasks.every(({ member, tap }) => tap?.from === member) ? -1 : 1;
      if (tasks.length > 1) yield [hand, tasks.filter(({ carriesOn }) => !carriesOn).map(({ member }) => member)];
    }
  }
}
