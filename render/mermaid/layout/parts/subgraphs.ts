// Makes a graph of each part's edges, with the boxes that they join and the frames around those.
import { type Span, spaces, span } from '../../../text/span.ts';
import { lineagesOf } from '../../graph/lineages.ts';
import type { Graph, GraphEdge, GraphGroup, GraphNode } from '../../graph/model.ts';
import { unrepeatablesOf } from './unrepeatables.ts';

/** For each id, the parts that show it, in order. */
type PartsById = ReadonlyMap<string, readonly number[]>;

/** What no edge needs goes to the first part that shows a frame around it, or else to the last. */
function partsByIdOf(graph: Graph, parts: readonly (readonly GraphEdge[])[]): PartsById {
  const lineages = lineagesOf(graph);
  const partsById = new Map<string, number[]>();
  for (const [part, edges] of parts.entries()) {
    const ids = edges.flatMap(({ source, target }) => [source, target].flatMap(({ id }) => lineages.get(id) ?? []));
    for (const id of new Set(ids)) partsById.set(id, [...(partsById.get(id) ?? []), part]);
  }
  for (const [id, [, parent]] of lineages) {
    if (!partsById.has(id))
      partsById.set(id, parent === undefined ? [parts.length - 1] : (partsById.get(parent) ?? []).slice(0, 1));
  }
  return partsById;
}

function isAmbiguous(graph: Graph, partsById: PartsById): boolean {
  const homes = new Map<string, number | undefined>();
  return [...unrepeatablesOf(graph)].some(([id, name]) => {
    const parts = partsById.get(id) ?? [];
    if (!homes.has(name)) homes.set(name, parts[0]);
    return parts.some((part) => part !== homes.get(name));
  });
}

const noteOf = (others: readonly number[]): Span =>
  span(`(more in ${others.map((part) => part + 1).join(', ')})`, { color: 'muted' });

function nodeIn(part: number, node: GraphNode, others: readonly number[]): GraphNode {
  if (others.length === 0) return node;
  const noted = { ...node, label: [...node.label, [noteOf(others)]] };
  return others.every((other) => other > part) ? noted : { ...noted, detail: [], compartments: [] };
}

/** The note goes on the frame's border. Under it, it would look like the label of an edge. */
function groupIn(group: GraphGroup, others: readonly number[]): GraphGroup {
  if (others.length === 0) return group;
  const [first, ...rest] = group.label;
  return { ...group, label: [first ? [...first, spaces(1), noteOf(others)] : [noteOf(others)], ...rest] };
}

/**
 * Whatever an edge meets, and several parts show, names the others. A box gives its details and members in the first of
 * them. An invisible edge goes wherever both its ends are. Gives nothing where a reader could not match up the parts.
 */
export function subgraphsOf(graph: Graph, parts: readonly (readonly GraphEdge[])[]): Graph[] | undefined {
  const partsById = partsByIdOf(graph, parts);
  if (isAmbiguous(graph, partsById)) return undefined;
  const met = new Set(parts.flat().flatMap(({ source, target }) => [source.id, target.id]));
  return parts.map((own, part) => {
    const isShown = ({ id }: { id: string }): boolean => partsById.get(id)?.includes(part) === true;
    const othersOf = (id: string): number[] => (met.has(id) && partsById.get(id)?.filter((one) => one !== part)) || [];
    return {
      direction: graph.direction,
      nodes: graph.nodes.filter(isShown).map((node) => nodeIn(part, node, othersOf(node.id))),
      groups: graph.groups.filter(isShown).map((group) => groupIn(group, othersOf(group.id))),
      edges: graph.edges.filter((edge) =>
        edge.style === 'invisible' ? isShown(edge.source) && isShown(edge.target) : own.includes(edge),
      ),
    };
  });
}
