// The sides and junctions of a diagram serve one arrangement. Where that has no room they would only bend its lines.
import type { EdgeEnd, Graph, GraphEdge } from '../../graph/model.ts';

/** The edges that junctions join into one, for each set of junctions that touch. */
function netsOf(edges: readonly GraphEdge[], junctions: ReadonlySet<string>): GraphEdge[][] {
  const edgesAt = new Map(Array.from(junctions, (id): [string, GraphEdge[]] => [id, []]));
  for (const edge of edges) for (const { id } of [edge.source, edge.target]) edgesAt.get(id)?.push(edge);
  const nets: GraphEdge[][] = [];
  for (const first of edgesAt.values()) {
    const net = new Set(first);
    for (const { source, target } of net) {
      for (const { id } of [source, target]) {
        for (const edge of edgesAt.get(id) ?? []) net.add(edge);
        edgesAt.delete(id);
      }
    }
    nets.push([...net]);
  }
  return nets;
}

/** Direct edges that say what a net does, if it leads from one box or to one, and has no label or head of its own. */
function directEdges(net: readonly GraphEdge[], junctions: ReadonlySet<string>): GraphEdge[] | undefined {
  const ends = net.flatMap(({ source, target }) => [source, target]);
  const outer = ends.filter(({ id }) => !junctions.has(id));
  const sources = outer.filter(({ head }) => head === 'none');
  const targets = outer.filter(({ head }) => head !== 'none');
  const isPlain =
    net.every(({ label, style }) => label.length === 0 && style === 'solid') &&
    ends.every(({ id, head }) => head === 'none' || !junctions.has(id));
  if (!isPlain || Math.min(sources.length, targets.length) !== 1) return undefined;
  return sources.flatMap((source) =>
    targets.map((target) => ({ source, target, label: [], style: 'solid', length: 1 }) as const),
  );
}

/** The same services and connections, free to flow downward along their arrows. */
export function downward(graph: Graph): Graph {
  const junctions = new Set(graph.nodes.flatMap(({ id, shape }) => (shape === 'junction' ? id : [])));
  const visible = graph.edges.filter(({ style }) => style !== 'invisible');
  const replaced = new Map<GraphEdge, GraphEdge[]>();
  for (const net of netsOf(visible, junctions)) {
    const direct = directEdges(net, junctions);
    for (const [at, edge] of direct ? net.entries() : []) replaced.set(edge, at === 0 ? (direct ?? []) : []);
  }
  const free = ({ id, head }: EdgeEnd): EdgeEnd => ({ id, head });
  const edges = visible
    .flatMap((edge) => replaced.get(edge) ?? edge)
    .map((edge) => {
      const pointsBack = edge.source.head !== 'none' && edge.target.head === 'none';
      return {
        ...edge,
        source: free(pointsBack ? edge.target : edge.source),
        target: free(pointsBack ? edge.source : edge.target),
      };
    });
  const used = new Set(edges.flatMap(({ source, target }) => [source.id, target.id]));
  return {
    ...graph,
    direction: 'TB',
    nodes: graph.nodes.filter(({ id }) => used.has(id) || !junctions.has(id)),
    edges,
  };
}
