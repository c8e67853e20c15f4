import type { Arrangement } from './arrange.ts';
import type { Stretch } from './lanes.ts';
import type { Member } from './nest.ts';

/** Which members come before which. */
export interface Precedence {
  readonly ranks: ReadonlyMap<Member, number>;
  /** Decides among the members that are due. Without one, branches are finished one by one. */
  readonly arrangement: Arrangement | undefined;
}

/** What a member waits for and what waits for it. The scope's two borders share one of these. */
interface Stop {
  readonly leaving: Stretch[];
  readonly reaching: Stretch[];
  readonly rank: number;
  /** How many of the members before it are yet to be placed. */
  waiting: number;
  priority: number;
}

const PLACED = -1;

const newStop = (rank: number): Stop => ({ leaving: [], reaching: [], rank, waiting: 0, priority: -1 });

/** Walks down a scope row by row: which members may come next, and which edges are under way. */
export class Schedule {
  readonly #border = newStop(0);
  readonly #stops = new Map<Member | undefined, Stop>();
  /** How many stretches are under way in each lane. */
  readonly #open = new Map<number, number>();
  #ready: Member[];
  #earlyLabels: Stretch[] = [];
  #horizon = 0;
  #prioritised = 0;

  constructor({ children = [] }: Member, stretches: readonly Stretch[], { ranks, arrangement }: Precedence) {
    for (const member of children) this.#stops.set(member, newStop(ranks.get(member) ?? 0));
    for (const stretch of stretches) {
      this.#stop(stretch.from).leaving.push(stretch);
      this.#stop(stretch.to).reaching.push(stretch);
      if (stretch.from) this.#stop(stretch.to).waiting++;
    }
    this.#ready = children.filter((member) => this.#stop(member).waiting === 0);
    if (arrangement) for (const member of children) this.#stop(member).priority = arrangement.get(member) ?? 0;
    else for (const member of this.#ready) this.#prioritise(this.#stop(member));
    this.#depart(this.#border);
  }

  /** The members that the next row could hold, most urgent first. */
  due(): Member[] {
    let earliest = Number.POSITIVE_INFINITY;
    for (const member of this.#ready) earliest = Math.min(earliest, this.#stop(member).rank);
    const horizon = Math.max(earliest, this.#horizon);
    const due = this.#ready.filter((member) => this.#stop(member).rank <= horizon);
    return due.sort((a, b) => this.#stop(a).priority - this.#stop(b).priority);
  }

  /** Whether any edge meets a member. */
  isJoined(member: Member): boolean {
    const { leaving, reaching } = this.#stop(member);
    return leaving.length + reaching.length > 0;
  }

  lanes(): number {
    return this.#open.size;
  }

  /** The lanes that would run past a row of these members. */
  lanesPast(members: readonly Member[]): number {
    if (this.#open.size === 0) return 0;
    const arriving = new Map<number, number>();
    let lanes = this.#open.size;
    for (const member of members) {
      for (const { lane } of this.#stop(member).reaching) {
        if (lane === undefined) continue;
        arriving.set(lane, (arriving.get(lane) ?? 0) + 1);
        if (arriving.get(lane) === this.#open.get(lane)) lanes--;
      }
    }
    return lanes;
  }

  /** The stretches whose labels go just before a row of these members or, given none, before the far border. */
  labelsBefore(members: readonly Member[]): Stretch[] {
    const labelled = this.#earlyLabels.slice();
    for (const member of members.length > 0 ? members : [undefined]) {
      for (const stretch of this.#stop(member).reaching) if (stretch.label === 'late') labelled.push(stretch);
    }
    return labelled;
  }

  place(members: readonly Member[]): void {
    for (const member of members) this.#stop(member).waiting = PLACED;
    this.#ready = this.#ready.filter((member) => this.#stop(member).waiting !== PLACED);
    this.#earlyLabels = [];
    for (const member of members) {
      const stop = this.#stop(member);
      for (const { lane } of stop.reaching) this.#count(lane, -1);
      this.#depart(stop);
      this.#horizon = Math.max(this.#horizon, stop.rank + 1);
    }
  }

  #depart({ leaving }: Stop): void {
    for (const stretch of leaving) {
      const { lane, label, from, to } = stretch;
      this.#count(lane, 1);
      if (label === 'early') this.#earlyLabels.push(stretch);
      if (from && to && --this.#stop(to).waiting === 0) this.#ready.push(to);
    }
  }

  #count(lane: number | undefined, change: number): void {
    if (lane === undefined) return;
    const count = (this.#open.get(lane) ?? 0) + change;
    if (count > 0) this.#open.set(lane, count);
    else this.#open.delete(lane);
  }

  /** Depth first, so that a branch is finished before its folded siblings begin and few edges run past. */
  #prioritise(stop: Stop): void {
    stop.priority = this.#prioritised++;
    for (const { to } of stop.leaving) if (to && this.#stop(to).priority < 0) this.#prioritise(this.#stop(to));
  }

  #stop(member: Member | undefined): Stop {
    return this.#stops.get(member) ?? this.#border;
  }
}
