// Works out how much room each item takes across the flow, and how much must lie between it and the next. Each level
// takes the mildest squeeze that brings it within a target.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Squeeze } from '../measures.ts';
import type { Member } from '../nest/hierarchy.ts';
import type { Vertex } from '../order/layered-graph.ts';
import { modelOn, type SideRun } from '../ports/wiring.ts';
import { type Hand, modelAt, otherEnd } from '../rank/edge.ts';
import type { Item, Level, Levels } from './levels.ts';

export interface LevelSize extends Squeeze {
  readonly step: number;
  /** The least blank after each item but the last. */
  readonly gaps: number[];
  readonly load: number;
}

export const handOfRun = ({ from, to }: SideRun): Hand => (to.position > from.position ? 1 : -1);

export class Sizes {
  /** By the id of an item: how far it reaches before and after its place. */
  readonly before: number[];
  readonly after: number[];
  /** By the id of a box: its own size, without its loops. */
  readonly across: number[];
  /** By the id of a labelled line: the side that its label is on, or 0 for in the line. */
  readonly labelHands: number[] = [];
  readonly levels: LevelSize[] = [];
  /** By the id of a box or a cluster. */
  readonly wraps: number[] = [];
  readonly titleWraps: number[] = [];
  readonly #graph: Levels;
  readonly #measures: FlowMeasures;
  readonly #faces = new Map<Vertex | undefined, (readonly Item[])[]>();
  readonly #runs: SideRun[][];

