import type { Direction, EdgeEnd, GraphEdge } from '../graph/model.ts';
import type { Measures, PortSize, Size, Spacing, Squeeze } from './measures.ts';
import { isBus } from './nest/buses.ts';
import type { Member } from './nest/hierarchy.ts';

/** A size, as seen when the graph is turned to flow downward. */
export interface Extent {
  readonly across: number;
  readonly along: number;
}

export interface BoxExtent extends Extent {
  /** From a corner to the nearest port on the top or bottom. */
  readonly inset: number;
}

const LAST_RUN_SQUEEZE = 3;
const NOTHING: Extent = { across: 0, along: 0 };

export const isSideways = (direction: Direction): direction is 'LR' | 'RL' => direction === 'LR' || direction === 'RL';

/** A sideways flow, turned downward. */
export const uprightOf = (direction: Direction): Direction => (isSideways(direction) ? 'TD' : direction);

/** For work that is done several times over. */
export const lessThorough = (thoroughness: number): number => Math.max(1, thoroughness - 2);

/** A painter's measures, turned so that every graph seems to flow downward. */
export class FlowMeasures {
  readonly direction: Direction;
  readonly sideways: boolean;
  /** Whether the graph flows up or to the left. */
  readonly flipped: boolean;
  readonly spacing: Spacing;
  /** The spacing of lines that run across the flow. */
  readonly crossSpacing: Spacing;
  readonly thoroughness: number;
  readonly painter: Measures;
  /** By the id of a member, and then by wrap. So one of these serves one hierarchy. */
  readonly #boxes: BoxExtent[][] = [];

  constructor(measures: Measures, direction: Direction, thoroughness = measures.thoroughness) {
    this.painter = measures;
    this.direction = direction;
    this.sideways = isSideways(direction);
    this.flipped = direction === 'BT' || direction === 'RL';
    this.spacing = measures.spacing(this.sideways);
    this.crossSpacing = measures.spacing(!this.sideways);
    this.thoroughness = thoroughness;
  }

  squeeze(step: number): Squeeze {
    const { squeezes } = this.spacing;
    return squeezes[Math.min(step, squeezes.length - 1)] ?? squeezes[0];
  }

  /** The wrap of the labels in a row's side runs. Chopped up round their line they read badly, so boxes give way first. */
  runWrap(step: number): number {
    return this.squeeze(step > this.spacing.lastBeforeFolding ? step : Math.min(step, LAST_RUN_SQUEEZE)).wrap;
  }

  /** Whether a label is short enough to stand in a side run without being wrapped. */
  suitsSideRun(edge: GraphEdge): boolean {
    return (
      edge.label.length === 1 &&
      this.sideLabel(edge, this.runWrap(LAST_RUN_SQUEEZE)).across === this.sideLabel(edge, 0).across
    );
  }

  /** The room that so many lines take side by side. */
  lanes(count: number): number {
    return count * (this.spacing.stroke + this.spacing.laneGap);
  }

  /** Half a length along the flow. What is odd goes to the bottom or the right of the finished picture. */
  half(length: number): number {
    return this.flipped ? Math.ceil(length / 2) : Math.floor(length / 2);
  }

  isPointed({ node }: Member): boolean {
    return node !== undefined && this.painter.isPointed(node);
  }

  box(member: Member, wrap: number): BoxExtent {
    const known = this.#boxes[member.id] ?? [];
    this.#boxes[member.id] = known;
    known[wrap] ??= this.#measureBox(member, wrap);
    return known[wrap];
  }

  #measureBox({ node, inset: scene }: Member, wrap: number): BoxExtent {
    if (isBus(node)) return { across: this.spacing.stroke, along: this.spacing.stroke, inset: 0 };
    const size = node ? this.painter.node(node, wrap, this.sideways) : { width: 0, height: 0, ...scene, inset: 0 };
    const { width, height, inset } = size;
    return this.sideways ? { across: height, along: width, inset } : { across: width, along: height, inset };
  }

  /** From a corner to the nearest port on the left or right. */
  sideInset({ node }: Member, wrap: number): number {
    return node ? this.painter.node(node, wrap, !this.sideways).inset : 0;
  }

  /** What a box has above its text besides its border, as a drum does. */
  lid({ node }: Member): number {
    return node && !this.sideways ? (this.painter.node(node, 0, false).lid ?? 0) : 0;
  }

  /** The label of a line that runs with the flow. */
  label(edge: GraphEdge, wrap: number): Extent {
    return edge.label.length > 0 ? this.#turn(this.painter.label(edge, wrap, this.sideways)) : NOTHING;
  }

  /** The label of a line that runs across the flow. */
  sideLabel(edge: GraphEdge, wrap: number): Extent {
    return edge.label.length > 0 ? this.#turn(this.painter.label(edge, wrap, !this.sideways)) : NOTHING;
  }

  /** The one distance between lines that run side by side, each with its label in it. */
  pitchAbreast(edges: readonly GraphEdge[], wrap: number): number {
    const { stroke, labelClearance, laneGap } = this.spacing;
    const [widest = 0, next = 0] = edges
      .map((edge) => Math.max(stroke, this.label(edge, wrap).across))
      .sort((a, b) => b - a);
    return Math.ceil((widest + next) / 2) + Math.max(labelClearance, laneGap + stroke);
  }

  /** How wide a box is that such lines meet. */
  abreast(edges: readonly GraphEdge[], wrap: number): number {
    return (edges.length - 1) * this.pitchAbreast(edges, wrap) + 2 * this.spacing.labelClearance + this.spacing.stroke;
  }

  port(edge: GraphEdge, end: EdgeEnd): PortSize {
    return this.painter.port(edge, end, this.sideways);
  }

  sidePort(edge: GraphEdge, end: EdgeEnd): PortSize {
    return this.painter.port(edge, end, !this.sideways);
  }

  /** The line that shows between a side and a label. */
  sideStub(edge: GraphEdge, end: EdgeEnd): number {
    const { stub, shaft } = this.sidePort(edge, end);
    return Math.max(this.spacing.stroke, stub + (end === edge.source && stub > 0 ? shaft : 0));
  }

  /** The least length of a line from the side of one box to the side of another, or to a corner. */
  sideRun(edge: GraphEdge, wrap: number, labelled: boolean): number {
    const ends = this.sidePort(edge, edge.source).stub + this.sidePort(edge, edge.target).stub;
    return labelled ? ends + this.sideLabel(edge, wrap).across : ends;
  }

  title({ group }: Member, wrap: number): Extent {
    return group?.label.length ? this.#turn(this.painter.title(group, wrap)) : NOTHING;
  }

  /** From the outside of a cluster to its contents, across the flow. */
  padding({ framed }: Member): number {
    return framed ? this.spacing.framePad.across : 0;
  }

  /** How far an edge from a member to itself stands out from it, not counting its label. */
  loopReach(edge: GraphEdge): number {
    const stub = Math.max(this.sidePort(edge, edge.source).stub, this.sidePort(edge, edge.target).stub);
    return Math.max(this.spacing.loop.reach, stub + this.spacing.stroke);
  }

  /** The room that a member's loops and their labels take beside it. */
  loopMargin({ loops }: Member, wrap: number): number {
    let margin = 0;
    for (const edge of loops) {
      const { across } = this.label(edge, wrap);
      margin = Math.max(margin, this.loopReach(edge) + (across && across + this.spacing.labelGap));
    }
    return margin;
  }

  #turn({ width, height }: Size): Extent {
    return this.sideways ? { across: height, along: width } : { across: width, along: height };
  }
}
