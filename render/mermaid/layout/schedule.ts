import type { Member } from './nest.ts';
import type { Leg } from './rank.ts';

/** Walks down a scope row by row: which members may come next, and which edges are under way. */
export class Schedule {
  readonly #ranks: ReadonlyMap<Member, number>;
  readonly #laneOf: (leg: Leg) => number;
  /** Legs by the member that they leave or reach; `undefined` is the border. */
  readonly #leaving = new Map<Member | undefined, Leg[]>();
  readonly #reaching = new Map<Member | undefined, Leg[]>();
  readonly #waitingFor = new Map<Member, number>();
  readonly #priority = new Map<Member, number>();
  /** How many legs are under way in each lane. */
  readonly #open = new Map<number, number>();
  #ready: Member[];
  #justOpened: Leg[] = [];
  #horizon = 0;

  constructor(scope: Member, legs: readonly Leg[], ranks: ReadonlyMap<Member, number>, laneOf: (leg: Leg) => number) {
    this.#ranks = ranks;
    this.#laneOf = laneOf;
    for (const leg of legs) {
      if (!this.#leaving.get(leg.from)?.push(leg)) this.#leaving.set(leg.from, [leg]);
      if (!this.#reaching.get(leg.to)?.push(leg)) this.#reaching.set(leg.to, [leg]);
      if (leg.from && leg.to) this.#waitingFor.set(leg.to, (this.#waitingFor.get(leg.to) ?? 0) + 1);
    }
    this.#ready = (scope.children ?? []).filter((member) => !this.#waitingFor.has(member));
    for (const member of this.#ready) this.#prioritise(member);
    this.#depart(undefined);
  }

  /** The members that the next row could hold, most urgent first. */
  due(): Member[] {
    const earliest = this.#ready.reduce(
      (least, member) => Math.min(least, this.#rankOf(member)),
      Number.POSITIVE_INFINITY,
    );
    const horizon = Math.max(earliest, this.#horizon);
    const due = this.#ready.filter((member) => this.#rankOf(member) <= horizon);
    return due.sort((a, b) => (this.#priority.get(a) ?? 0) - (this.#priority.get(b) ?? 0));
  }

  lanes(): number {
    return this.#open.size;
  }

  /** The lanes that would run past a row of these members. */
  lanesPast(members: readonly Member[]): number {
    const arriving = new Map<number, number>();
    let lanes = this.#open.size;
    for (const member of members) {
      for (const leg of this.#reaching.get(member) ?? []) {
        if (isHidden(leg)) continue;
        const lane = this.#laneOf(leg);
        arriving.set(lane, (arriving.get(lane) ?? 0) + 1);
        if (arriving.get(lane) === this.#open.get(lane)) lanes--;
      }
    }
    return lanes;
  }

  /** The legs whose labels go just before a row of these members or, given none, before the far border. */
  labelsBefore(members: readonly Member[], isEarly: (leg: Leg) => boolean): Leg[] {
    const arriving = (members.length > 0 ? members : [undefined]).flatMap((member) => this.#reaching.get(member) ?? []);
    const carriesLabel = ({ route, scope }: Leg): boolean => scope === route.scope && route.edge.label.length > 0;
    return [
      ...this.#justOpened.filter((leg) => carriesLabel(leg) && isEarly(leg)),
      ...arriving.filter((leg) => carriesLabel(leg) && !isEarly(leg)),
    ];
  }

  place(members: readonly Member[]): void {
    const placed = new Set(members);
    this.#ready = this.#ready.filter((member) => !placed.has(member));
    this.#justOpened = [];
    for (const member of members) {
      for (const leg of this.#reaching.get(member) ?? []) this.#count(leg, -1);
      this.#depart(member);
      this.#horizon = Math.max(this.#horizon, this.#rankOf(member) + 1);
    }
  }

  #depart(member: Member | undefined): void {
    for (const leg of this.#leaving.get(member) ?? []) {
      this.#count(leg, 1);
      this.#justOpened.push(leg);
      if (!member || !leg.to) continue;
      const waiting = (this.#waitingFor.get(leg.to) ?? 0) - 1;
      this.#waitingFor.set(leg.to, waiting);
      if (waiting === 0) this.#ready.push(leg.to);
    }
  }

  #count(leg: Leg, change: number): void {
    if (isHidden(leg)) return;
    const lane = this.#laneOf(leg);
    const count = (this.#open.get(lane) ?? 0) + change;
    if (count > 0) this.#open.set(lane, count);
    else this.#open.delete(lane);
  }

  /** Depth first, so that a branch is finished before its folded siblings begin and few edges run past. */
  #prioritise(member: Member): void {
    this.#priority.set(member, this.#priority.size);
    for (const { to } of this.#leaving.get(member) ?? []) if (to && !this.#priority.has(to)) this.#prioritise(to);
  }

  #rankOf(member: Member): number {
    return this.#ranks.get(member) ?? 0;
  }
}

/** An invisible edge has done its work once the ranks are set, unless it has a label to show. */
export function isHidden({ route: { edge } }: Pick<Leg, 'route'>): boolean {
  return edge.style === 'invisible' && edge.label.length === 0;
}
