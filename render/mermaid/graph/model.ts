// The one model that flowcharts and state, class, ER, C4, requirement and architecture diagrams are parsed into.
import type { ParsedColor } from '../../theme/css-color.ts';
import type { Label, Titled } from '../source/label.ts';

export type Direction = 'TD' | 'TB' | 'BT' | 'LR' | 'RL';

export type NodeShape =
  | 'rectangle'
  | 'rounded'
  | 'stadium'
  | 'subroutine'
  | 'cylinder'
  | 'circle'
  | 'doublecircle'
  | 'ellipse'
  | 'diamond'
  | 'hexagon'
  | 'asymmetric'
  | 'trapezoid'
  | 'trapezoid-alt'
  | 'lean-right'
  | 'lean-left'
  | 'text'
  | 'note'
  | 'person'
  | 'state-start'
  | 'state-end'
  | 'choice'
  | 'fork'
  | 'junction'
  | 'bang'
  | 'cloud'
  | 'card'
  | 'hourglass'
  | 'bolt'
  | 'brace-left'
  | 'brace-right'
  | 'braces'
  | 'delay'
  | 'queue'
  | 'lined-cylinder'
  | 'data-store'
  | 'display'
  | 'divided-rectangle'
  | 'document'
  | 'documents'
  | 'lined-document'
  | 'tagged-document'
  | 'triangle'
  | 'flipped-triangle'
  | 'window-pane'
  | 'lined-rectangle'
  | 'notched-pentagon'
  | 'sloped-rectangle'
  | 'stacked-rectangle'
  | 'tagged-rectangle'
  | 'paper-tape'
  | 'bow-tie'
  | 'crossed-circle';

/** An author's styling, checked: every value is safe to write into SVG. */
export interface Look {
  readonly fill?: ParsedColor;
  readonly stroke?: ParsedColor;
  readonly color?: ParsedColor;
  readonly strokeWidth?: number;
  readonly dash?: readonly number[];
  readonly bold?: boolean;
  readonly italic?: boolean;
}

/** A row of a compartment. Class members have one cell; an entity's attributes have type, name, keys and comment. */
export type Row = readonly Label[];

/** What a C4 element is to its diagram: a part of the system in focus, one of its people, or something outside it. */
export type NodeRole = 'focus' | 'person' | 'external';

/** A small picture of what a node or a group is. Only SVG shows it. */
export type Icon = 'cloud' | 'database' | 'disk' | 'internet' | 'server' | 'queue' | 'person' | 'cube';

export interface GraphNode {
  readonly id: string;
  readonly shape: NodeShape;
  /** Empty for the shapes that are only a mark, such as a start state. */
  readonly label: Label;
  /** Small text above the label, without its guillemets: `interface`, `External System`. */
  readonly stereotype?: Label;
  /** Secondary text under the label: a C4 element's technology and description. */
  readonly detail?: Label;
  /** Ruled sections under the label: members, attributes, a state's descriptions. None is empty. */
  readonly compartments?: readonly (readonly Row[])[];
  readonly role?: NodeRole | undefined;
  /** Where a click on it leads. The address has been checked. */
  readonly link?: string | undefined;
  /** It stands over the label, in a plain box, in place of the shape. */
  readonly icon?: Icon | undefined;
  /** The id of the innermost group that holds it. */
  readonly parent?: string | undefined;
  readonly look?: Look;
}

export type EdgeStyle = 'solid' | 'dotted' | 'thick' | 'invisible';

/** What an edge ends in. */
export type Head =
  | 'none'
  | 'arrow'
  | 'circle'
  | 'cross'
  | 'triangle'
  | 'diamond'
  | 'hollow-diamond'
  | 'lollipop'
  | 'exactly-one'
  | 'zero-or-one'
  | 'one-or-more'
  | 'zero-or-more';

export type Side = 'top' | 'right' | 'bottom' | 'left';

export interface EdgeEnd {
  /** The id of a node or of a group. */
  readonly id: string;
  readonly head: Head;
  /** Text beside this end, such as a multiplicity. */
  readonly label?: Label;
  /** The side of its box that the author asked for, as it is seen in the picture. It is followed where it fits. */
  readonly side?: Side | undefined;
}

export interface GraphEdge {
  /** The end that is laid out earlier in the flow, cycles permitting. */
  readonly source: EdgeEnd;
  readonly target: EdgeEnd;
  readonly label: Label;
  readonly style: EdgeStyle;
  /** The least number of ranks that it spans, from 1. */
  readonly length: number;
  readonly look?: Look;
}

/** A subgraph, composite state, concurrent region, namespace or boundary. */
export interface GraphGroup {
  readonly id: string;
  readonly label: Label;
  /** A `region` is one of a composite state's concurrent parts. */
  readonly kind: 'subgraph' | 'state' | 'region' | 'boundary';
  readonly icon?: Icon | undefined;
  readonly direction?: Direction | undefined;
  readonly parent?: string | undefined;
  readonly look?: Look;
}

/** CSS properties as the author wrote them, unchecked. */
export type Declarations = Readonly<Record<string, string>>;

/** The style statements behind the looks, for callers of `parseMermaid`. Painters use only the looks. */
export interface Styling {
  readonly classDefs: ReadonlyMap<string, Declarations>;
  readonly classes: ReadonlyMap<string, ReadonlySet<string>>;
  readonly nodeStyles: ReadonlyMap<string, Declarations>;
  readonly linkStyles: ReadonlyMap<number | 'default', Declarations>;
}

/**
 * Ids are unique across nodes and groups, every edge end and parent exists, and groups form a forest with each parent
 * listed before its children. A group may be empty. All lists are in source order.
 */
export interface Graph extends Titled {
  readonly direction: Direction;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly groups: readonly GraphGroup[];
  readonly styling?: Styling;
}
