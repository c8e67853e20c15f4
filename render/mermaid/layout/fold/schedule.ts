// Walks down a cluster row by row, as in list scheduling (after Coffman and Graham): it knows which members may come
// next, and which edges are under way.
import type { Member } from '../nest/hierarchy.ts';
import { bundleAll } from '../rank/bundles.ts';
import { type Edge, isHidden } from '../rank/edge.ts';

/** The part of an edge that lies in one cluster. A missing end is the cluster's own border. */
export interface LocalEdge {
  readonly edge: Edge;
  readonly from: Member | undefined;
  readonly to: Member | undefined;
  /** Edges in the same lane run as one line. An invisible edge has none. */
  readonly lane: object | undefined;
}

export interface Task {
  readonly member: Member;
  readonly rank: number;
  readonly leaving: LocalEdge[];
  readonly reaching: LocalEdge[];
  /** The last member that every way to this one passes. */
  dominator: Task | undefined;
  /** How many of the members that it dominates, itself included, have no row yet. */
  unplaced: number;
  /** How many of the members before it have no row yet. */
  waiting: number;
  priority: number;
  /** The edge by which a box would hang: that from its nearest parent or, lacking siblings, that to its first child. */
  tap: LocalEdge | undefined;
  /** The same for the boxes of one rank whose taps lead to one box. */
  family: string | undefined;
  /** Its parent, if its family is to hang whenever that does, so that all subtrees look alike. */
  follows: Task | undefined;
  /** Whether the flow goes on through it, while the rest of its family are dead ends. */
  carriesOn: boolean;
  /** How many edges come to it, other than returns. */
  ways: number;
  /** The only member that it leads to. */
  next: Task | undefined;
}

/** Edges that could share a rail are counted as one lane. */
export function localEdgesByCluster(edges: readonly Edge[]): Map<Member, LocalEdge[]> {
  const bundles = bundleAll(edges);
  const localEdges = new Map<Member, LocalEdge[]>();
  for (const edge of edges) {
    const { upper, lower, cluster } = edge;
    const lane = isHidden(edge) ? undefined : (bundles.get(edge) ?? edge);
    const add = (holder: Member, from: Member | undefined, to: Member | undefined): void => {
      if (!localEdges.get(holder)?.push({ edge, from, to, lane })) localEdges.set(holder, [{ edge, from, to, lane }]);
    };
    add(cluster, upper.child, lower.child);
    for (let at = upper.member; at.parent && at.depth > cluster.depth + 1; at = at.parent)
      add(at.parent, at, undefined);
    for (let at = lower.member; at.parent && at.depth > cluster.depth + 1; at = at.parent)
      add(at.parent, undefined, at);
  }
  return localEdges;
}

function commonDominator(a: Task | undefined, b: Task | undefined): Task | undefined {
  let [one, other] = [a, b];
  while (one && other && one !== other) {
    if (one.rank > other.rank) one = one.dominator;
    else other = other.dominator;
  }
  return one === other ? one : undefined;
}

export class Schedule {
  readonly #tasks = new Map<Member | undefined, Task>();
  /** How many edges are under way in each lane. */
  readonly #open = new Map<object, number>();
  #ready: Task[];
  #horizon = 0;
  #prioritised = 0;

