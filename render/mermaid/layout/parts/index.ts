// Draws a dense graph as several plain pictures. Each edge is in one of them, as a line between its own boxes.
import { sum } from '../../../numbers/sum.ts';
import type { Graph, GraphEdge } from '../../graph/model.ts';
import { clutterOf } from '../clutter.ts';
import { uprightOf } from '../extents.ts';
import { layOut, untangled } from '../index.ts';
import type { Measures } from '../measures.ts';
import type { Scene } from '../scene.ts';
import { WorkBudget } from '../work-budget.ts';
import { deal } from './deal.ts';
import { excerptsOf } from './excerpts.ts';
import { type Strands, strandsOf } from './strands.ts';

/** So many crossings do not untangle. A picture that is seen at a glance bears more of them than one that scrolls. */
const THICKET = { crossings: 10, timesRows: 500 } as const;
/** With fewer edges, keys or an outline are short, and better. More would need too many parts. */
const EDGES = { least: 16, most: 160 } as const;
/** What one part holds with ease. */
const LOAD = 18;
const MOST_PARTS = 9;
/** From the mildest, with so many parts more than the load asks for. */
const TRIES = [
  { more: 0, zeal: 1 },
  { more: 0, zeal: 3 },
  { more: 1, zeal: 4 },
] as const;
/** In links placed: for all tries, for untangling one part, and what a try is taken to need for each edge. */
const WORK = { picture: 4000, part: 800, edge: 5 } as const;
/** In rows of height, beyond what clutter asks. */
const PRICE = { part: 10, repeat: 4, crossing: 3 } as const;

export interface Room {
  readonly width: number;
  readonly budget: WorkBudget;
}

interface Division {
  readonly scenes: readonly Scene[];
  readonly crossings: number;
  readonly rows: number;
  /** How many more boxes it shows than the graph has. */
  readonly repeats: number;
  readonly cost: number;
}

/** The parts follow the source, by their middle edges. */
function dealEdges(graph: Graph, strands: Strands, count: number, zeal: number): GraphEdge[][] {
  const middleOf = (edges: readonly GraphEdge[]): number =>
    edges.map((edge) => graph.edges.indexOf(edge)).sort((a, b) => a - b)[edges.length >> 1] ?? 0;
  const parts = deal(strands, count, zeal)
    .map((hand) => hand.flatMap(({ edges }) => edges))
    .sort((a, b) => middleOf(a) - middleOf(b));
  parts.at(-1)?.push(...strands.asides);
  return parts;
}

function layOutEach(
  graph: Graph,
  parts: readonly Graph[],
  measures: Measures,
  { width, budget }: Room,
): Division | undefined {
  const scenes: Scene[] = [];
  let crossings = 0;
  let cost = 0;
  for (const part of parts) {
    const fitted = layOut(part, measures, width);
    if (!fitted) return undefined;
    const scene = untangled(fitted, new WorkBudget(WORK.part, budget), true);
    const clutter = clutterOf(scene, part.direction === 'BT');
    scenes.push(scene);
    crossings += clutter.crossings;
    cost += clutter.cost + PRICE.part + PRICE.crossing * clutter.crossings;
  }
  const repeats = sum(parts.map(({ nodes }) => nodes.length)) - graph.nodes.length;
  return {
    scenes,
    crossings,
    rows: sum(scenes.map(({ height }) => height)),
    repeats,
    cost: cost + PRICE.repeat * repeats,
  };
}

/** Gives the scenes of the least cluttered division that `willDo`. */
function divide(
  graph: Graph,
  measures: Measures,
  room: Room,
  willDo: (division: Division) => boolean,
): readonly Scene[] | undefined {
  const { length: edges } = graph.edges;
  if (edges < EDGES.least || edges > EDGES.most) return undefined;
  const upright: Graph = { ...graph, direction: uprightOf(graph.direction) };
  const strands = strandsOf(graph);
  const asked = Math.max(2, Math.round(sum(strands.strands.map(({ load }) => load)) / LOAD));
  const budget = new WorkBudget(WORK.picture, room.budget);
  let best: Division | undefined;
  for (const { more, zeal } of TRIES) {
    if (!budget.spend(WORK.edge * edges)) break;
    const parts = excerptsOf(upright, dealEdges(graph, strands, Math.min(asked + more, MOST_PARTS), zeal));
    const division = parts && parts.length > 1 && layOutEach(graph, parts, measures, { width: room.width, budget });
    if (division && willDo(division) && (!best || division.cost < best.cost)) best = division;
  }
  return best?.scenes;
}

/**
 * For a graph whose first picture has these crossings and rows. Parts must halve the crossings, grow little, and save
 * two crossings for each box that they repeat: with more repeats than that, the thread of a process is lost.
 */
export function clearThicket(
  graph: Graph,
  { crossings, rows }: Pick<Division, 'crossings' | 'rows'>,
  measures: Measures,
  room: Room,
): readonly Scene[] | undefined {
  if (crossings < THICKET.crossings || crossings * rows < THICKET.timesRows) return undefined;
  const isClearer = (parts: Division): boolean => {
    const saved = crossings - parts.crossings;
    return 2 * saved >= crossings && saved >= 2 * parts.repeats && parts.rows <= 1.25 * rows + saved;
  };
  return divide(graph, measures, room, isClearer);
}

/** For a graph that does not fit as one picture. Parts that are thickets, or mostly lines, lose to an outline. */
export function fitInParts(graph: Graph, measures: Measures, room: Room): readonly Scene[] | undefined {
  const { nodes, edges } = graph;
  const mostRows = sum(nodes.map((node) => measures.node(node, 0, false).height)) + 4 * edges.length;
  return divide(graph, measures, room, ({ crossings, rows }) => 3 * crossings <= edges.length && rows <= mostRows);
}
