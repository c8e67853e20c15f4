// The proper layered graph, in which every link joins two neighbouring layers. A scope's layers are its near border,
// its rows of labels and of members, and its far border; an edge has a vertex in each one that it passes.
import type { Side } from './bundle.ts';
import type { Route } from './cycles.ts';
import type { Plan } from './fold.ts';
import type { Member } from './nest.ts';

/** Where links meet a vertex. On a box it is a port. */
export interface Pin {
  readonly id: number;
  readonly vertex: Vertex;
  readonly links: Link[];
  stub: number;
  readonly room: number;
}

export interface Link {
  readonly id: number;
  readonly upper: Pin;
  readonly lower: Pin;
  readonly routes: Route[];
}

export interface Vertex {
  readonly id: number;
  readonly kind: 'box' | 'scope' | 'line' | 'label';
  readonly layer: Layer;
  /** For a scope, its least size is in its plan. */
  readonly across: number;
  readonly along: number;
  /** For a line or a label, where the line runs. For a box, how near its corners a port may be. */
  readonly offset: number;
  readonly pointed: boolean;
  readonly member: Member | undefined;
  readonly inner: Layered | undefined;
  /** Its pins on each side, in order. A scope has none of its own: they are those of its borders. */
  readonly upper: Pin[];
  readonly lower: Pin[];
}

export interface Layer {
  readonly kind: 'border' | 'labels' | 'members';
  readonly wrap: number;
  /** What a box asks for between itself and a neighbour. */
  readonly gap: number;
  readonly vertices: Vertex[];
}

export interface Layered {
  readonly scope: Member;
  readonly plan: Plan;
  readonly layers: readonly Layer[];
  readonly border: Readonly<Record<Side, Layer>>;
}

export interface Path {
  readonly route: Route;
  readonly links: readonly Link[];
  readonly label: Vertex | undefined;
}

export interface LayeredGraph {
  readonly root: Layered;
  /** Outer ones first. */
  readonly scopes: readonly Layered[];
  readonly paths: readonly Path[];
  readonly vertices: readonly Vertex[];
  readonly pins: readonly Pin[];
  readonly links: readonly Link[];
}

/** The pins that a layer turns to one of its neighbours, in order. */
export function pinsOf(layer: Layer, side: Side, pins: Pin[] = []): Pin[] {
  for (const vertex of layer.vertices) {
    if (vertex.inner) pinsOf(vertex.inner.border[side], side, pins);
    else for (const pin of vertex[side]) pins.push(pin);
  }
  return pins;
}

/** Visits every two neighbouring layers, in every scope. */
export function eachChannel({ scopes }: LayeredGraph, visit: (upper: Layer, lower: Layer) => void): void {
  for (const { layers } of scopes) {
    let upper: Layer | undefined;
    for (const lower of layers) {
      if (upper) visit(upper, lower);
      upper = lower;
    }
  }
}
