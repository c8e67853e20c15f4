// Fits each scope's ranks to the room. A rank's width does not depend on its order, so this is settled before any
// ordering: each rank takes the mildest squeeze that fits it, and one that none fits is folded onto further rows by
// list scheduling (after Coffman and Graham), counting the lanes of the edges that must pass.
import { type Bundles, laneAt } from './bundle.ts';
import type { Route } from './cycles.ts';
import type { Extents } from './extents.ts';
import type { Squeeze } from './measures.ts';
import type { Member } from './nest.ts';
import type { Leg, Ranking } from './rank.ts';
import { Schedule } from './schedule.ts';

export interface LabelRow {
  readonly routes: readonly Route[];
  readonly wrap: number;
}

export interface Row extends Squeeze {
  readonly members: readonly Member[];
}

export interface Plan {
  readonly rows: readonly Row[];
  /** The labels before each row, and last those after the final one. */
  readonly labels: readonly (readonly LabelRow[])[];
  readonly titleWrap: number;
  /** The least that it can be placed in, frame included. */
  readonly across: number;
  readonly folded: boolean;
  readonly inner: ReadonlyMap<Member, Plan>;
}

interface Fit {
  readonly step: number;
  readonly load: number;
}

/** Between two neighbours in a row: the mean of what each asks for. */
export const gapBetween = (a: number, b: number): number => Math.floor((a + b) / 2);

export class Folder {
  readonly #extents: Extents;
  readonly #ranks: Ranking['ranks'];
  readonly #bundles: Bundles;
  readonly #legs = new Map<Member, Leg[]>();
  readonly #natural = new Map<Member, Plan[]>();

  constructor({ ranks, legs }: Ranking, bundles: Bundles, extents: Extents) {
    this.#extents = extents;
    this.#ranks = ranks;
    this.#bundles = bundles;
    for (const leg of legs.flat()) if (!this.#legs.get(leg.scope)?.push(leg)) this.#legs.set(leg.scope, [leg]);
  }

  /** Plans a scope with no squeeze milder than `first`. The plan is wider than `room` only if nothing can help that. */
  plan(scope: Member, room: number, first: number): Plan {
    if (room !== Number.POSITIVE_INFINITY) {
      const natural = this.plan(scope, Number.POSITIVE_INFINITY, first);
      return natural.across <= room ? natural : this.#fit(scope, room, first);
    }
    const known = this.#natural.get(scope) ?? [];
    this.#natural.set(scope, known);
    known[first] ??= this.#fit(scope, room, first);
    return known[first];
  }

  #fit(scope: Member, outerRoom: number, first: number): Plan {
    const { framePad, squeezes } = this.#extents.spacing;
    const pad = scope.group ? 2 * framePad.across : 0;
    const room = outerRoom - pad;
    const schedule = new Schedule(scope, this.#legs.get(scope) ?? [], this.#ranks, (leg) => this.#laneOf(leg));
    const entering = schedule.lanes();
    const rows: Row[] = [];
    const labels: LabelRow[][] = [];
    const inner = new Map<Member, Plan>();
    let across = 0;
    let folded = false;
    const addLabels = (next: readonly Member[]): void => {
      const stagger = this.#stagger(
        schedule.labelsBefore(next, (leg) => this.#labelsEarly(leg)),
        schedule.lanes(),
        room,
        first,
      );
      labels.push(stagger.rows);
      across = Math.max(across, stagger.load);
    };
    for (let due = schedule.due(); due.length > 0; due = schedule.due()) {
      const { members, step, load } = this.#takeRow(due, schedule, room, first);
      const squeeze = squeezes[step] ?? squeezes[0];
      const scopes = members.filter((member) => member.children);
      let used = load;
      for (const member of scopes) {
        const natural = this.plan(member, Number.POSITIVE_INFINITY, step).across;
        const plan = this.plan(member, natural + Math.floor((room - load) / scopes.length), first);
        inner.set(member, plan);
        used += plan.across - natural;
        folded ||= plan.folded;
      }
      folded ||= members.length < due.length;
      across = Math.max(across, used);
      addLabels(members);
      rows.push({ ...squeeze, gap: this.#gapIn(scope, squeeze), members });
      schedule.place(members);
    }
    addLabels([]);
    const border = this.#borderLoad(scope, { upper: entering, lower: schedule.lanes() }, room, first);
    const titleWrap = squeezes[border.step]?.wrap ?? 0;
    return { rows, labels, titleWrap, across: Math.max(across, border.load) + pad, folded, inner };
  }

  /** As many of the members that are due as one row should hold. */
  #takeRow(due: Member[], schedule: Schedule, room: number, first: number): Fit & { members: Member[] } {
    const { squeezes, lastBeforeFolding, whenFolding } = this.#extents.spacing;
    const squeezed = (members: Member[], last: number): Fit & { members: Member[] } => {
      const lanes = schedule.lanesPast(members);
      return { members, ...this.#mildest(room, first, last, (step) => this.#rowLoad(members, lanes, step)) };
    };
    const hasScope = due.some((member) => member.children);
    const whole = squeezed(due, hasScope ? whenFolding : lastBeforeFolding);
    if (whole.load <= room) return whole;
    const loadOf = (count: number): number => {
      const members = due.slice(0, count);
      return this.#rowLoad(members, schedule.lanesPast(members), Math.max(first, whenFolding));
    };
    let most = 1;
    while (most + 1 < due.length && loadOf(most + 1) <= room) most++;
    const even = Math.ceil(due.length / Math.ceil(due.length / most));
    const members = due.slice(0, loadOf(even) <= room ? even : most);
    // A lone scope that is too wide is given all the room, and folds inside.
    return squeezed(members, members[0]?.children ? whenFolding : squeezes.length - 1);
  }

  /** The first squeeze from `first` to `last` that fits, or else the last. */
  #mildest(room: number, first: number, last: number, loadAt: (step: number) => number): Fit {
    for (let step = first; ; step++) {
      const load = loadAt(step);
      if (load <= room || step >= last) return { step, load };
    }
  }

  #rowLoad(members: readonly Member[], lanes: number, step: number): number {
    const extents = this.#extents;
    const { squeezes, laneGap } = extents.spacing;
    const squeeze = squeezes[step] ?? squeezes[0];
    const gap = this.#gapIn(members[0]?.parent, squeeze);
    let load = this.#laneLoad(lanes) - (lanes > 0 ? Math.min(gap, laneGap) : gap);
    for (const member of members) {
      const { across } = member.children
        ? this.plan(member, Number.POSITIVE_INFINITY, step)
        : extents.box(member, squeeze.wrap);
      load += across + extents.margin(member, squeeze.wrap) + gap;
    }
    return load;
  }

  #gapIn(scope: Member | undefined, { gap }: Squeeze): number {
    const holdsComponents = scope && !scope.parent && !this.#legs.has(scope);
    const { componentGap, squeezes } = this.#extents.spacing;
    return holdsComponents && gap === squeezes[0].gap ? componentGap : gap;
  }

