import type { Direction, Graph, GraphEdge } from '../../graph/model.ts';
import { isSideways } from '../flow-measures.ts';

/**
 * Nodes without edges share a rank, and so stand across the flow. Where their group's own direction is with the flow,
 * this joins them by invisible edges, so that they follow it.
 */
export function chainLoneNodes(graph: Graph, flow: Direction): Graph {
  const isWithFlow = (direction: Direction | undefined): boolean =>
    direction !== undefined && isSideways(direction) === isSideways(flow);
  const directed = new Set(graph.groups.filter(({ direction }) => isWithFlow(direction)).map(({ id }) => id));
  if (directed.size === 0) return graph;
  const joined = new Set(graph.edges.flatMap(({ source, target }) => [source.id, target.id]));
  const latest = new Map<string, string>();
  const chains: GraphEdge[] = [];
  for (const { id, parent } of graph.nodes) {
    if (parent === undefined || !directed.has(parent) || joined.has(id)) continue;
    const before = latest.get(parent);
    latest.set(parent, id);
    if (before === undefined) continue;
    const [source, target] = [{ id: before, head: 'none' } as const, { id, head: 'none' } as const];
    chains.push({ source, target, label: [], style: 'invisible', length: 1 });
  }
  return { ...graph, edges: [...graph.edges, ...chains] };
}
