// Shares the members of each cluster out among rows that fit the room. A rank that is too wide is folded by its
// structure: families hang from their parents, boxes without edges form a grid, and frames are stacked.
import { sum } from '../../../numbers/sum.ts';
import type { FlowMeasures } from '../flow-measures.ts';
import type { Squeeze } from '../measures.ts';
import type { Hierarchy, Member } from '../nest/hierarchy.ts';
import type { Edge } from '../rank/edge.ts';
import type { Layering } from '../rank/layering.ts';
import { rankBlocks } from '../rank/rank.ts';
import { Hanging, successorOf } from './families.ts';
import { layeringOfPlan, newPlan, type Plan } from './plan.ts';
import { type LocalEdge, localEdgesByCluster, Schedule, type Task } from './schedule.ts';

export interface Folding {
  readonly room: number;
  /** The squeeze at which boxes are measured. */
  readonly step: number;
  /** Whether families hang. If not, the boxes that a row cannot hold wait for the next. */
  readonly hangs: boolean;
}

const UNLIMITED = Number.POSITIVE_INFINITY;

const membersOf = (tasks: readonly Task[]): Member[] => tasks.map(({ member }) => member);

/** As many members as fit, but no more than make the rows even. */
function leadingPart(row: readonly Task[], fits: (row: readonly Task[]) => boolean): Task[] {
  let most = 1;
  while (most + 1 < row.length && fits(row.slice(0, most + 1))) most++;
  const even = row.slice(0, Math.ceil(row.length / Math.ceil(row.length / most)));
  return fits(even) ? even : row.slice(0, most);
}

/** Of a row that is cut after `kept`: the boxes that leave their parent's row, and a frame that ends up alone under a full one. */
function countStrays(row: readonly Task[], kept: number): number {
  const rest = row.slice(kept);
  const isLeftOver = kept > 1 && rest.length === 1 && row.every(({ member }) => member.children);
  return Number(isLeftOver) + rest.filter(({ member, tap }) => !member.children && tap).length;
}

/** A stacked frame has its rows to itself. Only members of its rank, or an earlier one, may come before it. */
function apartFromPeers(row: readonly Task[], peers: ReadonlySet<Member>): readonly Task[] {
  const at = row.findIndex(({ member }) => peers.has(member));
  const peer = row[at];
  if (!peer) return row;
  const before = row.slice(0, at).filter(({ rank }) => rank <= peer.rank);
  return before.length > 0 ? before : [peer];
}

class Folder {
  readonly #localEdges: Map<Member, LocalEdge[]>;
  readonly #ranks: readonly number[];
  readonly #measures: FlowMeasures;
  readonly #hangs: boolean;
  readonly #squeeze: Squeeze;
  readonly #runWrap: number;
  readonly #plans = new Map<string, Plan>();

  constructor(hierarchy: Hierarchy, edges: readonly Edge[], measures: FlowMeasures, { hangs, step }: Folding) {
    this.#hangs = hangs;
    this.#runWrap = measures.runWrap(step);
    this.#squeeze = measures.squeeze(step);
    this.#localEdges = localEdgesByCluster(edges);
    this.#ranks = rankBlocks(hierarchy, edges);
    this.#measures = measures;
  }

  plan(cluster: Member, room: number): Plan {
    const key = `${cluster.id} ${room}`;
    const known = this.#plans.get(key);
    if (known) return known;
    const natural = room === UNLIMITED || !cluster.parent ? undefined : this.plan(cluster, UNLIMITED);
    const plan = natural && natural.width <= room ? natural : this.#newPlan(cluster, room);
    this.#plans.set(key, plan);
    return plan;
  }