  constructor(children: readonly Member[], localEdges: readonly LocalEdge[], ranks: readonly number[]) {
    const tasks = children.map((member): Task => {
      const rank = ranks[member.id] ?? 0;
      return {
        member,
        rank,
        leaving: [],
        reaching: [],
        dominator: undefined,
        unplaced: 1,
        waiting: 0,
        priority: -1,
        tap: undefined,
        family: undefined,
        follows: undefined,
        carriesOn: false,
        ways: 0,
        next: undefined,
      };
    });
    for (const task of tasks) this.#tasks.set(task.member, task);
    for (const local of localEdges) {
      const [from, to] = [this.#tasks.get(local.from), this.#tasks.get(local.to)];
      from?.leaving.push(local);
      to?.reaching.push(local);
      if (from && to) to.waiting++;
      if (to && !local.edge.isReturn) to.ways++;
      if (!from) this.#count(local, 1);
    }
    for (const task of tasks) if (task.leaving.length === 1) task.next = this.#tasks.get(task.leaving[0]?.to);
    this.#ready = tasks.filter(({ waiting }) => waiting === 0);
    for (const task of this.#ready) this.#prioritise(task);
    for (const task of tasks.sort((a, b) => a.rank - b.rank)) {
      const before = task.reaching.filter(({ from }) => from).map(({ from }) => this.#tasks.get(from));
      if (before.length > 0) task.dominator = before.reduce(commonDominator);
    }
    this.#findFamilies(tasks.filter(({ member }) => member.node));
    for (const { dominator, unplaced } of tasks.reverse()) if (dominator) dominator.unplaced += unplaced;
  }

  /** The members that the next row could hold, most urgent first. */
  due(): Task[] {
    let earliest = Number.POSITIVE_INFINITY;
    for (const { rank } of this.#ready) earliest = Math.min(earliest, rank);
    const horizon = Math.max(earliest, this.#horizon);
    const due = this.#ready.filter(({ rank }) => rank <= horizon);
    // Frames are often tiers, and so a whole rank of them comes before the next.
    const areFrames = due.every(({ member }) => member.framed);
    return due.sort((a, b) => (areFrames ? a.rank - b.rank : 0) || a.priority - b.priority);
  }

  membersOf(family: string): Task[] {
    return [...this.#tasks.values()].filter((task) => task.family === family);
  }

  /** The lanes that would run past a row of these members. */
  lanesPast(row: readonly Task[]): number {
    if (this.#open.size === 0) return 0;
    const arriving = new Map<object, number>();
    let lanes = this.#open.size;
    for (const { reaching } of row) {
      for (const { lane } of reaching) {
        if (!lane) continue;
        arriving.set(lane, (arriving.get(lane) ?? 0) + 1);
        if (arriving.get(lane) === this.#open.get(lane)) lanes--;
      }
    }
    return lanes;
  }

  place(row: readonly Task[]): void {
    const placed = new Set(row);
    this.#ready = this.#ready.filter((task) => !placed.has(task));
    for (const task of row) {
      for (let at: Task | undefined = task; at; at = at.dominator) at.unplaced--;
      for (const local of task.reaching) this.#count(local, -1);
      for (const local of task.leaving) {
        this.#count(local, 1);
        const next = this.#tasks.get(local.to);
        if (next && --next.waiting === 0 && !placed.has(next)) this.#ready.push(next);
      }
      this.#horizon = Math.max(this.#horizon, task.rank + 1);
    }
  }

  #findFamilies(boxes: readonly Task[]): void {
    const isForward = ({ edge }: LocalEdge): boolean => !edge.isReturn && !isHidden(edge);
    const rankOf = ({ from }: LocalEdge): number => this.#tasks.get(from)?.rank ?? -1;
    const families = new Map<string, Task[]>();
    for (const task of boxes) {
      for (const local of task.reaching)
        if (isForward(local) && (!task.tap || rankOf(local) > rankOf(task.tap))) task.tap = local;
      task.family = task.tap && `${task.rank} of ${task.tap.edge.upper.member.id}`;
      if (task.family && !families.get(task.family)?.push(task)) families.set(task.family, [task]);
    }
    for (const family of families.values()) {
      const going = family.filter(({ leaving }) => leaving.some(isForward));
      if (family.length > 1 && going.length === 1 && going[0]) going[0].carriesOn = true;
    }
    const hasSiblings = (task: Task): boolean => (families.get(task.family ?? '')?.length ?? 0) > 1;
    for (const family of families.values()) {
      const parent = this.#tasks.get(family[0]?.tap?.from);
      // Labels would indent the subtree too far.
      const isPlain = family.every((task) => hasSiblings(task) && task.tap?.edge.model.label.length === 0);
      if (isPlain && parent && hasSiblings(parent) && !parent.carriesOn)
        for (const task of family) task.follows = parent;
    }
    for (const task of boxes) {
      const tap = hasSiblings(task) ? undefined : task.leaving.find(isForward);
      if (tap) [task.tap, task.family] = [tap, `${task.rank} to ${tap.edge.lower.member.id}`];
    }
  }

  #count({ lane }: LocalEdge, change: number): void {
    if (!lane) return;
    const count = (this.#open.get(lane) ?? 0) + change;
    if (count > 0) this.#open.set(lane, count);
    else this.#open.delete(lane);
  }

  /** Depth first, so that a branch is finished before the next begins and few edges run past. */
  #prioritise(task: Task): void {
    task.priority = this.#prioritised++;
    for (const { to } of task.leaving) {
      const next = this.#tasks.get(to);
      if (next && next.priority < 0) this.#prioritise(next);
    }
  }
}
