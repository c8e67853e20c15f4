import { lineagesOf } from '../../graph/lineages.ts';
import type { Direction, Graph, GraphGroup } from '../../graph/model.ts';

/** A group that flows another way than its surroundings, with its contents as a graph of their own. */
export interface Island {
  readonly group: GraphGroup;
  readonly contents: Graph;
  /** How many frames are around the contents. */
  readonly depth: number;
}

const flowOf = (direction: Direction): Direction => (direction === 'TB' ? 'TD' : direction);

/**
 * Takes the outermost islands' contents out of a graph. As in Mermaid, a group keeps a direction of its own only if no
 * edge crosses its frame.
 */
export function splitIslands(graph: Graph, direction: Direction): { mainland: Graph; islands: Island[] } {
  const wayward = graph.groups.filter((group) => group.direction && flowOf(group.direction) !== flowOf(direction));
  if (wayward.length === 0) return { mainland: graph, islands: [] };
  const lineages = lineagesOf(graph);
  const ancestorsOf = (id: string): string[] => lineages.get(id)?.slice(1).reverse() ?? [];
  const closed = new Set(wayward.map(({ id }) => id));
  for (const { source, target } of graph.edges) {
    const a = ancestorsOf(source.id);
    const b = ancestorsOf(target.id);
    for (const [at, id] of a.entries()) if (b[at] !== id) closed.delete(id);
    for (const [at, id] of b.entries()) if (a[at] !== id) closed.delete(id);
  }
  // Without edges of its own a group has no flow to keep: its nodes only follow its direction.
  const flowing = new Set(graph.edges.flatMap(({ source }) => ancestorsOf(source.id)));
  for (const id of closed) if (!flowing.has(id)) closed.delete(id);
  const homes = new Map([...lineages.keys()].map((id) => [id, ancestorsOf(id).find((one) => closed.has(one))]));
  const part = (home: string | undefined, flow: Direction): Graph => ({
    direction: flow,
    nodes: graph.nodes.filter(({ id }) => homes.get(id) === home),
    groups: graph.groups.filter(({ id }) => homes.get(id) === home),
    edges: graph.edges.filter(({ source }) => homes.get(source.id) === home),
  });
  const islands = wayward
    .filter(({ id }) => closed.has(id) && homes.get(id) === undefined)
    .map((group) => ({
      group,
      contents: part(group.id, group.direction ?? direction),
      depth: ancestorsOf(group.id).length + 1,
    }));
  return { mainland: part(undefined, direction), islands };
}
