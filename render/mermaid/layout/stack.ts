// Places everything along the flow: layers follow one another, each channel as deep as its stubs and tracks need.
import type { Point } from '../../text/canvas.ts';
import type { Side } from './bundle.ts';
import type { Extents } from './extents.ts';
import { type Layer, type Layered, type LayeredGraph, pinsOf, type Vertex } from './layers.ts';
import type { Placement } from './placement.ts';
import { rankCount } from './plans.ts';
import { type Channel, routeChannel } from './route.ts';

export interface Stacking {
  readonly along: number;
  /** By the id of a vertex. A line on a border has the place of the frame's own line. */
  readonly top: readonly number[];
  readonly bottom: readonly number[];
  /** By the id of a link. */
  readonly corners: readonly (readonly Point[] | undefined)[];
}

/** A layer and the channel before it, from the start of their scope. */
interface Band {
  readonly layer: Layer;
  readonly channel: Channel;
  readonly firstTrack: number;
  readonly start: number;
  readonly depth: number;
}

/** A frame is stretched to match its neighbours if it is at least this share of their length. */
const STRETCH_FROM = 0.6;

const MANY_RANKS = 7;

const isBox = ({ kind }: Vertex): boolean => kind === 'box';

class Stack {
  readonly top: number[] = [];
  readonly bottom: number[] = [];
  readonly corners: Point[][] = [];
  readonly #placement: Placement;
  readonly #extents: Extents;
  readonly #bands = new Map<Layered, Band[]>();
  readonly #lengths = new Map<Vertex, number>();

  readonly #tall: boolean;

  constructor(placement: Placement, extents: Extents, tall: boolean) {
    this.#tall = tall;
    this.#placement = placement;
    this.#extents = extents;
  }

  /** The length of a scope, or nothing if one of its channels cannot be routed. */
  measure(layered: Layered, left: number, right: number): number | undefined {
    const { spacing } = this.#extents;
    const wall = layered.scope.group ? spacing.stroke : 0;
    const bands: Band[] = [];
    let end = 0;
    for (const layer of layered.layers) {
      const depth = this.#depthOf(layer, layered);
      const above = bands.at(-1);
      const pins = above ? pinsOf(above.layer, 'lower') : [];
      const channel = routeChannel(pins, this.#placement.pins, [left + wall, right - wall - spacing.stroke], spacing);
      if (depth === undefined || !channel) return undefined;
      const run = channel.tracks && (channel.tracks - 1) * spacing.trackPitch + spacing.stroke;
      const before = above ? this.#stub(above.layer, 'lower', channel.tracks > 0) : 0;
      const needed = before + run + (above ? this.#stub(layer, 'upper', channel.tracks > 0) : 0);
      const gap = above ? Math.max(needed, this.#leastGap(layered, above, layer, depth, pins.length > 0)) : 0;
      bands.push({
        layer,
        channel,
        firstTrack: end + before + Math.floor((gap - needed) / 2),
        start: end + gap,
        depth,
      });
      end += gap + depth;
    }
    this.#bands.set(layered, bands);
    return end;
  }

  /** Fixes a scope between two places, which may be further apart than it needs. */
  settle(layered: Layered, from: number, to: number): void {
    const { trackPitch, stroke, centred } = this.#extents.spacing;
    const bands = this.#bands.get(layered) ?? [];
    const last = bands.at(-1);
    const origin = from + (centred && last ? Math.floor((to - from - last.start - last.depth) / 2) : 0);
    for (const { layer, channel, firstTrack, start, depth } of bands) {
      for (const [link, turns] of channel.turns) {
        let x = this.#placement.pins[link.upper.id] ?? 0;
        const corners: Point[] = [];
        for (const { track, to: next } of turns) {
          const y = origin + firstTrack + track * trackPitch;
          corners.push({ x, y }, { x: next, y });
          x = next;
        }
        this.corners[link.id] = corners;
      }
      for (const vertex of layer.vertices) {
        const own = this.#lengths.get(vertex) ?? vertex.along;
        const length =
          layer.kind === 'border' ? stroke : vertex.member?.group && own >= STRETCH_FROM * depth ? depth : own;
        const inRank = origin + start + (centred && layered.layers.length > 3 ? Math.floor((depth - length) / 2) : 0);
        const top = layer === layered.border.upper ? from : layer === layered.border.lower ? to - stroke : inRank;
        this.top[vertex.id] = top;
        this.bottom[vertex.id] = top + length;
        if (vertex.inner) this.settle(vertex.inner, top, top + length);
      }
    }
  }

  #depthOf(layer: Layer, { scope, plan, border }: Layered): number | undefined {
    const extents = this.#extents;
    const { spacing, titleSide } = extents;
    if (layer.kind === 'border') {
      const title =
        titleSide !== 'beside' && border[titleSide] === layer ? extents.title(scope, plan.titleWrap).along : 0;
      return scope.group ? Math.max(spacing.stroke, title) : 0;
    }
    let depth = 0;
    for (const vertex of layer.vertices) {
      const { id, inner } = vertex;
      const content = inner
        ? this.measure(inner, this.#placement.left[id] ?? 0, this.#placement.right[id] ?? 0)
        : vertex.along;
      if (content === undefined) return undefined;
      const title = inner && titleSide === 'beside' ? extents.title(inner.scope, inner.plan.titleWrap).along : 0;
      const length = Math.max(
        content,
        title && title + 2 * spacing.framePad.along,
        inner ? extents.loopsLength(inner.scope, layer.wrap) : 0,
      );
      if (inner) this.#lengths.set(vertex, length);
      depth = Math.max(depth, length);
    }
    return depth;
  }

  /** The straight run that a layer needs on one side. */
  #stub(layer: Layer, side: Side, beforeTracks: boolean): number {
    const { clearance } = this.#extents.spacing;
    let stub = beforeTracks || layer.kind === 'labels' ? clearance : 0;
    for (const pin of pinsOf(layer, side)) stub = Math.max(stub, pin.stub);
    return stub;
  }

  #leastGap({ scope }: Layered, above: Band, layer: Layer, depth: number, linked: boolean): number {
    const { framePad, stroke, componentGap, shortRankGap } = this.#extents.spacing;
    const hasBox = above.layer.vertices.some(isBox) || layer.vertices.some(isBox);
    const rankGap = hasBox && !this.#tall ? this.#extents.spacing.rankGap : shortRankGap;
    const kinds = [above.layer.kind, layer.kind];
    if (kinds.includes('border')) return scope.group ? framePad.along - stroke : 0;
    // Two rows of labels with nothing between would read as one.
    if (!kinds.includes('members')) return Math.max(1, this.#extents.spacing.clearance);
    if (kinds.includes('labels')) return Math.floor((rankGap - (layer.kind === 'labels' ? depth : above.depth)) / 2);
    return linked || stroke === 0
      ? rankGap
      : Math.min(rankGap, componentGap, scope.group ? framePad.along - stroke : 1);
  }
}

/** Gives nothing if a channel is too crowded to be routed. */
export function stack({ root }: LayeredGraph, placement: Placement, extents: Extents): Stacking | undefined {
  const builder = new Stack(placement, extents, rankCount(root.plan) > MANY_RANKS);
  const along = builder.measure(root, 0, placement.across);
  if (along === undefined) return undefined;
  builder.settle(root, 0, along);
  return { along, top: builder.top, bottom: builder.bottom, corners: builder.corners };
}
