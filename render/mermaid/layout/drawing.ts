import { type Cost, costOf, PRICE as SCENE_PRICE } from './cost.ts';
import type { FlowMeasures } from './flow-measures.ts';
import type { Member } from './nest/hierarchy.ts';
import type { LayeredGraph, Segment } from './order/layered-graph.ts';
import type { Levels } from './place/levels.ts';
import type { Placement } from './place/place.ts';
import type { Sizes } from './place/sizes.ts';
import type { Port } from './ports/wiring.ts';
import { spanOf } from './rank/layering.ts';
import type { Scene } from './scene.ts';

/** In rows of height, for what the scene alone does not show. */
const PRICE = {
  ...SCENE_PRICE,
  /** The first row that squeezing adds to a box. The second costs twice that, and so on. */
  wrappedRow: 0.5,
  /** The same, in a text whose author chose its line breaks. */
  rewrappedRow: 1.5,
  wrappedTitle: 5,
  /** A box that folding took out of the row of its peers, without hanging it. */
  strayBox: 8,
  /** A box that hangs although other edges meet it, which then need a second rail. */
  busyHungBox: 1.5,
  /** A box that is reached against the flow only because frames were stacked. */
  climb: 8,
  /** A label that its level line cuts in two. */
  choppedLabel: 2,
} as const;

/** Rerouting seldom takes away more than this share of the turns and crossings. */
const MOST_REROUTED = 0.4;

/** The height of one row, in the painter's unit. */
const rowOf = ({ sideways, spacing, crossSpacing }: FlowMeasures): number =>
  (sideways ? crossSpacing : spacing).trackPitch;

/** A rail may leave by a corner, and the lines between the same two boxes lie either side of the middle. */
function belongsAtMiddle({ segments: [segment] }: Port): boolean {
  const isTwin = (other: Segment): boolean => other !== segment && other.lower === segment?.lower;
  return !segment?.bundle && !segment?.upper.lower.some(isTwin);
}

/** What a picture of these rows will cost at the least, near enough, with so many crossings left by ordering. */
export function leastCostOf({ rows, layering }: LayeredGraph, crossings: number, measures: FlowMeasures): number {
  let height = 0;
  for (const row of measures.sideways ? [] : rows)
    height += row.reduce(
      (most, { kind, member }) => (kind === 'box' && member ? Math.max(most, measures.box(member, 0).along) : most),
      0,
    );
  return height / rowOf(measures) + PRICE.strayBox * layering.strays + MOST_REROUTED * PRICE.crossing * crossings;
}

/** A finished picture, with what is needed to compare it with another of the same graph. */
export class Drawing {
  readonly scene: Scene;
  readonly levels: Levels;
  readonly sizes: Sizes;
  readonly placement: Placement;
  /** Whether it fits with every alignment kept and little squeezing, so that no other is worth trying. */
  isEasy = false;
  readonly #measures: FlowMeasures;
  #cost: Cost | undefined;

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

  get isSideways(): boolean {
    return this.#measures.sideways;
  }

  get cost(): number {
    return this.#costs().total;
  }

  get crossings(): number {
    return this.#costs().crossings;
  }

  /** Whether folding did more than hang dead ends from their parents. */
  get isFoldedBadly(): boolean {
    return this.#foldingCost() > 0;
  }

  /** Whether two frames that edges join share rows. */
  get hasFramesAbreast(): boolean {
    return this.levels.paths.some(
      ({ edge: { upper, lower, stacks, isReturn } }) =>
        upper.child?.framed && lower.child?.framed && !stacks && !isReturn,
    );
  }

  get hasWrappedTitle(): boolean {
    return this.#countWrappedTitles() > 0;
  }

  /** What it may come to cost, once its lines are rerouted. */
  get leastCost(): number {
    const { total, turns, crossings } = this.#costs();
    return total - MOST_REROUTED * (PRICE.turn * turns + PRICE.crossing * crossings);
  }

  /** Whether squeezing has done its texts so little harm that no other attempt is worth making. */
  get isUnharmed(): boolean {
    return this.#squeezeCost(rowOf(this.#measures)) < PRICE.wrappedTitle;
  }

  #costs(): Cost {
    if (!this.#cost) {
      const row = rowOf(this.#measures);
      const { total, turns, crossings } = costOf(this.scene, row);
      this.#cost = { total: total + this.#squeezeCost(row) + this.#foldingCost(), turns, crossings };
    }
    return this.#cost;
  }

  #foldingCost(): number {
    const { layering, paths } = this.levels;
    const busy = new Set<Member>();
    for (const { edge } of layering.hung.size > 0 ? paths : []) {
      if (spanOf(layering, edge) === 0) continue;
      if (layering.hung.get(edge.upper.member) === 1 && !edge.isReturn && layering.hung.get(edge.lower.member) !== 1)
        busy.add(edge.upper.member);
      if (layering.hung.get(edge.lower.member) === -1) busy.add(edge.lower.member);
    }
    const climbing = new Set(paths.filter(({ edge }) => edge.climbs).map(({ edge }) => edge.upper.member)).size;
    return PRICE.strayBox * layering.strays + PRICE.busyHungBox * busy.size + PRICE.climb * climbing;
  }

  #countWrappedTitles(): number {
    const { painter } = this.#measures;
    return this.scene.frames.filter(
      ({ group, title }) => title.wrap > 0 && title.rect.height > painter.title(group, 0).height,
    ).length;
  }

  #squeezeCost(row: number): number {
    const measures = this.#measures;
    const { columns } = this.placement;
    let cost = PRICE.wrappedTitle * this.#countWrappedTitles();
    for (const { edge, label } of measures.spacing.labels === 'beside' ? this.scene.edges : [])
      if (label?.place === 'across' && label.rect.height > edge.label.length) cost += PRICE.choppedLabel;
    for (const { id, kind, vertex, port } of this.levels.items) {
      const member = kind === 'box' ? vertex?.member : undefined;
      if (member) {
        const height = (wrap: number): number => measures.box(member, wrap)[measures.sideways ? 'across' : 'along'];
        const price = (member.node?.label.length ?? 0) > 1 ? PRICE.rewrappedRow : PRICE.wrappedRow;
        const added = Math.max(0, height(this.sizes.wraps[member.id] ?? 0) - height(0)) / row;
        cost += (price * added * (added + 1)) / 2;
      }
      const box = port && belongsAtMiddle(port) ? this.levels.itemOf[port.vertex.id] : undefined;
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
