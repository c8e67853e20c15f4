import { byPosition, type Diagnostic, RenderError } from '../../render/diagnostics/diagnostic.ts';
import type {
  Declarations,
  Direction,
  EdgeStyle,
  Graph,
  GraphEdge,
  GraphNode,
  Head,
  NodeShape,
} from '../../render/mermaid/graph/model.ts';
import { parseDiagram } from '../../render/mermaid/pipeline/parse.ts';
import type { Titled } from '../../render/mermaid/source/label.ts';
import { type Label, labelText } from '../../render/mermaid/source/label.ts';

export type { Direction, EdgeStyle, NodeShape };

export interface MermaidNode {
  id: string;
  /** Plain text, with `\n` between its lines. */
  label: string;
  shape: NodeShape;
  /** A class's annotation or the kind of a C4 element. */
  stereotype?: string;
  /** A C4 element's technology and description. */
  detail?: string;
  /** A class's members, an entity's attributes or a state's further descriptions. */
  members?: string[];
}

export interface MermaidEdge {
  /** The id of a node or of a subgraph. For inheritance and realisation it is the parent. */
  source: string;
  target: string;
  label?: string;
  style: EdgeStyle;
  /** Whether that end has a head of any kind. */
  hasArrowStart: boolean;
  hasArrowEnd: boolean;
  sourceHead: Head;
  targetHead: Head;
  /** A multiplicity. */
  sourceLabel?: string;
  targetLabel?: string;
}

export interface MermaidSubgraph {
  id: string;
  label: string;
  /** The nodes directly in it. */
  nodeIds: string[];
  children: MermaidSubgraph[];
  direction?: Direction;
}

export interface MermaidGraph {
  direction: Direction;
  nodes: Map<string, MermaidNode>;
  edges: MermaidEdge[];
  subgraphs: MermaidSubgraph[];
  /** The values in this and the other style maps are the author's, unchecked. */
  classDefs: Map<string, Record<string, string>>;
  /** The last class that each id was given. */
  classAssignments: Map<string, string>;
  nodeStyles: Map<string, Record<string, string>>;
  /** By the edge's index. */
  linkStyles: Map<number | 'default', Record<string, string>>;
  diagnostics: Diagnostic[];
}

function isGraph(model: Titled): model is Graph {
  return 'nodes' in model && 'edges' in model && 'groups' in model;
}

function plain(label: Label): string {
  return labelText(label, '\n');
}

function nodeOf({ id, label, shape, stereotype, detail, compartments }: GraphNode): MermaidNode {
  return {
    id,
    label: plain(label),
    shape,
    ...(stereotype && { stereotype: plain(stereotype) }),
    ...(detail && { detail: plain(detail) }),
    ...(compartments && { members: compartments.flat().map((row) => labelText(row.flat())) }),
  };
}

function edgeOf({ source, target, label, style }: GraphEdge): MermaidEdge {
  return {
    source: source.id,
    target: target.id,
    ...(label.length > 0 && { label: plain(label) }),
    style,
    hasArrowStart: source.head !== 'none',
    hasArrowEnd: target.head !== 'none',
    sourceHead: source.head,
    targetHead: target.head,
    ...(source.label && { sourceLabel: plain(source.label) }),
    ...(target.label && { targetLabel: plain(target.label) }),
  };
}

function subgraphsOf({ groups, nodes }: Graph): MermaidSubgraph[] {
  const roots: MermaidSubgraph[] = [];
  const byId = new Map<string | undefined, MermaidSubgraph>();
  for (const { id, label, direction, parent } of groups) {
    const subgraph = { id, label: plain(label), nodeIds: [], children: [], ...(direction && { direction }) };
    (byId.get(parent)?.children ?? roots).push(subgraph);
    byId.set(id, subgraph);
  }
  for (const { id, parent } of nodes) byId.get(parent)?.nodeIds.push(id);
  return roots;
}

function copyOf<Key>(styles: Iterable<[Key, Declarations]> = []): Map<Key, Record<string, string>> {
  return new Map(Array.from(styles, ([key, declarations]) => [key, { ...declarations }]));
}

/** Reads a flowchart or a state, class, ER, C4, requirement or architecture diagram, and throws for any other type. */
export function parseMermaid(source: string): MermaidGraph {
  const { type, model, header, diagnostics } = parseDiagram(source);
  if (!isGraph(model)) {
    const message = `parseMermaid reads flowcharts and state, class, ER, C4, requirement and architecture diagrams, not this ${type.name}.`;
    throw new RenderError('mermaid-unknown-type', message, header);
  }
  const { styling } = model;
  return {
    direction: model.direction,
    nodes: new Map(model.nodes.map((node) => [node.id, nodeOf(node)])),
    edges: model.edges.map(edgeOf),
    subgraphs: subgraphsOf(model),
    classDefs: copyOf(styling?.classDefs),
    classAssignments: new Map(Array.from(styling?.classes ?? [], ([id, names]) => [id, [...names].at(-1) ?? ''])),
    nodeStyles: copyOf(styling?.nodeStyles),
    linkStyles: copyOf(styling?.linkStyles),
    diagnostics: diagnostics.toSorted(byPosition),
  };
}
