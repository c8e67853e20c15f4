// How edges meet their boxes, once the rows are in order.

import type { EdgeEnd } from '../../graph/model.ts';
import type { LayeredGraph, Segment, Vertex } from '../order/layered-graph.ts';
import { type Bundle, haveOneLabel, kindAt, symmetricKind } from '../rank/bundles.ts';
import { type Edge, type EndName, type Hand, modelAt, otherEnd } from '../rank/edge.ts';
import type { Layering } from '../rank/layering.ts';

/** A line within a row: from the side of a box or a frame to a dummy vertex, where it turns, or to another box. */
export interface SideRun {
  /** A box, or the wall of a frame. */
  readonly from: Vertex;
  readonly to: Vertex;
  readonly edges: readonly Edge[];
  /** The end of those edges that `from` is. */
  readonly end: EndName;
  /** The way that it goes on after it has turned. A flat edge, and a line that taps a rail in passing, have none. */
  readonly turn: EndName | undefined;
}

/** Where one or more segments meet the top or bottom of a box or a frame. */
export interface Port {
  readonly vertex: Vertex;
  /** The end of the segments that it is at. */
  readonly end: EndName;
  readonly segments: readonly Segment[];
}

export type Step = Segment | SideRun;

export const isSideRun = (step: Step): step is SideRun => 'from' in step;

/** The side of `from` that a run leaves by. */
export const handOfRun = ({ from, to }: SideRun): Hand => (to.position > from.position ? 1 : -1);

/** Whether a run is the one by which a hung box is reached from its parent's rail. */
export const reachesHungBox = ({ from, end }: SideRun, { hung }: Layering): boolean =>
  end === 'lower' && from.member !== undefined && hung.has(from.member);

/** Orders the segments between the same two boxes: as they were written, with those that go back last. */
export function byEdge({ edges: [a] }: Segment, { edges: [b] }: Segment): number {
  return Number(a?.isReturn) - Number(b?.isReturn) || (a?.index ?? 0) - (b?.index ?? 0);
}

/** The end that a label stands by: the source or, on a rail, the end that its edge has to itself, unless all have one label. */
export function labelEnd({ upward }: Edge, rail: Bundle | undefined): EndName {
  if (!rail) return upward ? 'lower' : 'upper';
  return haveOneLabel(rail.edges) ? rail.end : otherEnd(rail.end);
}

/** The end of an edge that lies at a box or a terminal. */
export function modelOn(edge: Edge, { member }: Vertex): EdgeEnd {
  return modelAt(edge, edge.upper.member === member ? 'upper' : 'lower');
}

export interface Wiring extends LayeredGraph {
  readonly sideRuns: readonly SideRun[];
  /** The segments that run side by side, three or more, between two boxes that are made wide enough for them. */
  readonly abreast: ReadonlySet<Segment>;
  /** Those on one side of a vertex are in order. */
  readonly ports: readonly Port[];
  /** The steps of each edge, from its upper end to its lower. */
  readonly steps: ReadonlyMap<Edge, readonly Step[]>;
  /** The steps that carry a label, each with an edge that has it. */
  readonly labels: ReadonlyMap<Step, Edge>;
  /** The dummy vertices that carry a label instead. */
  readonly rowLabels: ReadonlyMap<Vertex, Edge>;
}

/** The same for all segments that may share a port at this end. Nothing for one that may not. */
export function portKind(segment: Segment, end: EndName): string | undefined {
  const [edge] = segment.edges;
  const far = otherEnd(end);
  const all = segment[end][far];
  // Three or more edges between the same boxes run side by side, each by itself.
  if (!edge || (all.length > 3 && all.filter((one) => one[far] === segment[far]).length > 2)) return undefined;
  const oneWay = kindAt(edge, end);
  if (oneWay) return oneWay;
  const kindOf = ({ edges: [one], upper, lower, bundle }: Segment): string | undefined =>
    one && upper.kind === 'box' && lower.kind === 'box' && !bundle ? symmetricKind(one, end) : undefined;
  const kind = kindOf(segment);
  if (!kind || edge.model.source.head === 'none') return kind;
  // A bar with only two branches, and a head on each, would seem to be an edge between them.
  return new Set(all.filter((one) => kindOf(one) === kind).map((one) => one[far])).size > 2 ? kind : undefined;
}