  constructor(graph: Levels, measures: FlowMeasures) {
    this.#graph = graph;
    this.#measures = measures;
    this.before = graph.items.map(() => 0);
    this.after = graph.items.map(() => measures.spacing.stroke);
    this.across = graph.items.map(() => 0);
    for (const face of graph.faces)
      if (!this.#faces.get(face[0]?.vertex)?.push(face)) this.#faces.set(face[0]?.vertex, [face]);
    this.#runs = graph.rows.map(() => []);
    for (const run of graph.sideRuns) this.#runs[run.from.row]?.push(run);
  }

  /**
   * Squeezes each level, from step `first`, until it is within `target` or at step `last`; and beyond that, until it is
   * within `limit`. Says whether any level changed.
   */
  squeeze(target: number, first: number, last: number, limit = Number.POSITIVE_INFINITY): boolean {
    const { length } = this.#measures.spacing.squeezes;
    let changed = false;
    for (const [at, level] of this.#graph.levels.entries()) {
      const known = this.levels[at];
      let size = known ?? this.#measure(level, first);
      while (size.step < length - 1 && size.load > (size.step < last ? target : limit))
        size = this.#measure(level, size.step + 1);
      changed ||= size.load !== known?.load;
      this.levels[at] = size;
    }
    return changed;
  }

  resize(index: number, step: number): LevelSize {
    const size = this.#measure(this.#graph.levels[index] as Level, step);
    this.levels[index] = size;
    return size;
  }

  /** Gives the boxes of each column the width of the widest, or else each its own. */
  widenColumns(isEven: boolean): void {
    const { layering, items } = this.#graph;
    if (layering.columns.length === 0) return;
    const boxes = new Map(items.filter(({ kind }) => kind === 'box').map((item) => [item.vertex?.member, item]));
    for (const column of layering.columns) {
      const own = column.flatMap((member) => (this.#measures.isPointed(member) ? [] : (boxes.get(member) ?? [])));
      for (const item of own) this.#sizeBox(item, this.wraps[item.vertex?.member?.id ?? 0] ?? 0);
      const widest = own.reduce((most, { id }) => Math.max(most, this.across[id] ?? 0), 0);
      for (const item of isEven ? own : []) this.#sizeBox(item, this.wraps[item.vertex?.member?.id ?? 0] ?? 0, widest);
    }
  }

  /** From a box's first side to its middle. */
  middle(across: number): number {
    return Math.floor((across - (this.#measures.sideways ? this.#measures.spacing.stroke : 0)) / 2);
  }

  /** Loops go on the side that has no other lines, if there is one. */
  loopHand(box: Vertex): Hand {
    const lines = (hand: Hand): number =>
      (this.#runs[box.row] ?? []).filter(
        (run) => (run.from === box && handOfRun(run) === hand) || (run.to === box && handOfRun(run) === -hand),
      ).length;
    return lines(-1) < lines(1) ? -1 : 1;
  }

  /** The least distance from a port to the next on its side. */
  pitchAfter(face: readonly Item[], at: number): number {
    const { sideways, spacing, crossSpacing } = this.#measures;
    const [port, next] = [face[at], face[at + 1]];
    const pitch = sideways && port && next && areTwins(port, next) ? crossSpacing.sidePitch : spacing.portPitch;
    return pitch + (port ? this.roomOf(port) : 0);
  }

  /** What a multiplicity takes after its port. */
  roomOf({ port }: Item): number {
    const edge = port?.segments[0]?.edges[0];
    return port && edge ? this.#measures.port(edge.model, modelOn(edge, port.vertex)).room : 0;
  }

  /** The index of the item after which the label of a side run stands: outside as many frames as it can be. */
  labelGap(run: SideRun, { items }: Level): number {
    const [from, to] = [this.#indexIn(items, run.from), this.#indexIn(items, run.to)];
    const hand = handOfRun(run);
    let gap = hand > 0 ? from : from - 1;
    for (let at = from + hand; at !== to; at += hand)
      if (items[at]?.kind === (hand > 0 ? 'right' : 'left')) gap = hand > 0 ? at : at - 1;
    return gap;
  }

  #indexIn(items: readonly Item[], { id }: Vertex): number {
    return items.indexOf(this.#graph.itemOf[id] as Item);
  }

  #measure(level: Level, step: number): LevelSize {
    const squeeze = this.#measures.squeeze(step);
    const { items } = level;
    const { wrap } = squeeze;
    if (level.kind === 'labels') this.#chooseLabelHands(items);
    for (const item of items) {
      if (item.kind === 'box') this.#sizeBox(item, wrap);
      else if (item.label) this.#sizeLabel(item, wrap);
      else if (item.kind === 'port') this.after[item.id] = this.#measures.spacing.stroke + this.roomOf(item);
      else if (item.kind !== 'line' && !item.vertex?.cluster.framed) this.after[item.id] = 0;
    }
    const gaps: number[] = [];
    for (let at = 1; at < items.length; at++)
      gaps.push(this.#gap(items[at - 1] as Item, items[at] as Item, squeeze, step));
    const row =
      level.kind === 'row' ? items.find(({ kind }) => kind === 'box' || kind === 'line')?.vertex?.row : undefined;
    for (const run of this.#runs[row ?? -1] ?? []) this.#makeRoomForRun(run, level, gaps, wrap);
    for (const { id } of this.#measures.sideways ? level.frames : [])
      this.titleWraps[id] = this.#sidewaysTitleWrap(step);
    let load = 0;
    for (const { id } of items) load += (this.before[id] ?? 0) + (this.after[id] ?? 0);
    for (const gap of gaps) load += gap;
    return { wrap, gap: squeeze.gap, step, gaps, load };
  }

  /** A frame is longer than its boxes by its padding and theirs, so its title is squeezed less. */
  #sidewaysTitleWrap(step: number): number {
    return this.#measures.squeeze(Math.max(0, step - 2)).wrap;
  }

  #sizeBox(item: Item, wrap: number, least = 0): void {
    const { id, vertex } = item;
    const member = vertex?.member;
    if (!vertex || !member) return;
    const { across: own, inset } = this.#measures.box(member, wrap);
    let across = Math.max(own, least);
    for (const face of this.#faces.get(vertex) ?? []) {
      let span = 0;
      for (let at = 1; at < face.length; at++) span += this.pitchAfter(face, at - 1);
      const room = this.roomOf(face.at(-1) ?? item);
      // A multiplicity needs its room on one side of a line, which should still meet the box at its middle.
      across = Math.max(across, span + room + 2 * inset + this.#measures.spacing.stroke, 2 * room);
      if (member.node?.shape === 'fork')
        across = Math.max(across, this.#reachOfBar(face, wrap) + 2 * inset + this.#measures.spacing.stroke);
    }
    const margin = this.#measures.loopMargin(member, wrap);
    const hand = margin && this.loopHand(vertex);
    this.wraps[member.id] = wrap;
    this.across[id] = across;
    this.before[id] = this.middle(across) + (hand < 0 ? margin : 0);
    this.after[id] = across - this.middle(across) + (hand > 0 ? margin : 0);
  }

  /** A fork's bar is long enough for its lines to run straight to the boxes of the next row. */
  #reachOfBar(face: readonly Item[], wrap: number): number {
    const widths = face.map(({ port }) => {
      const member = port?.segments[0]?.[otherEnd(port.end)].member;
      return member ? this.#measures.box(member, wrap).across : 0;
    });
    const { gap } = this.#measures.squeeze(0);
    return Math.ceil(
      widths.reduce((reach, width, at) => reach + (at > 0 ? (width + (widths[at - 1] ?? 0)) / 2 + gap : 0), 0),
    );
  }

  /**
   * A label stands beside its line, on a side where no other label or branch of its fork is next. If one has no such
   * side it would seem to belong to either line, so then all stand in their lines.
   */
  #chooseLabelHands(items: readonly Item[]): void {
    const lines = items.filter(({ kind }) => kind === 'line');
    const isRival = (item: Item, other: Item | undefined): boolean =>
      other !== undefined &&
      (other.label !== undefined || other.above[0]?.upper === item.above[0]?.upper || areTwins(item, other));
    const hands = lines.map((item, at) => {
      // A wall between two lines parts them well enough.
      const [before, next] = [-1, 1].map((hand) =>
        items[items.indexOf(item) + hand] === lines[at + hand] ? lines[at + hand] : undefined,
      );
      if (!item.label || !next) return 1;
      return !before ? -1 : !isRival(item, next) ? 1 : !isRival(item, before) ? -1 : 0;
    });
    const isInLine = this.#measures.spacing.labels === 'on' || hands.includes(0);
    for (const [at, item] of lines.entries()) {
      const isTwin = [lines[at - 1], lines[at + 1]].some((other) => other && areTwins(item, other));
      this.labelHands[item.id] =
        isInLine && !isTwin
          ? 0
          : isTwin && lines[at + 1] && areTwins(item, lines[at + 1] as Item) && hands[at] !== 0
            ? -1
            : (hands[at] ?? 0);
    }
  }

  #sizeLabel({ id, label }: Item, wrap: number): void {
    const { stroke, labelGap } = this.#measures.spacing;
    const across = label ? this.#measures.label(label.model, wrap).across : 0;
    const hand = this.labelHands[id] ?? 0;
    const half = Math.floor((across - stroke) / 2);
    this.before[id] = hand === 0 ? half : hand < 0 ? across + labelGap : 0;
    this.after[id] = hand === 0 ? across - half : hand > 0 ? stroke + labelGap + across : stroke;
  }

  #gap(a: Item, b: Item, { gap }: Squeeze, step: number): number {
    const { spacing, sideways, crossSpacing } = this.#measures;
    const { stroke, laneGap, framePad, labelClearance, componentGap } = spacing;
    const inner = a.kind === 'left' ? a.vertex?.cluster : b.kind === 'right' ? b.vertex?.cluster : undefined;
    if (inner) {
      if (!inner.framed) return 0;
      // Sideways, a title lies along the first wall.
      const title =
        sideways && a.kind === 'left' ? this.#measures.title(inner, this.#sidewaysTitleWrap(step)).across : 0;
      const padding = Math.max(framePad.across - stroke, a.kind === 'port' || b.kind === 'port' ? laneGap : 0);
      const looped =
        a.kind === 'box' && hasLoopLabel(a.vertex?.member)
          ? laneGap
          : b.kind === 'box' && hasLoopLabel(b.vertex?.member)
            ? laneGap
            : 0;
      return padding + looped + Math.max(0, title - stroke);
    }
    if (a.label && b.label && !this.labelHands[a.id] && !this.labelHands[b.id]) return Math.max(gap, laneGap + stroke);
    const isOpen = (item: Item, hand: Hand): boolean =>
      item.label
        ? this.labelHands[item.id] !== -hand
        : item.kind === 'box' && hasLoopLabel(item.vertex?.member) && this.loopHand(item.vertex as Vertex) === hand;
    if (isOpen(a, 1) || isOpen(b, -1)) {
      const isLine = (item: Item, hand: Hand): boolean =>
        item.kind !== 'left' && item.kind !== 'right' && !(item.label && isOpen(item, hand));
      return isLine(a, 1) || isLine(b, -1) ? labelClearance : Math.max(gap, laneGap);
    }
    if (sideways && a.kind === 'line' && b.kind === 'line' && areTwins(a, b)) return crossSpacing.sidePitch - stroke;
    if (a.kind === 'line' || b.kind === 'line' || a.kind === 'port')
      return a.kind === 'box' || b.kind === 'box' ? Math.max(laneGap, gap - stroke) : laneGap;
    const isOutermost = [a, b].every(({ kind, vertex }) =>
      kind === 'box' ? vertex?.cluster.depth === 0 : vertex?.cluster.depth === 1,
    );
    return step === 0 && isOutermost && !this.#graph.paths.some(({ edge }) => edge.cluster.depth === 0)
      ? componentGap
      : gap;
  }

  #makeRoomForRun(run: SideRun, level: Level, gaps: number[], wrap: number): void {
    const measures = this.#measures;
    const [edge] = run.edges;
    if (!edge) return;
    const { stroke, laneGap } = measures.spacing;
    const stubAt = (isNear: boolean): number =>
      measures.sideStub(edge.model, modelAt(edge, isNear ? run.end : otherEnd(run.end)));
    const [from, to] = [this.#indexIn(level.items, run.from), this.#indexIn(level.items, run.to)];
    const [first, last] = from < to ? [from, to - 1] : [from - 1, to];
    const label = this.#graph.labels.get(run);
    const needs = new Map<number, number>();
    const need = (at: number, room: number): void => void needs.set(at, (needs.get(at) ?? 0) + room);
    need(first, stubAt(true));
    need(last, run.to.kind === 'box' ? stubAt(false) : 0);
    if (label) {
      const at = this.labelGap(run, level);
      // Some line shows at each end of a label.
      need(
        at,
        measures.sideLabel(label.model, wrap).across +
          (at === first ? 0 : laneGap) +
          (at === last && run.to.kind === 'box' ? 0 : laneGap),
      );
    } else if (first === last)
      need(
        first,
        Math.max(0, (run.to.kind === 'box' ? measures.crossSpacing.rankGap : 2 * stroke) - (needs.get(first) ?? 0)),
      );
    for (const [at, room] of needs) gaps[at] = Math.max(gaps[at] ?? 0, room);
  }
}

const hasLoopLabel = (member: Member | undefined): boolean =>
  member?.loops.some(({ label }) => label.length > 0) === true;

/** The box or terminal that a line or a port leads to, if it has that way to itself. */
function endOf(item: Item, side: 'above' | 'below'): Vertex | undefined {
  const links = item[side];
  if (item.port && links.length === 0) return item.vertex;
  const next = links.length === 1 ? links[0]?.[side === 'above' ? 'upper' : 'lower'] : undefined;
  return next && !(next.kind === 'line' && next.vertex) && next[side === 'above' ? 'below' : 'above'].length === 1
    ? endOf(next, side)
    : undefined;
}

/** Whether two lines join the same two boxes of neighbouring rows, as a two-way pair does. */
export function areTwins(a: Item, b: Item): boolean {
  const [upper, lower] = [endOf(a, 'above'), endOf(a, 'below')];
  return upper !== undefined && lower !== undefined && upper === endOf(b, 'above') && lower === endOf(b, 'below');
}
