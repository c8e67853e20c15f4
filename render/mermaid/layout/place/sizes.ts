// Works out how much room each item takes across the flow, and how much must lie between it and the next. Each level
// takes the mildest squeeze that brings it within a target.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Member } from '../nest/hierarchy.ts';
import type { Vertex } from '../order/layered-graph.ts';
import { modelOn } from '../ports/wiring.ts';
import { otherEnd } from '../rank/edge.ts';
import { Gaps } from './gaps.ts';
import { chooseLabelHands, type LabelHand } from './label-hands.ts';
import type { Item, Level, Levels } from './levels.ts';
import { areTwins } from './twins.ts';

export interface LevelSize {
  readonly wrap: number;
  readonly step: number;
  /** The least blank after each item but the last. */
  readonly gaps: number[];
  readonly load: number;
}

export class Sizes {
  /** By the id of an item: how far it reaches before and after its place. */
  readonly before: number[];
  readonly after: number[];
  /** By the id of a box: its own size, without its loops. */
  readonly across: number[];
  readonly labelHands: readonly LabelHand[];
  readonly gaps: Gaps;
  readonly levels: LevelSize[] = [];
  /** By the id of a box or a cluster. */
  readonly wraps: number[] = [];
  readonly titleWraps: number[] = [];
  /** Whether the boxes of each column have been given one width. */
  hasEvenColumns = false;
  readonly #graph: Levels;
  readonly #measures: FlowMeasures;
  readonly #faces = new Map<Vertex | undefined, (readonly Item[])[]>();

