// A family is the boxes of one rank that have the same parent or, lacking parents, the same child. Where a row cannot
// hold it, it hangs from one rail, a box to a row, so that the children of different parents never mingle.
import type { Member } from '../nest/hierarchy.ts';
import type { Hand } from '../rank/edge.ts';
import type { Task } from './schedule.ts';

/** The families that have more than one of these members, the largest first. */
export function familiesIn(tasks: Iterable<Task>): [family: string, members: Task[]][] {
  const families = new Map<string, Task[]>();
  for (const task of tasks)
    if (task.family && !families.get(task.family)?.push(task)) families.set(task.family, [task]);
  return [...families].filter(([, { length }]) => length > 1).sort((a, b) => b[1].length - a[1].length);
}

/** The families that hang, while one cluster is scheduled. */
export class Hanging {
  readonly #ranks: ReadonlySet<number>;
  readonly #families = new Set<string>();
  readonly #onBothSides = new Set<string>();
  /** The boxes of each family that have their rows, in order. */
  readonly #placed = new Map<string, Task[]>();

  /** All the families of `ranks` hang, from the start. */
  constructor(ranks: ReadonlySet<number>) {
    this.#ranks = ranks;
  }

  has({ family, rank }: Task): boolean {
    return family !== undefined && (this.#families.has(family) || this.#ranks.has(rank));
  }

  /** For a family that hangs on both sides already, this takes it to one. */
  hang(family: string, onBothSides: boolean): void {
    if (onBothSides && !this.#families.has(family)) this.#onBothSides.add(family);
    else this.#onBothSides.delete(family);
    this.#families.add(family);
  }

  /** Of a family that hangs, only the next box is due, and only once the subtree before it is finished. */
  next(due: readonly Task[]): readonly Task[] {
    if (this.#families.size + this.#ranks.size === 0) return due;
    const taken = new Map<string, number>();
    const next = due.filter((task) => {
      const { family, unplaced } = task;
      if (!family || !this.has(task)) return true;
      const isTwoSided = this.#onBothSides.has(family);
      if (isTwoSided && unplaced > 1) return due.every((other) => other === task || other.family !== family);
      const count = (taken.get(family) ?? 0) + 1;
      taken.set(family, count);
      return count <= (isTwoSided ? 2 : 1) && !this.#placed.get(family)?.at(-1)?.unplaced;
    });
    return next.length > 0 ? next : due.slice(0, 1);
  }

  place(task: Task): void {
    const { family } = task;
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

  /** The boxes on each side of each rail. */
  *columns(): Generator<[hand: Hand, boxes: Member[]]> {
    for (const [family, tasks] of this.#placed) {
      if (tasks.length < 2) continue;
      if (!this.#onBothSides.has(family)) {
        // Boxes that only lead to one child stand before their rail, as they are read.
        yield [tasks.every(({ reaching }) => reaching.length === 0) ? -1 : 1, tasks.map(({ member }) => member)];
        continue;
      }
      // Between two columns the rail ends in the top of the box that carries the flow on.
      const boxes = tasks.filter(({ leaving }) => leaving.length === 0).map(({ member }) => member);
      yield [-1, boxes.filter((_, at) => at % 2 === 0)];
      yield [1, boxes.filter((_, at) => at % 2 === 1)];
    }
  }
}
