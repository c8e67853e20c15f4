// Reads the scene off the placed levels, and turns it to face the way that the graph flows.
import type { Point, Rect } from '../../../text/canvas.ts';
import type { GraphEdge } from '../../graph/model.ts';
import type { FlowMeasures } from '../flow-measures.ts';
import type { Member } from '../nest/hierarchy.ts';
import { isInside, type Path, type Segment, type Vertex } from '../order/layered-graph.ts';
import type { Item, Levels } from '../place/levels.ts';
import type { Placement } from '../place/place.ts';
import type { Sizes } from '../place/sizes.ts';
import { handOfRun, isSideRun, type Port, reachesHungBox, type SideRun } from '../ports/wiring.ts';
import { type Edge, type EndName, modelAt, otherEnd } from '../rank/edge.ts';
import {
  mergeScenes,
  type Scene,
  type SceneEdge,
  type SceneFrame,
  type SceneLabel,
  type SceneNode,
  shiftScene,
  type Transform,
  transformScene,
  turningPoints,
} from '../scene.ts';
import type { Side, Slot } from './slots.ts';
import type { Band, Stacking } from './stack.ts';

class Assembler {
  readonly nodes: SceneNode[] = [];
  readonly frames: SceneFrame[] = [];
  readonly edges: SceneEdge[] = [];
  readonly insets: [Scene, Rect][] = [];
  readonly #graph: Levels;
  readonly #sizes: Sizes;
  readonly #columns: readonly number[];
  readonly #stacking: Stacking;
  readonly #measures: FlowMeasures;
  /** By the id of a member. */
  readonly #rects: Rect[] = [];
  /** The boxes that flat edges join. */
  readonly #partners = new Map<Vertex | undefined, Vertex>();
  readonly #runLines = new Map<SideRun, number>();
  readonly #labels = new Map<Edge, SceneLabel>();

  constructor(graph: Levels, sizes: Sizes, { columns }: Placement, stacking: Stacking, measures: FlowMeasures) {
    this.#graph = graph;
    this.#sizes = sizes;
    this.#columns = columns;
    this.#stacking = stacking;
    this.#measures = measures;
    for (const { from, to } of graph.sideRuns) if (to.kind === 'box') this.#partners.set(from, to).set(to, from);
  }

