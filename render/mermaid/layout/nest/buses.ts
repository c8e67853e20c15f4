// Where each of several boxes leads to each of several others, the edges cannot help crossing. They are drawn as a bus
// instead: all join, run as one line, and part again (edge concentration, after Newbery). The layout sees a junction
// with an edge from each source and to each target, and the author's edges are put together from those afterwards.
import type { Point } from '../../../text/canvas.ts';
import { lineagesOf } from '../../graph/lineages.ts';
import type { Graph, GraphEdge, GraphNode } from '../../graph/model.ts';
import { labelText } from '../../source/label.ts';
import { type Scene, type SceneEdge, turningPoints } from '../scene.ts';

interface Junction extends GraphNode {
  readonly isBus: true;
}

interface Bus {
  readonly junction: Junction;
  readonly edges: readonly GraphEdge[];
}

export interface Concentrated {
  readonly graph: Graph;
  /** Turns a scene of `graph` into one of the graph that it was made from. */
  restore(scene: Scene): Scene;
}

/** Every pair of sources is compared, so past this many that fan out no bus is looked for. */
const MOST_SOURCES = 100;

export const isBus = (node: GraphNode | undefined): boolean => node !== undefined && 'isBus' in node;

/** By source, and then by target and label: its edges of one kind. A label stands on the branch to its target. */
type Fans = Map<string, Map<string, GraphEdge>>;

const branchOf = ({ target, label }: GraphEdge): string => `${target.id}\n${labelText(label)}`;

function fansByKind({ edges, nodes }: Graph): Fans[] {
  const boxes = new Set(nodes.filter(({ shape }) => shape !== 'fork').map(({ id }) => id));
  const kinds = new Map<string, Fans>();
  for (const edge of edges) {
    const { source, target, style, look } = edge;
    const isPlain = !source.label && !target.label && !source.side && !target.side;
    if (!isPlain || source.head !== 'none' || target.head === 'none' || style === 'invisible') continue;
    if (!boxes.has(source.id) || !boxes.has(target.id) || source.id === target.id) continue;
    const kind = `${style} ${target.head} ${look ? JSON.stringify(look) : ''}`;
    const fans: Fans = kinds.get(kind) ?? new Map();
    kinds.set(kind, fans.set(source.id, (fans.get(source.id) ?? new Map()).set(branchOf(edge), edge)));
  }
  return [...kinds.values()];
}

/** The edges of the largest set of sources that all lead to the same two or more targets. They are taken out of `fans`. */
function takeBiclique(fans: Fans, isAcyclic: (edges: readonly GraphEdge[]) => boolean): GraphEdge[] {
  const wide = [...fans.values()].filter(({ size }) => size > 1);
  let best: GraphEdge[] = [];
  for (const [at, one] of wide.length <= MOST_SOURCES ? wide.entries() : []) {
    for (const other of wide.slice(at + 1)) {
      // Two branches to one target would merge.
      const shared = [...one].filter(([branch]) => other.has(branch));
      const targets = [...new Map(shared.map(([branch, { target }]) => [target.id, branch])).values()];
      if (targets.length < 2 || targets.length * wide.length <= best.length) continue;
      const sources = wide.filter((fan) => targets.every((id) => fan.has(id)));
      const edges = sources.flatMap((fan) => targets.flatMap((id) => fan.get(id) ?? []));
      // Labels that differ are worth a bus only if it takes all that its sources have.
      const isClear =
        new Set(edges.map(({ label }) => labelText(label))).size === 1 ||
        sources.every(({ size }) => size === targets.length);
      if (edges.length > best.length && isClear && isAcyclic(edges)) best = edges;
    }
  }
  for (const edge of best) fans.get(edge.source.id)?.delete(branchOf(edge));
  return best;
}

/** The boxes that these edges lead to from any of `starts`, or with `from` as `target`, that lead to them. */
function reachedBy(edges: readonly GraphEdge[], starts: Iterable<string>, from: 'source' | 'target'): Set<string> {
  const to = from === 'source' ? 'target' : 'source';
  const next = new Map<string, string[]>();
  for (const edge of edges) if (!next.get(edge[from].id)?.push(edge[to].id)) next.set(edge[from].id, [edge[to].id]);
  const reached = new Set([...starts].flatMap((id) => next.get(id) ?? []));
  for (const id of reached) for (const further of next.get(id) ?? []) reached.add(further);
  return reached;
}

/**
 * Whether none of the targets leads to another of them, nor to a source; nor any source to another. A return does not
 * count: an edge that is written after the bus, to a box that led to its sources before it.
 */
function areTwoRanks(bus: readonly GraphEdge[], { edges }: Graph): boolean {
  const own = new Set(bus);
  const ends = new Set(bus.flatMap(({ source, target }) => [source.id, target.id]));
  const first = edges.findIndex((edge) => own.has(edge));
  const before = reachedBy(
    edges.slice(0, first),
    bus.map(({ source }) => source.id),
    'target',
  );
  const forward = edges.filter(
    (edge, at) => !own.has(edge) && (at < first || !before.has(edge.target.id) || ends.has(edge.target.id)),
  );
  const reached = reachedBy(forward, ends, 'source');
  return [...ends].every((id) => !reached.has(id));
}

