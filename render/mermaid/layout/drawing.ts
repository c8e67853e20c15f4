import { costOf, countEdgeCrossings } from './cost.ts';
import type { FlowMeasures } from './flow-measures.ts';
import type { Levels } from './place/levels.ts';
import type { Placement } from './place/place.ts';
import type { Sizes } from './place/sizes.ts';
import type { Scene } from './scene.ts';

/** In rows of height, for what the scene alone does not show. */
const PRICE = {
  /** Each row that squeezing adds to a box. */
  wrappedRow: 0.5,
  wrappedTitle: 3,
  /** A side's only port, away from its middle. */
  offCentrePort: 1.5,
  /** A box that folding took out of the row of its peers, without hanging it. */
  strayBox: 3,
} as const;

/** A finished picture, with what is needed to compare it with another of the same graph. */
export class Drawing {
  readonly scene: Scene;
  readonly levels: Levels;
  readonly sizes: Sizes;
  readonly placement: Placement;
  /** Whether it fits with every alignment kept and little squeezing, so that no other is worth trying. */
  isEasy = false;
  readonly #measures: FlowMeasures;
  #cost: number | undefined;
  #crossings: number | undefined;

  constructor(scene: Scene, levels: Levels, sizes: Sizes, placement: Placement, measures: FlowMeasures) {
    this.scene = scene;
    this.levels = levels;
    this.sizes = sizes;
    this.placement = placement;
    this.#measures = measures;
  }

  /** The same, once some of its lines have been moved. */
  with(scene: Scene): Drawing {
    if (scene === this.scene) return this;
    const drawing = new Drawing(scene, this.levels, this.sizes, this.placement, this.#measures);
    drawing.isEasy = this.isEasy;
    return drawing;
  }

  get cost(): number {
    const row = this.#measures.sideways ? this.#measures.crossSpacing.trackPitch : this.#measures.spacing.trackPitch;
    this.#cost ??= costOf(this.scene, row).total + this.#squeezeCost(row);
    return this.#cost;
  }

  /** Counted for each pair of edges, so a line that crosses a rail of three makes three. */
  get crossings(): number {
    this.#crossings ??= countEdgeCrossings(this.scene.edges.map(({ points }) => points));
    return this.#crossings;
  }

  #squeezeCost(row: number): number {
    const measures = this.#measures;
    const { columns } = this.placement;
    let cost = PRICE.strayBox * this.levels.layering.strays;
    for (const frame of this.levels.levels.flatMap(({ kind, frames }) => (kind === 'tops' ? frames : []))) {
      const side = measures.sideways ? 'across' : 'along';
      if (measures.title(frame, this.sizes.titleWraps[frame.id] ?? 0)[side] > measures.title(frame, 0)[side])
        cost += PRICE.wrappedTitle;
    }
    for (const { id, kind, vertex, port } of this.levels.items) {
      const member = kind === 'box' ? vertex?.member : undefined;
      if (member) {
        const height = (wrap: number): number => measures.box(member, wrap)[measures.sideways ? 'across' : 'along'];
        cost += (PRICE.wrappedRow * (height(this.sizes.wraps[member.id] ?? 0) - height(0))) / row;
      }
      const box = port && !port.segments[0]?.bundle ? this.levels.itemOf[port.vertex.id] : undefined;
      if (box && Math.abs((columns[id] ?? 0) - (columns[box.id] ?? 0)) >= measures.spacing.portPitch)
        cost += PRICE.offCentrePort;
    }
    return cost;
  }
}

/** The first, unless the second is there and costs less. */
export function better(first: Drawing | undefined, second: Drawing | undefined): Drawing | undefined {
  return first && second ? (second.cost < first.cost ? second : first) : (first ?? second);
}
