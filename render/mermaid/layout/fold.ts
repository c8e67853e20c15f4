// Fits each scope's ranks to the room, before any ordering: each rank takes the mildest squeeze that fits it, and one
// that none fits is folded onto further rows by list scheduling (after Coffman and Graham), counting the lanes of the
// edges that must pass.
import type { Extents } from './extents.ts';
import type { Stretch } from './lanes.ts';
import type { Squeeze } from './measures.ts';
import type { Member } from './nest.ts';
import { type Precedence, Schedule } from './schedule.ts';
import {
  type Budget,
  type Fit,
  fitBorders,
  fitLabels,
  type LabelRow,
  laneLoad,
  mildest,
  squeezeAt,
} from './squeeze.ts';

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
  /** Whether a rank, or the labels of a channel, took more than one row. */
  readonly folded: boolean;
  /** About how much work it is to order and route: the lanes of every channel, more where they are many. */
  readonly tangle: number;
  readonly inner: ReadonlyMap<Member, Plan>;
}

interface RowFit extends Fit {
  readonly members: Member[];
}

/** From about this many lanes in a channel, stacking their tracks costs more than all else. */
const CROWD = 200;
const UNLIMITED = Number.POSITIVE_INFINITY;

class Folder {
  readonly #stretches: ReadonlyMap<Member, readonly Stretch[]>;
  readonly #precedence: Precedence;
  readonly #extents: Extents;
  readonly #unfolded = new Map<Member, Plan[]>();

  constructor(stretches: ReadonlyMap<Member, readonly Stretch[]>, precedence: Precedence, extents: Extents) {
    this.#stretches = stretches;
    this.#precedence = precedence;
    this.#extents = extents;
  }