  constructor(graph: Levels, measures: FlowMeasures) {
    this.#graph = graph;
    this.#measures = measures;
    this.before = graph.items.map(() => 0);
    this.after = graph.items.map(() => measures.spacing.stroke);
    this.across = graph.items.map(() => 0);
    for (const face of graph.faces)
      if (!this.#faces.get(face[0]?.vertex)?.push(face)) this.#faces.set(face[0]?.vertex, [face]);
    this.labelHands = chooseLabelHands(graph, measures);
    this.gaps = new Gaps(graph, this.labelHands, measures);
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

  /** Wraps the text of one box anew. */
  rewrap(box: Item, wrap: number): void {
    this.#sizeBox(box, wrap);
  }

  widthOf({ id }: Member): number {
    return this.across[this.#graph.boxes[id]?.item.id ?? 0] ?? 0;
  }

  /** Makes a box as wide as `least`, or as its text needs if that is more. */
  stretch({ id }: Member, least: number): void {
    const box = this.#graph.boxes[id];
    if (box) this.#sizeBox(box.item, this.wraps[id] ?? 0, least);
  }

  /** Wraps the text of a box no narrower than its present width asks. */
  fill(box: Member): void {
    if (this.#measures.sideways || box.loops.length > 0) return;
    const width = this.widthOf(box);
    let wrap = this.#measures.squeeze(0).wrap;
    while (this.#measures.box(box, wrap).across > width) wrap++;
    this.wraps[box.id] = wrap;
  }

  /** Gives the boxes of each column the width of the widest, or else each its own. */
  widenColumns(isEven: boolean): void {
    for (const column of this.#graph.layering.columns) {
      const boxes = column.filter((box) => !this.#measures.isPointed(box));
      for (const box of boxes) this.stretch(box, 0);
      const widest = boxes.reduce((most, box) => Math.max(most, this.widthOf(box)), 0);
      for (const box of isEven ? boxes : []) this.stretch(box, widest);
      this.hasEvenColumns = isEven;
    }
  }

  /** From a box's first side to its middle. */
  middle(across: number): number {
    return Math.floor((across - (this.#measures.sideways ? this.#measures.spacing.stroke : 0)) / 2);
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

  #measure(level: Level, step: number): LevelSize {
    const { wrap } = this.#measures.squeeze(step);
    const gaps = this.gaps.of(level, step);
    const height = step > 0 ? this.#heightToFill(level, wrap) : 0;
    let load = 0;
    for (const item of level.items) {
      if (item.kind === 'box') this.#sizeBox(item, height > 0 ? this.#wrapToFill(item, step, height) : wrap);
      else if (item.label) this.#sizeLabel(item, wrap);
      else if (item.kind === 'port') this.after[item.id] = this.#measures.spacing.stroke + this.roomOf(item);
      else if (item.kind !== 'line' && !item.vertex?.cluster.framed) this.after[item.id] = 0;
      load += (this.before[item.id] ?? 0) + (this.after[item.id] ?? 0);
    }
    for (const gap of gaps) load += gap;
    if (this.#measures.sideways) for (const { id } of level.frames) this.titleWraps[id] = this.gaps.titleWrap(step);
    return { wrap, step, gaps, load };
  }

  /** The height of the tallest box of a row, if the others will be stretched to match it. */
  #heightToFill({ items }: Level, wrap: number): number {
    if (this.#measures.sideways || items.length < 2) return 0;
    let [height, cluster]: [number, Member | undefined] = [0, undefined];
    for (const { kind, vertex } of items) {
      if (
        kind !== 'box' ||
        !vertex?.member?.node ||
        vertex.member.node.shape === 'note' ||
        this.#measures.isPointed(vertex.member)
      )
        continue;
      if (cluster && cluster !== vertex.cluster) return 0;
      cluster = vertex.cluster;
      height = Math.max(height, this.#measures.box(vertex.member, wrap).along);
    }
    return height;
  }

  /** A box that will be stretched anyway is wrapped narrower, which saves width and costs no height. */
  #wrapToFill({ vertex }: Item, step: number, height: number): number {
    const measures = this.#measures;
    let best = measures.squeeze(step).wrap;
    const member = vertex?.member;
    if (!member || member.node?.compartments) return best;
    for (
      let next = step + 1;
      next <= measures.spacing.lastBeforeFolding && measures.box(member, best).along < height;
      next++
    ) {
      const { wrap } = measures.squeeze(next);
      if (measures.box(member, wrap).along > height) break;
      best = wrap;
    }
    return best;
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
      if (face.length > 2) across = Math.max(across, this.#reachOfTwins(face, wrap));
      if (member.node?.shape === 'fork')
        across = Math.max(across, this.#reachOfBar(face, wrap) + 2 * inset + this.#measures.spacing.stroke);
    }
    const margin = this.#measures.loopMargin(member, wrap);
    const hand = margin && this.gaps.loopHand(vertex);
    this.wraps[member.id] = wrap;
    this.across[id] = across;
    this.before[id] = this.middle(across) + (hand < 0 ? margin : 0);
    this.after[id] = across - this.middle(across) + (hand > 0 ? margin : 0);
  }

  /** Three or more lines between the same two boxes run straight, so both are as wide as the labels. */
  #reachOfTwins(face: readonly Item[], wrap: number): number {
    const twins = face.filter(({ port }) => port?.segments.some((segment) => this.#graph.abreast.has(segment)));
    const edges = twins.flatMap(({ port }) => port?.segments[0]?.edges[0]?.model ?? []);
    if (edges.length < 3 || edges.every(({ label }) => label.length === 0)) return 0;
    return this.#measures.abreast(edges, wrap) + (face.length - twins.length) * this.#measures.spacing.portPitch;
  }

  /** A fork's bar is long enough for its lines to run straight to the boxes, or the frames, that they join it to. */
  #reachOfBar(face: readonly Item[], wrap: number): number {
    const widths = face.map(({ port }) => {
      const member = port?.segments[0]?.edges[0]?.[otherEnd(port.end)].member;
      const widest =
        member?.children?.reduce(
          (a, b) => (this.#measures.box(b, wrap).across > this.#measures.box(a, wrap).across ? b : a),
          member,
        ) ?? member;
      return widest && member ? this.#measures.box(widest, wrap).across + 2 * this.#measures.padding(member) : 0;
    });
    const { gap } = this.#measures.squeeze(0);
    return Math.ceil(
      widths.reduce((reach, width, at) => reach + (at > 0 ? (width + (widths[at - 1] ?? 0)) / 2 + gap : 0), 0),
    );
  }

  #sizeLabel({ id, label }: Item, wrap: number): void {
    const { stroke, labelGap } = this.#measures.spacing;
    const across = label ? this.#measures.label(label.model, wrap).across : 0;
    const hand = this.labelHands[id] ?? 0;
    const half = Math.floor((across - stroke) / 2);
    this.before[id] = hand === 0 ? half : hand < 0 ? across + labelGap : 0;
    this.after[id] = hand === 0 ? across - half : hand > 0 ? stroke + labelGap + across : stroke;
  }
}
