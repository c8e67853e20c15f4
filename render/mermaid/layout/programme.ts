// States where everything may go across the flow as one linear programme (after Gansner et al.), in which ports and
// the sides of frames are variables too, and the room is a bound.

import { spineOf, stackedFrames } from './alignments.ts';
import { Constraints } from './constraints.ts';
import { COST } from './costs.ts';
import type { Extents } from './extents.ts';
import type { Layered, LayeredGraph, Link, Path, Pin, Vertex } from './layers.ts';
import type { Placement } from './placement.ts';
import { type Anchor, addPorts, attract, type Span } from './ports.ts';
import { shelvesOf } from './shelves.ts';
import { gapBetween } from './squeeze.ts';

export interface Solution extends Placement {
  /** Takes links in turn, and gives those that can be straight along with the ones before. */
  straighten(links: readonly Link[]): Link[];
}

const ORIGIN: Anchor = { variable: 0, offset: 0 };

/** For each titled frame, how many of the edges through its border pass before the title. */
export type TitleSlots = ReadonlyMap<Layered, number>;

/** What is decided outside the programme, between one solution and the next. */
export interface Choices {
  /** By the id of a link: the cost of each unit that it bends. */
  readonly weights: readonly number[];
  readonly titleSlots: TitleSlots;
  /** The labels that stand before their line, not after it. */
  readonly mirrored: ReadonlySet<Vertex>;
  /** Whether straight lines come before symmetry: a hub widens so that its lines drop onto it, and a spine is held. */
  readonly keen: boolean;
  /** An earlier solution. It tells where the middle of each frame is, which no difference of two variables can. */
  readonly draft?: Placement;
}

export class Programme {
  readonly #system = new Constraints();
  readonly #extents: Extents;
  readonly #choices: Choices;
  readonly #left: number[];
  readonly #right: Anchor[];
  readonly #pins: Anchor[];

  constructor({ vertices, pins }: LayeredGraph, extents: Extents, choices: Choices) {
    this.#extents = extents;
    this.#choices = choices;
    this.#left = vertices.map(() => 0);
    this.#right = vertices.map(() => ORIGIN);
    this.#pins = pins.map(() => ORIGIN);
  }

  solve({ root, links, paths }: LayeredGraph, room: number): Solution {
    const { weights, mirrored } = this.#choices;
    const system = this.#system;
    const far = system.elasticVariable();
    this.#addScope(root, 0, far, COST.picture);
    if (Number.isFinite(room)) system.within(0, far, room, COST.overflow);
    for (const { id, upper, lower } of links) {
      const a = this.#anchor(upper);
      const b = this.#anchor(lower);
      system.near(a.variable, b.variable, a.offset - b.offset, weights[id] ?? 0);
    }
    if (this.#choices.keen) this.#alignSpine(paths);
    const positions = system.centred();
    const at = ({ variable, offset }: Anchor): number => (positions[variable] ?? 0) + offset;
    return {
      across: positions[far] ?? 0,
      left: this.#left.map((variable) => positions[variable] ?? 0),
      right: this.#right.map(at),
      pins: this.#pins.map(at),
      mirrored,
      straighten: (wanted) => {
        const leeway = system.leeway(positions);
        if (Number.isFinite(room)) leeway.keep(far, 0, -Math.max(room, positions[far] ?? 0));
        return wanted.filter(({ upper, lower }) => {
          const a = this.#anchor(upper);
          const b = this.#anchor(lower);
          return leeway.fix(a.variable, b.variable, a.offset - b.offset);
        });
      },
    };
  }

  #anchor(pin: Pin): Anchor {
    return this.#pins[pin.id] ?? ORIGIN;
  }