  plan(scope: Member, outer: Budget): Plan {
    const { spacing } = this.#extents;
    const pad = scope.group ? 2 * spacing.framePad.across : 0;
    const budget = { ...outer, room: outer.room - pad };
    const schedule = new Schedule(scope, this.#stretches.get(scope) ?? [], this.#precedence);
    const entering = schedule.lanes();
    const rows: Row[] = [];
    const labels: LabelRow[][] = [];
    const inner = new Map<Member, Plan>();
    let across = 0;
    let folded = false;
    let tangle = 0;
    for (let due = schedule.due(); due.length > 0; due = schedule.due()) {
      const row = this.#takeRow(budget.sparse ? this.#thinned(due, schedule, budget) : due, schedule, budget);
      across = Math.max(across, this.#planInner(row, budget, inner));
      folded ||= row.members.length < due.length;
      labels.push(fitLabels(schedule.labelsBefore(row.members), schedule.lanes(), budget, this.#extents));
      const { wrap, gap } = this.#squeezeIn(scope, row.step);
      rows.push({ wrap, gap, members: row.members });
      schedule.place(row.members);
      tangle += schedule.lanes() * (1 + schedule.lanes() / CROWD);
    }
    labels.push(fitLabels(schedule.labelsBefore([]), schedule.lanes(), budget, this.#extents));
    const border = fitBorders(scope, { upper: entering, lower: schedule.lanes() }, budget, this.#extents);
    across = Math.max(across, border.load);
    for (const channel of labels) for (const { load } of channel) across = Math.max(across, load);
    folded ||= labels.some(({ length }) => length > 1) || [...inner.values()].some((plan) => plan.folded);
    for (const plan of inner.values()) tangle += plan.tangle;
    return {
      rows,
      labels,
      titleWrap: squeezeAt(spacing, border.step).wrap,
      across: across + pad,
      folded,
      tangle,
      inner,
    };
  }

  /** The plan of a scope with room to spare, at one squeeze throughout. */
  #natural(scope: Member, step: number): Plan {
    const known = this.#unfolded.get(scope) ?? [];
    this.#unfolded.set(scope, known);
    known[step] ??= this.plan(scope, { room: UNLIMITED, first: step, spare: 0, gentle: 0, sparse: false });
    return known[step];
  }

  /** Plans the scopes of a row, which share what room it has left or lacks. Gives the row's load as it then is. */
  #planInner({ members, step, load }: RowFit, budget: Budget, plans: Map<Member, Plan>): number {
    const { room, first, spare } = budget;
    const scopes = members.filter((member) => member.children);
    let used = load;
    for (const scope of scopes) {
      const { across } = this.#natural(scope, step);
      const share = across + Math.floor((room - load) / scopes.length);
      const roomy = this.#natural(scope, first);
      const plan = roomy.across <= share - spare ? roomy : this.plan(scope, { ...budget, room: share });
      plans.set(scope, plan);
      used += plan.across - across;
    }
    return used;
  }

  /** The first of the members that are due, and as many more as leave room to spare and add no row of labels. */
  #thinned(due: Member[], schedule: Schedule, budget: Budget): Member[] {
    const labelRows = (members: Member[]): number =>
      fitLabels(schedule.labelsBefore(members), schedule.lanes(), budget, this.#extents).length;
    const mostRows = Math.max(1, labelRows(due.slice(0, 1)));
    const fits = (members: Member[]): boolean =>
      this.#load(members, schedule.lanesPast(members), budget.gentle) <= budget.room - budget.spare &&
      labelRows(members) <= mostRows;
    let count = 1;
    while (count < due.length && fits(due.slice(0, count + 1))) count++;
    return due.slice(0, count);
  }

  /** As many of the members that are due as one row should hold. */
  #takeRow(due: Member[], schedule: Schedule, budget: Budget): RowFit {
    const { squeezes, lastBeforeFolding, whenFolding } = this.#extents.spacing;
    const squeezed = (members: Member[], last: number): RowFit => {
      const lanes = schedule.lanesPast(members);
      const { step, load } = mildest(budget, last, (at) => this.#load(members, lanes, at));
      return { members, step, load };
    };
    // Frames stack well, and boxes without edges fold at no cost, so neither is squeezed hard.
    const foldsWell = due.some((member) => member.children) || !due.some((member) => schedule.isJoined(member));
    const whole = squeezed(due, foldsWell ? whenFolding : lastBeforeFolding);
    if (whole.load <= budget.room) return whole;
    const fits = (count: number): boolean => {
      const members = due.slice(0, count);
      return this.#load(members, schedule.lanesPast(members), Math.max(budget.first, whenFolding)) <= budget.room;
    };
    let most = 1;
    while (most + 1 < due.length && fits(most + 1)) most++;
    const even = Math.ceil(due.length / Math.ceil(due.length / most));
    const members = due.slice(0, fits(even) ? even : most);
    // A lone scope that is too wide is given all the room, and folds inside.
    return squeezed(members, members[0]?.children ? whenFolding : squeezes.length - 1);
  }

  #load(members: readonly Member[], lanes: number, step: number): number {
    const extents = this.#extents;
    const { wrap, gap } = this.#squeezeIn(members[0]?.parent, step);
    let load = laneLoad(extents.spacing, lanes) - (lanes > 0 ? Math.min(gap, extents.spacing.laneGap) : gap);
    for (const member of members) {
      const { across } = member.children ? this.#natural(member, step) : extents.box(member, wrap);
      load += across + extents.margin(member, wrap) + gap;
    }
    return load;
  }

  #squeezeIn(scope: Member | undefined, step: number): Squeeze {
    const { spacing } = this.#extents;
    const holdsComponents = scope && !scope.parent && !this.#stretches.has(scope);
    return holdsComponents && step === 0 ? { wrap: 0, gap: spacing.componentGap } : squeezeAt(spacing, step);
  }
}

/** The plan is wider than the room only if nothing can help that. */
export function fold(
  root: Member,
  stretches: ReadonlyMap<Member, readonly Stretch[]>,
  precedence: Precedence,
  extents: Extents,
  budget: Budget,
): Plan {
  return new Folder(stretches, precedence, extents).plan(root, budget);
}