  run(): void {
    const { bands, sides } = this.#stacking;
    for (const band of bands) {
      for (const item of band.level.items) {
        if (item.kind === 'box') this.#addBox(item, band);
        else if (item.label) this.#addLabel(item, item.label, band);
      }
      for (const frame of band.level.kind === 'tops' ? band.level.frames : []) this.#addFrame(frame, band);
    }
    const loops = sides.flatMap((side) => side.slots.flatMap((slot) => this.#useSlot(side, slot)));
    for (const path of this.#graph.paths) this.edges.push(this.#edgeOf(path));
    for (const loop of loops) this.edges.push(loop);
  }

  #x({ id }: Item): number {
    return this.#columns[id] ?? 0;
  }

  #rect(member: Member | undefined): Rect {
    return this.#rects[member?.id ?? -1] ?? { x: 0, y: 0, width: 0, height: 0 };
  }

  #addBox(item: Item, { start, depth }: Band): void {
    const member = item.vertex?.member;
    if (!member) return;
    const { sideways, spacing } = this.#measures;
    const [width, height] = [this.#sizes.across[item.id] ?? 0, this.#stacking.lengths[item.id] ?? 0];
    const isCentred = (box: Member): boolean =>
      this.#measures.isPointed(box) || (spacing.centred && !box.node?.compartments);
    // A box that is centred beside one that is not must still be opposite it.
    const partner = this.#partners.get(item.vertex);
    const beside =
      partner?.member && !isCentred(partner.member)
        ? this.#stacking.lengths[this.#graph.itemOf[partner.id]?.id ?? 0]
        : undefined;
    const middleOf = (length: number): number => this.#measures.half(length - spacing.stroke);
    const y = start + (isCentred(member) ? Math.max(0, middleOf(beside ?? depth) - middleOf(height)) : 0);
    const rect = { x: this.#x(item) - this.#sizes.middle(width), y, width, height };
    this.#rects[member.id] = rect;
    if (member.node) this.nodes.push({ node: member.node, rect, wrap: this.#sizes.wraps[member.id] ?? 0, sideways });
    if (member.inset) this.insets.push([member.inset, rect]);
  }

  #addFrame(member: Member, top: Band): void {
    const { sideways, flipped, spacing } = this.#measures;
    const bottom =
      this.#stacking.bands.find(({ level }) => level.kind === 'bottoms' && level.frames.includes(member)) ?? top;
    const [x = 0, right = 0] = top.level.items
      .filter(({ kind, vertex }) => (kind === 'left' || kind === 'right') && vertex?.cluster === member)
      .map((wall) => this.#x(wall));
    const rect = {
      x,
      y: top.start,
      width: right + spacing.stroke - x,
      height: bottom.start + bottom.depth - top.start,
    };
    this.#rects[member.id] = rect;
    const wrap = this.#sizes.titleWraps[member.id] ?? 0;
    const { across, along } = this.#measures.title(member, wrap);
    const lead = sideways ? spacing.framePad.along : 0;
    const y = flipped ? rect.y + rect.height - lead - along : rect.y + lead;
    const title = { wrap, rect: { x: x + (sideways ? 0 : spacing.framePad.across), y, width: across, height: along } };
    if (member.group) this.frames.push({ group: member.group, rect, title });
  }

  /** `withFlow` is the way that its line runs. */
  #place(hand: number, withFlow: boolean): SceneLabel['place'] {
    if (hand !== 0) return this.#measures.sideways ? 'across' : hand < 0 ? 'left' : 'right';
    return withFlow === this.#measures.sideways ? 'across' : 'down';
  }

  #addLabel(item: Item, edge: Edge, { start, depth, wrap }: Band): void {
    const { across, along } = this.#measures.label(edge.model, wrap);
    const hand = this.#sizes.labelHands[item.id] ?? 0;
    const x =
      this.#x(item) + (hand > 0 ? (this.#sizes.after[item.id] ?? 0) - across : -(this.#sizes.before[item.id] ?? 0));
    const y = start + (this.#measures.spacing.centred ? (depth - along) >> 1 : 0);
    this.#labels.set(edge, { wrap, place: this.#place(hand, true), rect: { x, y, width: across, height: along } });
  }

  /** Where the first of some lines meets a side, if all are centred on it. That of a frame is taken in their row. */
  #firstLine(vertex: Vertex, span: number): number {
    const measures = this.#measures;
    const row = this.#stacking.rows[vertex.row];
    const { y, height } =
      vertex.kind === 'box' ? this.#rect(vertex.member) : { y: row?.start ?? 0, height: row?.depth ?? 0 };
    const lid = vertex.member ? measures.lid(vertex.member) : 0;
    return y + (measures.flipped ? 0 : lid) + measures.half(height - lid - span - measures.spacing.stroke);
  }

  /** Where a line meets the side of a box or a frame that faces `hand`, or turns at a dummy vertex. */
  #sideOf(vertex: Vertex, hand: number): number {
    if (vertex.kind !== 'box') return this.#columns[this.#graph.itemOf[vertex.id]?.id ?? 0] ?? 0;
    const { x, width } = this.#rect(vertex.member);
    return hand > 0 ? x + width - this.#measures.spacing.stroke : x;
  }

  /** Of the two ends of a flat edge, the one that leaves it less choice of row. */
  #narrower({ from, to }: SideRun): Vertex {
    const room = ({ member }: Vertex): number => this.#rect(member).height - (member ? this.#measures.lid(member) : 0);
    return to.kind === 'box' && room(to) < room(from) ? to : from;
  }

  #useSlot(side: Side, slot: Slot): SceneEdge[] {
    const { user, line } = slot;
    if (!('from' in user)) return [this.#loopOf(user, side, slot)];
    const y = this.#firstLine(this.#narrower(user), side.span) + line;
    this.#runLines.set(user, y);
    const edge = this.#graph.labels.get(user);
    const band = this.#stacking.rows[user.from.row];
    if (edge && band) this.#labels.set(edge, this.#runLabel(user, edge, y, band));
    return [];
  }

