// States where everything may go across the flow as one linear programme (after Gansner et al.), in which ports and
// the sides of frames are variables too, and the room is a bound.
import type { Side } from './bundle.ts';
import { Constraints } from './constraints.ts';
import type { Extents } from './extents.ts';
import type { Layer, Layered, LayeredGraph, Pin, Vertex } from './layers.ts';
import { gapBetween } from './squeeze.ts';

export interface Placement {
  readonly across: number;
  /** By the id of a vertex or pin. */
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly pins: readonly number[];
}

/** The cost of one unit of each fault. */
export const COST = {
  overflow: 1e7,
  picture: 1,
  frame: 7,
  unevenFrames: 24,
  bentLink: 4,
  sidePort: 5,
  mainPort: 14,
  link: 40,
};

/** A variable and a distance from it. */
interface Anchor {
  readonly variable: number;
  readonly offset: number;
}

const ORIGIN: Anchor = { variable: 0, offset: 0 };

/** For each titled frame, how many of the edges through its border pass before the title. */
export type TitleSlots = ReadonlyMap<Layered, number>;

export class Programme {
  readonly #system = new Constraints();
  readonly #extents: Extents;
  readonly #titleSlots: TitleSlots;
  readonly #left: number[];
  readonly #right: Anchor[];
  readonly #pins: Anchor[];

  constructor({ vertices, pins }: LayeredGraph, extents: Extents, titleSlots: TitleSlots) {
    this.#extents = extents;
    this.#titleSlots = titleSlots;
    this.#left = vertices.map(() => 0);
    this.#right = vertices.map(() => ORIGIN);
    this.#pins = pins.map(() => ORIGIN);
  }

  solve({ root, links }: LayeredGraph, room: number, weights: readonly number[]): Placement {
    const system = this.#system;
    const far = system.elasticVariable();
    this.#addScope(root, 0, far);
    if (Number.isFinite(room)) system.within(0, far, room, COST.overflow);
    for (const { id, upper, lower } of links) {
      const a = this.#anchor(upper);
      const b = this.#anchor(lower);
      system.near(a.variable, b.variable, a.offset - b.offset, weights[id] ?? 0);
    }
    const positions = system.centred();
    const at = ({ variable, offset }: Anchor): number => (positions[variable] ?? 0) + offset;
    return {
      across: positions[far] ?? 0,
      left: this.#left.map((variable) => positions[variable] ?? 0),
      right: this.#right.map(at),
      pins: this.#pins.map(at),
    };
  }

