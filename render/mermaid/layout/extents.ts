import type { Direction, GraphEdge } from '../graph/model.ts';
import { type Bundles, laneAt, SIDES, type Side } from './bundle.ts';
import type { Route } from './cycles.ts';
import type { Measures, PortSize, Size, Spacing } from './measures.ts';
import type { Member } from './nest.ts';

export interface Extent {
  readonly across: number;
  readonly along: number;
}

export interface BoxExtent extends Extent {
  readonly inset: number;
  readonly pointed: boolean;
}

export interface LabelExtent extends Extent {
  /** Where its line runs, and where its text starts, from its near side. */
  readonly line: number;
  readonly text: number;
}

/** A loop on the far side of a box, with its label beyond it. */
export interface LoopExtent {
  readonly edge: GraphEdge;
  readonly label: Extent;
  /** From where it leaves to where it returns. */
  readonly span: number;
  readonly along: number;
}

const NOTHING: Extent = { across: 0, along: 0 };

export const isSideways = (direction: Direction): boolean => direction === 'LR' || direction === 'RL';

/** A sideways flow, turned downward. */
export const uprightOf = (direction: Direction): Direction => (isSideways(direction) ? 'TD' : direction);

/** A painter's measures turned to the flow, with the room for ports and loops added. */
export class Extents {
  readonly spacing: Spacing;
  readonly sideways: boolean;
  /** Where a frame's title goes: it is always at the top of the finished picture. */
  readonly titleSide: Side | 'beside';
  readonly #measures: Measures;
  /** From the first port of a side to the end of the last one's room. */
  readonly #portSpans = new Map<Member, number>();
  readonly #portRooms = new Map<Member, number>();
  readonly #portCounts = { upper: new Map<Member, number>(), lower: new Map<Member, number>() };

  constructor(measures: Measures, direction: Direction, routes: readonly Route[], bundles: Bundles) {
    this.#measures = measures;
    this.sideways = isSideways(direction);
    this.spacing = measures.spacing(this.sideways);
    this.titleSide = this.sideways ? 'beside' : direction === 'BT' ? 'lower' : 'upper';
    for (const side of SIDES) {
      const spans = new Map<Member, number>();
      const lanes = new Set<number>();
      for (const route of routes) {
        const lane = laneAt(route, side, bundles);
        if (lanes.has(lane)) continue;
        lanes.add(lane);
        const { member, path } = route[side];
        const { room } = this.port(route, side);
        const span = (spans.get(member) ?? -this.spacing.portPitch) + this.spacing.portPitch + room;
        spans.set(member, span);
        if (room > (this.#portRooms.get(member) ?? 0)) this.#portRooms.set(member, room);
        const counts = this.#portCounts[side === 'upper' ? 'lower' : 'upper'];
        if (path.length > 0) counts.set(member, (counts.get(member) ?? 0) + 1);
        this.#portSpans.set(member, Math.max(span, this.#portSpans.get(member) ?? 0));
      }
    }
  }

  port(route: Route, side: Side): PortSize {
    return this.#measures.port(route.edge, route[side].end, this.sideways);
  }

  /** How many lines end on one side of a member, from outside. */
  portCount(member: Member, side: Side): number {
    return this.#portCounts[side].get(member) ?? 0;
  }

  box(member: Member, wrap: number): BoxExtent {
    const { node, inset: scene } = member;
    if (!node) return { ...(scene ? this.#turn(scene) : NOTHING), inset: 0, pointed: false };
    const size = this.#measures.node(node, wrap, this.sideways);
    const { across, along } = this.#turn(size);
    const forPorts = (this.#portSpans.get(member) ?? 0) + 2 * size.inset + this.spacing.stroke;
    // A multiplicity needs its room on one side of a line, which should still meet the box at its middle.
    const forCentring = 2 * (this.#portRooms.get(member) ?? 0);
    const forLoops = this.loopsLength(member, wrap);
    return {
      across: Math.max(across, forPorts, forCentring),
      along: Math.max(along, forLoops),
      inset: size.inset,
      pointed: this.#measures.isPointed(node),
    };
  }

  label(edge: GraphEdge, wrap: number): LabelExtent {
    const { across, along } = this.#turn(this.#measures.label(edge, wrap, this.sideways));
    const { labels, labelGap, stroke } = this.spacing;
    if (labels === 'on') return { across, along, line: Math.floor((across - stroke) / 2), text: 0 };
    // The gap after it is wider than the gap before it, which shows whose label it is.
    return { across: stroke + across + 2 * labelGap, along, line: 0, text: stroke + labelGap };
  }

  title({ group }: Member, wrap: number): Extent {
    return group?.label.length ? this.#turn(this.#measures.title(group, wrap)) : NOTHING;
  }

  loops({ loops }: Member, wrap: number): LoopExtent[] {
    const { loop, stroke } = this.spacing;
    return loops.map((edge) => {
      const label = edge.label.length > 0 ? this.#turn(this.#measures.label(edge, wrap, this.sideways)) : NOTHING;
      const ends = [edge.source, edge.target].map((end) => this.#measures.port(edge, end, !this.sideways).room);
      const room = Math.max(...ends);
      const span = loop.span + room;
      return { edge, label, span, along: Math.max(span + stroke + 2 * room, label.along) };
    });
  }

  /** How far a member's loops stand out from it, not counting their labels. */
  loopReach({ loops }: Member): number {
    let reach = this.spacing.loop.reach;
    for (const edge of loops) {
      for (const end of [edge.source, edge.target]) {
        reach = Math.max(reach, this.#measures.port(edge, end, !this.sideways).stub + this.spacing.stroke);
      }
    }
    return reach;
  }

  /** How long a member must be for its loops to fit on its side. */
  loopsLength(member: Member, wrap: number): number {
    if (member.loops.length === 0) return 0;
    const { laneGap } = this.spacing;
    return this.loops(member, wrap).reduce(
      (sum, { along }) => sum + along + Math.max(1, laneGap),
      Math.max(1, laneGap),
    );
  }

  /** The room that a member's loops and their labels take beside it. */
  margin(member: Member, wrap: number): number {
    if (member.loops.length === 0) return 0;
    const widest = this.loops(member, wrap).reduce((most, { label }) => Math.max(most, label.across), 0);
    return this.loopReach(member) + (widest && widest + 2 * this.spacing.labelGap);
  }

  #turn({ width, height }: Size): Extent {
    return this.sideways ? { across: height, along: width } : { across: width, along: height };
  }
}