  #newPlan(cluster: Member, outerRoom: number): Plan {
    const measures = this.#measures;
    const { children = [] } = cluster;
    const padding = 2 * measures.padding(cluster);
    const room = outerRoom - padding;
    const localEdges = this.#localEdges.get(cluster) ?? [];
    const isGrid = localEdges.length === 0 && children.every((child) => !child.children);
    const plan = isGrid ? this.#grid(children, room) : this.#schedule(children, localEdges, room);
    const entering = new Set(localEdges.filter(({ from }) => !from).map(({ lane }) => lane)).size;
    const title = measures.title(cluster, measures.squeeze(measures.spacing.whenFolding).wrap).across;
    plan.width = Math.max(plan.width, Math.min(room, title + measures.lanes(entering))) + padding;
    plan.height = Math.max(1, plan.height);
    return plan;
  }

  #grid(boxes: readonly Member[], room: number): Plan {
    const { wrap, gap } = this.#measures.squeeze(this.#measures.spacing.whenFolding);
    const widths = boxes.map((box) => this.#boxWidth(box, wrap));
    const widthOf = (count: number): number => {
      const widest: number[] = [];
      for (const [at, width] of widths.entries()) widest[at % count] = Math.max(widest[at % count] ?? 0, width);
      return sum(widest) + (count - 1) * gap;
    };
    let most = room === UNLIMITED ? boxes.length : 1;
    while (most < boxes.length && widthOf(most + 1) <= room) most++;
    const even = Math.ceil(boxes.length / Math.ceil(boxes.length / most));
    const count = widthOf(even) <= room ? even : most;
    const plan = newPlan();
    plan.width = boxes.length && widthOf(count);
    for (let at = 0; at < boxes.length; at += count) plan.height = plan.rows.push(boxes.slice(at, at + count));
    for (let column = 0; column < count && plan.height > 1; column++)
      plan.columns.push(boxes.filter((_, at) => at % count === column));
    return plan;
  }

  #schedule(children: readonly Member[], localEdges: readonly LocalEdge[], room: number): Plan {
    const hungRanks = new Set<number>();
    for (;;) {
      const result = this.#scheduleWith(new Schedule(children, localEdges, this.#ranks), new Hanging(hungRanks), room);
      if (typeof result !== 'number') return result;
      hungRanks.add(result);
    }
  }

  /** Gives the plan, or else a rank that has its row already and should have hung. */
  #scheduleWith(schedule: Schedule, hanging: Hanging, room: number): Plan | number {
    const plan = newPlan();
    const fits = (row: readonly Task[]): boolean =>
      room === UNLIMITED || this.#load(row, schedule, hanging, plan.inner) <= room;
    for (let due = schedule.due(); due.length > 0; due = schedule.due()) {
      let row = this.#hangs ? hanging.untilFitting(due, fits) : due;
      if (!fits(row) && !row.some(({ member }) => plan.peers.has(member)))
        this.#arrangeFrames(plan, row, schedule, hanging, room);
      row = apartFromPeers(row, plan.peers);
      const isCrowded = !fits(row);
      const mayHang = this.#hangs && row.every(({ member }) => !member.children);
      const rank = mayHang && (isCrowded || hanging.mingles(row)) ? hanging.ancestralRank(row) : undefined;
      if (rank !== undefined) return rank;
      if (isCrowded) {
        const leading = leadingPart(row, fits);
        plan.strays += countStrays(row, leading.length);
        row = leading;
        const lone = row.length === 1 ? row[0]?.member : undefined;
        if (lone?.children && !plan.peers.has(lone))
          plan.inner.set(lone, this.plan(lone, room - this.#measures.lanes(schedule.lanesPast(row))));
      }
      const [host, other] = row;
      const successor = host && !other && hanging.has(host) && this.#besideHung(host, schedule, room);
      if (successor) hanging.standBeside(successor, host);
      this.#addRow(plan, successor ? [host, successor] : row, schedule, hanging);
    }
    for (const [hand, boxes] of hanging.columns()) {
      for (const box of boxes) plan.hung.set(box, hand);
      plan.columns.push(boxes);
    }
    for (const boxes of hanging.successors.values()) {
      plan.columns.push(membersOf(boxes.map(([box]) => box)));
      for (const [{ member, next }, host] of boxes) {
        plan.neighbours.set(member, { host: host.member, hand: 1, isFixed: true });
        if (next?.ways !== 1) plan.hung.set(member, -1);
      }
    }
    return plan;
  }

  /** For a row that is too wide: its frames are folded to stand side by side, or else those with edges are stacked as peers. */
  #arrangeFrames(plan: Plan, row: readonly Task[], schedule: Schedule, hanging: Hanging, room: number): void {
    const abreast = this.#sideBySide(row, schedule, hanging, room);
    for (const [frame, own] of abreast ?? []) plan.inner.set(frame, own);
    const peers = row.filter(({ member, reaching, leaving }) => member.framed && reaching.length + leaving.length > 0);
    if (abreast || peers.length < 2) return;
    const leaving = new Set(peers.flatMap((peer) => peer.leaving.flatMap(({ lane }) => lane ?? [])));
    const between = room - this.#measures.lanes(schedule.lanesPast([]) + leaving.size);
    const plans = membersOf(peers).map((frame) => [frame, this.plan(frame, between)] as const);
    const hasHung = plans.some(([, { hung }]) => hung.size > 0);
    for (const [frame, own] of plans) {
      // If the boxes of one frame hang, so do those of the others, and all look alike.
      const narrower = hasHung && own.hung.size === 0 ? this.plan(frame, own.width - 1) : own;
      plan.inner.set(frame, narrower.hung.size > 0 && narrower.strays <= own.strays ? narrower : own);
      plan.peers.add(frame);
    }
  }

  /** The box that takes the rest of a hung box's row. Those of one family all do so, or none. */
  #besideHung(host: Task, schedule: Schedule, room: number): Task | undefined {
    const family = schedule.membersOf(host.family ?? '');
    const successor = successorOf(host, family);
    if (successor?.waiting !== 1) return undefined;
    const { wrap } = this.#squeeze;
    const widthAfter = (task: Task): number => {
      const [next, model] = [successorOf(task, family), task.leaving[0]?.edge.model];
      return next && model ? this.#measures.sideRun(model, this.#runWrap, true) + this.#boxWidth(next.member, wrap) : 0;
    };
    const load = Math.max(...family.map((task) => this.#hungWidth(task, wrap))) + Math.max(...family.map(widthAfter));
    return load + this.#measures.lanes(schedule.lanesPast([host]) + 2) <= room ? successor : undefined;
  }

  #addRow(plan: Plan, row: readonly Task[], schedule: Schedule, hanging: Hanging): void {
    let height = 1;
    for (const task of row) {
      const { member } = task;
      hanging.place(task);
      if (!member.children) continue;
      const own = plan.inner.get(member) ?? this.plan(member, UNLIMITED);
      plan.inner.set(member, own);
      height = Math.max(height, own.height);
    }
    plan.width = Math.max(plan.width, this.#load(row, schedule, hanging, plan.inner));
    plan.height += height;
    plan.rows.push(membersOf(row));
    schedule.place(row);
  }

  /** Frames in one rank stay side by side if their contents can be folded to that, and come out no taller. */
  #sideBySide(row: readonly Task[], schedule: Schedule, hanging: Hanging, room: number): Map<Member, Plan> | undefined {
    const natural = (cluster: Member): number => this.plan(cluster, UNLIMITED).width;
    const clusters = membersOf(row).filter(({ children }) => children);
    if (clusters.length === 0 || row.length < 2 || !clusters.every(({ framed }) => framed)) return undefined;
    let left = room - this.#load(row, schedule, hanging) + sum(clusters.map(natural));
    const plans = new Map<Member, Plan>();
    for (const [at, cluster] of clusters.sort((a, b) => natural(a) - natural(b)).entries()) {
      const share = Math.floor(left / (clusters.length - at));
      const plan = share > 0 ? this.plan(cluster, share) : undefined;
      if (!plan || plan.width > share) return undefined;
      plans.set(cluster, plan);
      left -= plan.width;
    }
    const stacked = sum(clusters.map((cluster) => this.plan(cluster, room).height)) + row.length - clusters.length;
    return [...plans.values()].every(({ height }) => height <= stacked) ? plans : undefined;
  }

  /** The least room that a row needs. It does not depend on the row's order. */
  #load(row: readonly Task[], schedule: Schedule, hanging: Hanging, plans?: ReadonlyMap<Member, Plan>): number {
    const measures = this.#measures;
    const { wrap, gap } = this.#squeeze;
    let load = measures.lanes(schedule.lanesPast(row)) - gap;
    for (const task of row) {
      const { member, reaching, leaving } = task;
      if (member.children) load += (plans?.get(member) ?? this.plan(member, UNLIMITED)).width;
      else if (hanging.has(task) && !task.carriesOn) load += this.#hungWidth(task, wrap);
      else load += this.#boxWidth(member, wrap);
      const isReturn = ({ edge }: LocalEdge): boolean => edge.isReturn;
      load += gap + (reaching.some(isReturn) || leaving.some(isReturn) ? measures.lanes(2) : 0);
    }
    return load;
  }

  #boxWidth(box: Member, wrap: number): number {
    return this.#measures.box(box, wrap).across + this.#measures.loopMargin(box, wrap);
  }

  #hungWidth({ member, tap }: Task, wrap: number): number {
    return this.#boxWidth(member, wrap) + (tap ? this.#measures.sideRun(tap.edge.model, this.#runWrap, true) : 0);
  }
}

/** The rows are wider than the room only if nothing can help that. */
export function fold(hierarchy: Hierarchy, edges: readonly Edge[], measures: FlowMeasures, folding: Folding): Layering {
  return layeringOfPlan(hierarchy, new Folder(hierarchy, edges, measures, folding).plan(hierarchy.root, folding.room));
}