  /** In its gap, between the stubs of its ends. */
  #runLabel(run: SideRun, edge: Edge, y: number, { level, step }: Band): SceneLabel {
    const measures = this.#measures;
    const wrap = measures.runWrap(step);
    const at = this.#sizes.gaps.labelGap(run, level);
    const [a, b] = [level.items[at] as Item, level.items[at + 1] as Item];
    const stubAt = (item: Item): number => {
      const end =
        item === this.#graph.itemOf[run.from.id] ? run.end : item.kind === 'box' ? otherEnd(run.end) : undefined;
      return end ? measures.sideStub(edge.model, modelAt(edge, end)) : measures.spacing.laneGap;
    };
    const start = this.#x(a) + (this.#sizes.after[a.id] ?? 0) + stubAt(a);
    const end = this.#x(b) - (this.#sizes.before[b.id] ?? 0) - stubAt(b);
    const { across, along } = measures.sideLabel(edge.model, wrap);
    // Labels that meet one rail line up: by the rail if their boxes hang from it, and else by the boxes.
    const isTap = reachesHungBox(run, this.#graph.layering);
    const spare = end - start - across;
    const x = start + (run.to.kind === 'box' ? spare >> 1 : handOfRun(run) > 0 === isTap ? spare : 0);
    const rect = { x, y: y - measures.half(along - measures.spacing.stroke), width: across, height: along };
    return { wrap, place: this.#place(0, false), rect };
  }

  #loopOf(edge: GraphEdge, { vertex, hand, span: all }: Side, { line, span }: Slot): SceneEdge {
    const measures = this.#measures;
    const { stroke, labelGap } = measures.spacing;
    const wrap = (vertex.member && this.#sizes.wraps[vertex.member.id]) ?? 0;
    const side = this.#sideOf(vertex, hand);
    const far = side + hand * measures.loopReach(edge);
    const out = this.#firstLine(vertex, all) + line;
    const points = [
      { x: side, y: out },
      { x: far, y: out },
      { x: far, y: out + span },
      { x: side, y: out + span },
    ];
    const { across, along } = measures.label(edge, wrap);
    const x = hand > 0 ? far + stroke + labelGap : far - labelGap - across;
    const rect = { x, y: out - measures.half(along - span - stroke), width: across, height: along };
    return { edge, points, label: across > 0 ? { rect, wrap, place: this.#place(hand, true) } : undefined };
  }

  #portOf(item: Item, { vertex }: Port, end: EndName): Point {
    const { y, height } = this.#rect(vertex.member);
    return {
      x: this.#x(item),
      y: (end === 'upper') === isInside(vertex) ? y : y + height - this.#measures.spacing.stroke,
    };
  }

  /** Adds where a segment starts, turns and ends, from the top down. */
  #trace(segment: Segment, points: Point[]): Point[] {
    for (const subsegment of this.#graph.subsegmentsOf.get(segment) ?? []) {
      if (subsegment.upper.port) points.push(this.#portOf(subsegment.upper, subsegment.upper.port, 'upper'));
      for (const corner of this.#stacking.corners.get(subsegment) ?? []) points.push(corner);
      if (subsegment.lower.port) points.push(this.#portOf(subsegment.lower, subsegment.lower.port, 'lower'));
    }
    return points;
  }

  #edgeOf({ edge, lower }: Path): SceneEdge {
    const points: Point[] = [];
    for (const step of this.#graph.steps.get(edge) ?? []) {
      if (isSideRun(step)) {
        const [hand, y] = [handOfRun(step), this.#runLines.get(step) ?? 0];
        const ends = [
          { x: this.#sideOf(step.from, hand), y },
          { x: this.#sideOf(step.to, -hand), y },
        ];
        points.push(...(step.end === 'upper' ? ends : ends.reverse()));
      } else {
        // A return that leaves by the bottom of its box is walked against its last segment.
        if (step.upper === lower) points.push(...this.#trace(step, []).reverse());
        else this.#trace(step, points);
      }
    }
    return {
      edge: edge.model,
      points: turningPoints(edge.upward ? points.reverse() : points),
      label: this.#labels.get(edge),
    };
  }
}

function facing(length: number, { sideways, flipped, spacing }: FlowMeasures): Transform {
  return {
    point({ x, y }) {
      const flow = flipped ? length - spacing.stroke - y : y;
      return sideways ? { x: flow, y: x } : { x, y: flow };
    },
    rect({ x, y, width, height }) {
      const flow = flipped ? length - y - height : y;
      return sideways ? { x: flow, y: x, width: height, height: width } : { x, y: flow, width, height };
    },
  };
}

export function assemble(
  graph: Levels,
  sizes: Sizes,
  placement: Placement,
  stacking: Stacking,
  measures: FlowMeasures,
): Scene {
  const assembler = new Assembler(graph, sizes, placement, stacking, measures);
  assembler.run();
  const { nodes, frames, edges, insets } = assembler;
  const { sideways, flipped } = measures;
  const transform = facing(stacking.length, measures);
  const [width, height] = sideways ? [stacking.length, placement.width] : [placement.width, stacking.length];
  const downward = { width, height, nodes, frames, edges };
  const scene = sideways || flipped ? transformScene(downward, transform) : downward;
  return insets.reduce((whole, [inset, rect]) => mergeScenes(whole, shiftScene(inset, transform.rect(rect))), scene);
}