/** A bus needs two sources with several edges, and two such targets. */
function mayHaveBus({ edges }: Graph): boolean {
  const countRepeats = (ids: readonly string[]): number => ids.length - new Set(ids).size;
  return (
    countRepeats(edges.map(({ target }) => target.id)) > 1 && countRepeats(edges.map(({ source }) => source.id)) > 1
  );
}

function busesOf(graph: Graph): Bus[] {
  const buses: Bus[] = [];
  for (const fans of mayHaveBus(graph) ? fansByKind(graph) : []) {
    const take = (): GraphEdge[] => takeBiclique(fans, (edges) => areTwoRanks(edges, graph));
    for (let edges = take(); edges.length > 0; edges = take()) {
      const lineages = lineagesOf(graph);
      const around = edges.flatMap(({ source, target }) => [source, target].map(({ id }) => lineages.get(id) ?? []));
      const parent = around[0]?.find((id) => around.every((lineage) => lineage.includes(id)));
      // No id from a source has a control character.
      buses.push({ edges, junction: { id: `\0${buses.length}`, shape: 'junction', label: [], parent, isBus: true } });
    }
  }
  return buses;
}

/** From a source to a target, through the middle of the junction. */
function through(into: readonly Point[], middle: Point, out: readonly Point[]): Point[] {
  const toMiddle = (end: Point | undefined, next: Point | undefined): Point =>
    end?.x === next?.x ? { x: end?.x ?? 0, y: middle.y } : { x: middle.x, y: end?.y ?? 0 };
  return turningPoints([...into, toMiddle(into.at(-1), into.at(-2)), middle, toMiddle(out[0], out[1]), ...out]);
}

function restore(scene: Scene, buses: readonly Bus[], originals: ReadonlyMap<GraphEdge, GraphEdge>): Scene {
  const halves = new Map(scene.edges.map((half) => [`${half.edge.source.id}\n${half.edge.target.id}`, half]));
  const whole = buses.flatMap(({ junction, edges }): SceneEdge[] => {
    const { x = 0, y = 0, width = 0, height = 0 } = scene.nodes.find(({ node }) => node === junction)?.rect ?? {};
    const middle = { x: x + (width >> 1), y: y + (height >> 1) };
    return edges.map((edge) => {
      const into = halves.get(`${edge.source.id}\n${junction.id}`);
      const out = halves.get(`${junction.id}\n${edge.target.id}`);
      // The label stands after the junction, and the edges of the first source carry it for all.
      const label = edge.source.id === edges[0]?.source.id ? out?.label : undefined;
      return { edge, points: through(into?.points ?? [], middle, out?.points ?? []), label };
    });
  });
  const junctions = new Set(buses.map(({ junction }) => junction.id));
  const others = scene.edges
    .filter(({ edge }) => !junctions.has(edge.source.id) && !junctions.has(edge.target.id))
    .map((placed) => ({ ...placed, edge: originals.get(placed.edge) ?? placed.edge }));
  return { ...scene, nodes: scene.nodes.filter(({ node }) => !isBus(node)), edges: [...others, ...whole] };
}

export function concentrate(graph: Graph): Concentrated {
  const buses = busesOf(graph);
  if (buses.length === 0) return { graph, restore: (scene) => scene };
  const busOf = new Map(buses.flatMap((bus) => bus.edges.map((edge) => [edge, bus] as const)));
  // The junction takes a rank, so the other edges from its sources, or to its targets, span one more.
  const [sources, targets] = (['source', 'target'] as const).map(
    (end) => new Set([...busOf.keys()].map((edge) => edge[end].id)),
  );
  const stretched = new Map<GraphEdge, GraphEdge>();
  for (const edge of graph.edges) {
    const isBeside =
      edge.source.id !== edge.target.id && (sources?.has(edge.source.id) || targets?.has(edge.target.id));
    if (isBeside && !busOf.has(edge) && edge.length < 2) stretched.set(edge, { ...edge, length: 2 });
  }
  const made = new Set<string>();
  const edges = graph.edges.flatMap((edge): GraphEdge | GraphEdge[] => {
    const id = busOf.get(edge)?.junction.id;
    if (id === undefined) return stretched.get(edge) ?? edge;
    const junction = { id, head: 'none' } as const;
    const halves = [
      { ...edge, target: junction, length: 1, label: [] },
      { ...edge, source: junction, length: 1 },
    ];
    return halves.filter(
      ({ source, target }) => !made.has(`${source.id}\n${target.id}`) && made.add(`${source.id}\n${target.id}`),
    );
  });
  return {
    graph: { ...graph, nodes: [...graph.nodes, ...buses.map(({ junction }) => junction)], edges },
    restore: (scene) => restore(scene, buses, new Map([...stretched].map(([edge, copy]) => [copy, edge]))),
  };
}