  #laneLoad(lanes: number): number {
    const { stroke, laneGap } = this.#extents.spacing;
    return lanes * (stroke + laneGap);
  }

  /** Shares the labels of one channel out among as few rows as hold them. */
  #stagger(legs: readonly Leg[], open: number, room: number, first: number): { rows: LabelRow[]; load: number } {
    if (legs.length === 0) return { rows: [], load: 0 };
    const { squeezes, lastBeforeFolding, whenFolding, stroke, laneGap } = this.#extents.spacing;
    const wrapAt = (step: number): number => squeezes[step]?.wrap ?? 0;
    // A label takes its edge out of its bundle, into a lane of its own.
    const base = this.#laneLoad(open + legs.filter((leg) => this.#laneOf(leg) < 0).length) - laneGap;
    const loadOf = (routes: readonly Route[], step: number): number =>
      routes.reduce((sum, { edge }) => sum + this.#extents.label(edge, wrapAt(step)).across - stroke, base);
    const all = legs.map(({ route }) => route);
    let shares: Route[][] = [all];
    if (this.#mildest(room, first, lastBeforeFolding, (step) => loadOf(all, step)).load > room) {
      shares = [];
      for (const route of all) {
        const share = shares.at(-1);
        if (share && loadOf([...share, route], Math.max(first, whenFolding)) <= room) share.push(route);
        else shares.push([route]);
      }
    }
    let load = 0;
    const rows = shares.map((routes) => {
      const fit = this.#mildest(room, first, squeezes.length - 1, (step) => loadOf(routes, step));
      load = Math.max(load, fit.load);
      return { routes, wrap: wrapAt(fit.step) };
    });
    return { rows, load };
  }

  /** The wider of a scope's two borders, with the edges that cross or end on it, and the title. */
  #borderLoad(scope: Member, crossing: { upper: number; lower: number }, room: number, first: number): Fit {
    const extents = this.#extents;
    const { squeezes, laneGap } = extents.spacing;
    const ending = { upper: new Set<number>(), lower: new Set<number>() };
    for (let outer = scope.parent; outer && scope.group; outer = outer.parent) {
      for (const { route } of this.#legs.get(outer) ?? []) {
        if (route.lower.member === scope) ending.upper.add(laneAt(route, 'lower', this.#bundles));
        if (route.upper.member === scope) ending.lower.add(laneAt(route, 'upper', this.#bundles));
      }
    }
    return this.#mildest(room, first, squeezes.length - 1, (step) => {
      const title = extents.title(scope, squeezes[step]?.wrap ?? 0).across;
      const loadOf = (side: 'upper' | 'lower'): number =>
        this.#laneLoad(crossing[side] + ending[side].size) + (title && extents.titleSide === side ? title : -laneGap);
      return Math.max(loadOf('upper'), loadOf('lower'));
    });
  }

  /** A bundled edge has a lane of its own between its label and the end that it does not share. */
  #laneOf({ route, scope, from }: Leg): number {
    const shared = this.#bundles.get(route);
    if (!shared) return route.index;
    const apart = route.edge.label.length > 0 && scope !== route.scope && (from ? 'lower' : 'upper') === shared.side;
    return apart ? route.index : shared.lane;
  }

  /** A label stands by its edge's source, unless the edge shares its line there. */
  #labelsEarly({ route }: Leg): boolean {
    const shared = this.#bundles.get(route);
    return shared ? shared.side === 'lower' : !route.reversed;
  }
}
