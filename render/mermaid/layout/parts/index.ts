// Draws a dense graph as several plain pictures. Each edge is in one of them, as a line between its own boxes.
import { sum } from '../../../numbers/sum.ts';
import type { Graph, GraphEdge } from '../../graph/model.ts';
import { costOf, DENSE_CROSSINGS } from '../cost.ts';
import { lessThorough, uprightOf } from '../flow-measures.ts';
import { layOut } from '../index.ts';
import type { Measures } from '../measures.ts';
import type { Scene } from '../scene.ts';
import type { WorkBudget } from '../work-budget.ts';
import { type Hypergraph, hypergraphOf } from './hypergraph.ts';
import { partition } from './partition.ts';
import { subgraphsOf } from './subgraphs.ts';

/** A picture that is seen at a glance bears more crossings than one that scrolls: up to this many, times its rows. */
const CROSSINGS_TIMES_ROWS = 500;
/** With fewer edges, keys or an outline are short, and better. More would need too many parts. */
const EDGES = { least: 16, most: 160 } as const;
/** The edges that one part holds with ease. */
const EDGES_PER_PART = 18;
const MOST_PARTS = 9;
/** In rows of height, for each box that is shown again. With many repeats, the thread of a process is lost. */
const REPEAT_PRICE = 10;
/** Each has simpler parts than the one before, and repeats more boxes. The first that will do is taken. */
const TRIES = [
  { extraParts: 0, complexityWeight: 3 },
  { extraParts: 1, complexityWeight: 4 },
  { extraParts: 3, complexityWeight: 4 },
] as const;

export interface Room {
  readonly width: number;
  readonly budget: WorkBudget;
}

/** Says whether parts with these totals are good enough. Greater totals are never better. */
type Test = (division: { readonly crossings: number; readonly rows: number; readonly cost: number }) => boolean;

/** The parts follow the source, by their middle edges. */
function partitionEdges(graph: Graph, hypergraph: Hypergraph, count: number, complexityWeight: number): GraphEdge[][] {
  const middleOf = (edges: readonly GraphEdge[]): number =>
    edges.map((edge) => graph.edges.indexOf(edge)).sort((a, b) => a - b)[edges.length >> 1] ?? 0;
  const parts = partition(hypergraph, count, complexityWeight)
    .map((part) => part.flatMap(({ edges }) => edges))
    .sort((a, b) => middleOf(a) - middleOf(b));
  parts.at(-1)?.push(...hypergraph.strays);
  return parts;
}

/** Gives up as soon as the parts so far will not do. */
function layOutEach(
  graph: Graph,
  parts: readonly Graph[],
  measures: Measures,
  width: number,
  willDo: Test,
): Scene[] | undefined {
  const scenes: Scene[] = [];
  const repeats = sum(parts.map(({ nodes }) => nodes.length)) - graph.nodes.length;
  const division = { crossings: 0, rows: 0, cost: REPEAT_PRICE * repeats };
  for (const part of parts) {
    const scene = willDo(division)
      ? layOut(part, measures, width, { thoroughness: lessThorough(measures.thoroughness) })?.scene
      : undefined;
    if (!scene) return undefined;
    const { crossings, total } = costOf(scene);
    scenes.push(scene);
    division.crossings += crossings;
    division.rows += scene.height;
    division.cost += total;
  }
  return willDo(division) ? scenes : undefined;
}

function divide(graph: Graph, measures: Measures, { width, budget }: Room, willDo: Test): readonly Scene[] | undefined {
  const { length: edges } = graph.edges;
  if (edges < EDGES.least || edges > EDGES.most) return undefined;
  const upright: Graph = { ...graph, direction: uprightOf(graph.direction) };
  const hypergraph = hypergraphOf(graph);
  const asked = Math.max(2, Math.round(sum(hypergraph.connections.map(({ load }) => load)) / EDGES_PER_PART));
  for (const { extraParts, complexityWeight } of TRIES) {
    if (!budget.spend(edges)) break;
    const parts = subgraphsOf(
      upright,
      partitionEdges(graph, hypergraph, Math.min(asked + extraParts, MOST_PARTS), complexityWeight),
    );
    const scenes = parts && parts.length > 1 && layOutEach(graph, parts, measures, width, willDo);
    if (scenes) return scenes;
  }
  return undefined;
}

/** For a graph that fits as one picture, if that is dense. Parts must halve the crossings, and cost less in all. */
export function divideIfDense(
  graph: Graph,
  whole: Scene,
  measures: Measures,
  room: Room,
): readonly Scene[] | undefined {
  if (graph.edges.length < EDGES.least || graph.edges.length > EDGES.most) return undefined;
  const { crossings, total } = costOf(whole);
  if (crossings < DENSE_CROSSINGS || crossings * whole.height < CROSSINGS_TIMES_ROWS) return undefined;
  return divide(graph, measures, room, (parts) => 2 * parts.crossings <= crossings && parts.cost < total);
}

/** For a graph that does not fit as one picture. Parts that are dense themselves, or mostly lines, lose to an outline. */
export function divideToFit(graph: Graph, measures: Measures, room: Room): readonly Scene[] | undefined {
  const { nodes, edges } = graph;
  const { wrap } = measures.spacing(false).squeezes[measures.spacing(false).whenFolding] ?? { wrap: 0 };
  const mostRows = sum(nodes.map((node) => measures.node(node, wrap, false).height)) + 6 * edges.length;
  return divide(graph, measures, room, ({ crossings, rows }) => 3 * crossings <= edges.length && rows <= mostRows);
}
