// The layout knows neither cells nor pixels: a painter gives it these measures, in whole numbers of its own unit.
// It works as if every graph flowed downward. "Along" is with the flow, "across" is from one sibling to the next.
import type { EdgeEnd, GraphEdge, GraphGroup, GraphNode } from '../graph/model.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface NodeSize extends Size {
  /** From a corner to the nearest port. */
  readonly inset: number;
  /** What lies above its text besides its border, which lines at its sides keep below. */
  readonly lid?: number;
}

/** The room that a head and a multiplicity need where an edge meets a box. */
export interface PortSize {
  /** The straight run before the edge may turn. */
  readonly stub: number;
  /** What is added to the stub of an edge that joins neighbouring ranks, so that its line shows. */
  readonly shaft: number;
  /** Across, beyond the line itself. */
  readonly room: number;
}

/** One step in making a rank narrower. */
export interface Squeeze {
  /** Which of the painter's ways to wrap text; it is handed back in each measuring call and in the scene. */
  readonly wrap: number;
  /** Between two boxes. */
  readonly gap: number;
}

export interface Spacing {
  /** The thickness of a line: one cell, or no pixels. */
  readonly stroke: number;
  /** From as written to tightest. */
  readonly squeezes: readonly [Squeeze, ...Squeeze[]];
  /** The last squeeze that is better than folding a rank. Later ones serve what cannot be folded. */
  readonly lastBeforeFolding: number;
  /** The squeeze at which a folded rank is shared out among its rows. */
  readonly whenFolding: number;
  readonly componentGap: number;
  /** Across, between two lines. */
  readonly laneGap: number;
  /** From one port to the next. */
  readonly portPitch: number;
  /** From one line to the next at the side of a box, and between two lines that join the same boxes sideways. */
  readonly sidePitch: number;
  /** From one track to the next. */
  readonly trackPitch: number;
  /** Along, between two ranks at the least. */
  readonly rankGap: number;
  /** The same beside a frame. */
  readonly frameGap: number;
  /** Along, between a track and a label or a frame. */
  readonly clearance: number;
  /** From the outside of a frame to its contents, across and along. */
  readonly framePad: { readonly across: number; readonly along: number };
  /** Whether an edge's label stands beside its line or interrupts it. */
  readonly labels: 'beside' | 'on';
  /** Between a label and the line that it stands beside. */
  readonly labelGap: number;
  /** The open space on a label's other side, before the next line. */
  readonly labelClearance: number;
  readonly loop: { readonly reach: number; readonly span: number };
  /** Whether boxes of one rank line up by their middles, not by their starts. */
  readonly centred: boolean;
}

export interface Measures {
  /** From 1 to 7. */
  readonly thoroughness: number;
  spacing(sideways: boolean): Spacing;
  /** Whether edges should meet a node at the middle of a side, and as one where they can. */
  isPointed(node: GraphNode): boolean;
  node(node: GraphNode, wrap: number, sideways: boolean): NodeSize;
  label(edge: GraphEdge, wrap: number, sideways: boolean): Size;
  title(group: GraphGroup, wrap: number): Size;
  port(edge: GraphEdge, end: EdgeEnd, sideways: boolean): PortSize;
}