  #addVertex(vertex: Vertex): Span {
    const system = this.#system;
    const { id, inner, across, pointed, upper, lower } = vertex;
    const left = inner ? system.elasticVariable() : system.variable();
    let right: Anchor = inner ? { variable: system.elasticVariable(), offset: 0 } : { variable: left, offset: across };
    const { stretch = 0 } = this.#extents.spacing;
    const ports = Math.max(upper.length, lower.length);
    if (stretch > 0 && !pointed && ports > 1) {
      right = { variable: system.variable(), offset: across };
      system.apart(left, right.variable, 0);
      system.within(left, right.variable, this.#choices.keen ? stretch * (2 * ports - 3) : stretch);
      system.within(left, right.variable, 0, COST.stretchedBox);
    }
    this.#left[id] = left;
    this.#right[id] = right;
    for (const pins of [upper, lower]) {
      if (pins.length === 0) continue;
      const anchors = this.#choices.mirrored.has(vertex)
        ? [{ variable: left, offset: across - this.#extents.spacing.stroke }]
        : addPorts(system, vertex, pins, { left, right }, this.#extents);
      pins.forEach(({ id: pin }, at) => {
        this.#pins[pin] = anchors[at] ?? ORIGIN;
      });
    }
    return { left, right };
  }

  #addScope(layered: Layered, left: number, right: number, price: number): void {
    const system = this.#system;
    const extents = this.#extents;
    const { scope, plan, layers, border } = layered;
    const { framePad, laneGap, stroke } = extents.spacing;
    const pad = scope.group ? framePad.across : 0;
    const title = extents.title(scope, plan.titleWrap).across;
    const titled = extents.titleSide === 'beside' ? undefined : border[extents.titleSide];
    const lead = titled || !title ? pad : pad + title - stroke;
    system.apart(left, right, lead + pad + (titled ? title : 0));
    system.within(left, right, 0, price);
    const stacked = stackedFrames(layers);
    for (const layer of layers) {
      system.mayPause();
      const slot = layer === titled && title ? this.#choices.titleSlots.get(layered) : undefined;
      let before: Anchor = { variable: left, offset: lead };
      let asked: number | undefined;
      for (const [at, vertex] of layer.vertices.entries()) {
        const asks = vertex.member ? layer.gap : laneGap;
        const gap = (asked === undefined ? 0 : gapBetween(asked, asks)) + (at === slot ? title + laneGap : 0);
        const { left: start, right: end } = this.#addVertex(vertex);
        system.apart(before.variable, start, before.offset + gap);
        if (vertex.inner) {
          // A stack of shelves pays for its width once, or the narrow ones would outweigh the pull into line.
          const pays = vertex.inner.scope.group && !(stacked.has(vertex) && shelvesOf(vertex.inner).length > 0);
          this.#addScope(vertex.inner, start, end.variable, pays ? COST.frame : COST.picture);
          this.#centreFramePorts(vertex.inner, vertex, { left: start, right: end });
        }
        before = {
          variable: end.variable,
          offset: end.offset + (vertex.member ? extents.margin(vertex.member, layer.wrap) : 0),
        };
        asked = asks;
      }
      const trailing = slot === layer.vertices.length ? title + laneGap : 0;
      if (asked !== undefined) system.apart(before.variable, right, before.offset + trailing + pad);
    }
    this.#alignFrames(stacked);
  }

  /** Drawn to both sides alike, an edge that ends on a frame comes to rest near the middle, however wide that grows. */
  #centreFramePorts({ border, plan }: Layered, frame: Vertex, span: Span): void {
    const { draft } = this.#choices;
    const grown = (draft?.right[frame.id] ?? 0) - (draft?.left[frame.id] ?? 0);
    for (const { id, upper, lower } of [...border.upper.vertices, ...border.lower.vertices]) {
      if (upper.length > 0 && lower.length > 0) continue;
      const port = this.#left[id] ?? 0;
      attract(this.#system, port, span, plan.across >> 1, plan.across, COST.mainPort);
      if (grown > plan.across) attract(this.#system, port, span, grown >> 1, grown, COST.sidePort);
    }
  }

  /** Boxes that follow one another, each alone in its row, keep their middles in line, whatever branches off them. */
  #alignSpine(paths: readonly Path[]): void {
    for (const [a, b] of spineOf(paths)) {
      const gap = (a.across >> 1) - (b.across >> 1);
      this.#system.near(this.#left[a.id] ?? 0, this.#left[b.id] ?? 0, gap, COST.drift);
    }
  }

  /** Frames stacked one on another look best with their sides in line. */
  #alignFrames(stacked: ReadonlyMap<Vertex, Vertex>): void {
    for (const [frame, above] of stacked) {
      this.#system.near(this.#left[above.id] ?? 0, this.#left[frame.id] ?? 0, 0, COST.unevenFrames);
      this.#system.near(
        this.#right[above.id]?.variable ?? 0,
        this.#right[frame.id]?.variable ?? 0,
        0,
        COST.unevenFrames,
      );
    }
  }
}