  #anchor(pin: Pin): Anchor {
    return this.#pins[pin.id] ?? ORIGIN;
  }

  /** Gives its near side and its far side. */
  #addVertex(vertex: Vertex): [number, Anchor] {
    const { id, inner, across } = vertex;
    const left = inner ? this.#system.elasticVariable() : this.#system.variable();
    const right = inner ? { variable: this.#system.elasticVariable(), offset: 0 } : { variable: left, offset: across };
    this.#left[id] = left;
    this.#right[id] = right;
    this.#addPins(vertex, 'upper');
    this.#addPins(vertex, 'lower');
    return [left, right];
  }

  #addPins(vertex: Vertex, side: Side): void {
    const pins = vertex[side];
    const left = this.#left[vertex.id] ?? 0;
    const { stroke, portPitch, slidingPorts } = this.#extents.spacing;
    const middle = Math.floor((vertex.across - (this.#extents.sideways ? stroke : 0)) / 2);
    const last = vertex.across - stroke - vertex.offset;
    const [only] = pins;
    if (!only) return;
    if (vertex.kind !== 'box' || (pins.length === 1 && (vertex.pointed || !slidingPorts))) {
      const offset = vertex.kind === 'box' ? Math.min(middle, last - only.room) : vertex.offset;
      this.#pins[only.id] = { variable: left, offset };
      return;
    }
    // Where all but one of the edges go back, that one keeps the middle, and the chain stays straight.
    const forward = pins.filter(({ links }) => links.some(({ routes }) => !routes[0]?.reversed));
    const main = pins.length === 1 ? only : forward.length === 1 && !vertex.pointed ? forward[0] : undefined;
    const centre = main ? pins.indexOf(main) : (pins.length - 1) / 2;
    const pitch = Math.max(portPitch, vertex.across / (main ? 2 * pins.length : pins.length + 1));
    let before: Anchor = { variable: left, offset: vertex.offset };
    for (const [at, pin] of pins.entries()) {
      const variable = this.#system.variable();
      this.#pins[pin.id] = { variable, offset: 0 };
      this.#system.apart(before.variable, variable, before.offset);
      this.#system.near(
        left,
        variable,
        middle + Math.round((at - centre) * pitch),
        pin === main ? COST.mainPort : COST.sidePort,
      );
      before = { variable, offset: portPitch + pin.room };
    }
    this.#system.within(left, before.variable, last - (before.offset - portPitch));
  }

  #addScope(layered: Layered, left: number, right: number): void {
    const system = this.#system;
    const extents = this.#extents;
    const { scope, plan, layers, border } = layered;
    const { framePad, laneGap, stroke } = extents.spacing;
    const pad = scope.group ? framePad.across : 0;
    const title = extents.title(scope, plan.titleWrap).across;
    const titled = extents.titleSide === 'beside' ? undefined : border[extents.titleSide];
    const lead = titled || !title ? pad : pad + title - stroke;
    system.apart(left, right, lead + pad + (titled ? title : 0));
    system.within(left, right, 0, scope.group ? COST.frame : COST.picture);
    for (const layer of layers) {
      system.mayPause();
      const slot = layer === titled && title ? this.#titleSlots.get(layered) : undefined;
      let before: Anchor = { variable: left, offset: lead };
      let asked: number | undefined;
      for (const [at, vertex] of layer.vertices.entries()) {
        const asks = vertex.member ? layer.gap : laneGap;
        const gap = (asked === undefined ? 0 : gapBetween(asked, asks)) + (at === slot ? title + laneGap : 0);
        const [start, end] = this.#addVertex(vertex);
        system.apart(before.variable, start, before.offset + gap);
        if (vertex.inner) this.#addScope(vertex.inner, start, end.variable);
        before = {
          variable: end.variable,
          offset: end.offset + (vertex.member ? extents.margin(vertex.member, layer.wrap) : 0),
        };
        asked = asks;
      }
      if (asked !== undefined)
        system.apart(
          before.variable,
          right,
          before.offset + pad + (slot === layer.vertices.length ? title + laneGap : 0),
        );
    }
    this.#alignFrames(layers);
    if (scope.group) this.#centreFramePorts(layered, left, right);
  }

  /** Drawn to both sides alike, an edge that ends on a frame comes to rest near the middle, however wide that grows. */
  #centreFramePorts({ border, plan }: Layered, left: number, right: number): void {
    for (const { id, upper, lower } of [...border.upper.vertices, ...border.lower.vertices]) {
      if (upper.length > 0 && lower.length > 0) continue;
      const half = Math.floor(plan.across / 2);
      this.#system.apart(left, this.#left[id] ?? 0, half, COST.mainPort);
      this.#system.apart(this.#left[id] ?? 0, right, plan.across - half, COST.mainPort);
    }
  }

  /** Frames stacked one on another look best with their sides in line. */
  #alignFrames(layers: readonly Layer[]): void {
    let above: Vertex | undefined;
    for (const { kind, vertices } of layers) {
      if (kind !== 'members') continue;
      const members = vertices.filter(({ member }) => member);
      const frame = members.length === 1 && members[0]?.member?.group ? members[0] : undefined;
      if (above && frame) {
        this.#system.near(this.#left[above.id] ?? 0, this.#left[frame.id] ?? 0, 0, COST.unevenFrames);
        this.#system.near(
          this.#right[above.id]?.variable ?? 0,
          this.#right[frame.id]?.variable ?? 0,
          0,
          COST.unevenFrames,
        );
      }
      above = frame;
    }
  }
}
