// Reduces a graph to the numbers that the search for parts needs.

import { lineagesOf } from '../../graph/lineages.ts';
import type { EdgeEnd, Graph, GraphEdge } from '../../graph/model.ts';
import { labelText } from '../../source/label.ts';
import { unrepeatablesOf } from './unrepeatables.ts';

/** What each part that has a share in one of these pays, in rows of height, roughly. */
const PRICE = {
  member: 3,
  /** Added for a box, and shared among its edges: a hub is easy to meet again, while a broken chain is hard to follow. */
  thread: 12,
  /** So high that one of these is repeated only where there is no other way. */
  unrepeatable: 1000,
  /** The edges of one style between a box and the members of one frame. */
  fanToFrame: 5,
  /** The edges of one style that leave a box, or that arrive at it. */
  fan: 2,
  /** The edges with one label. */
  label: 2,
} as const;
/** A label of so many characters crowds a picture as much as another edge. */
const LABEL_LIKE_AN_EDGE = 50;
/** In strands. */
const LARGEST_ASIDE = 3;

/** The visible edges between two ends, whichever way they point. They always go into one part. */
export interface Strand {
  readonly edges: readonly GraphEdge[];
  readonly ends: readonly [number, number];
  /** What is best kept in one part: its ends, the frames around them, and the families of edges that it is in. */
  readonly topics: readonly number[];
  /** How much it crowds a picture, from 1. */
  readonly load: number;
}

export interface Strands {
  readonly strands: readonly Strand[];
  /** The edges of the small pieces that have nothing to do with the rest, such as a legend. */
  readonly asides: readonly GraphEdge[];
  /** By topic. */
  readonly prices: readonly number[];
}

function isAside(strand: Strand, all: readonly Strand[]): boolean {
  const piece = new Set([strand]);
  for (const { topics } of piece) {
    for (const other of all) if (other.topics.some((topic) => topics.includes(topic))) piece.add(other);
    if (piece.size > LARGEST_ASIDE) return false;
  }
  return true;
}

export function strandsOf(graph: Graph): Strands {
  const lineages = lineagesOf(graph);
  const unrepeatables = unrepeatablesOf(graph);
  const numbers = new Map<string, number>();
  const prices: number[] = [];
  const topic = (price: number, ...name: unknown[]): number => {
    const key = JSON.stringify(name);
    const number = numbers.get(key) ?? prices.push(price) - 1;
    numbers.set(key, number);
    return number;
  };
  const priceOf = (id: string): number => {
    const { length } = graph.edges.filter(({ source, target }) => source.id === id || target.id === id);
    return PRICE.member + (length && PRICE.thread / length);
  };
  const member = (id: string): number =>
    topic(unrepeatables.has(id) ? PRICE.unrepeatable : priceOf(id), unrepeatables.get(id) ?? id);
  const topicsAt = (edge: GraphEdge, near: EdgeEnd, far: EdgeEnd): number[] => {
    const frame = lineages.get(far.id)?.[1];
    return [
      ...(lineages.get(near.id) ?? []).map(member),
      topic(PRICE.fan, near.id, edge.style, near === edge.source),
      ...(frame === undefined ? [] : [topic(PRICE.fanToFrame, near.id, edge.style, frame)]),
    ];
  };
  const strands = new Map<string, Strand>();
  for (const edge of graph.edges) {
    const { source, target, style, label } = edge;
    if (style === 'invisible') continue;
    const ends = [member(source.id), member(target.id)] as const;
    const key = `${Math.min(...ends)} ${Math.max(...ends)}`;
    const { edges = [], topics = [], load = 0 } = strands.get(key) ?? {};
    const text = labelText(label);
    const own = [...topicsAt(edge, source, target), ...topicsAt(edge, target, source)];
    if (text) own.push(topic(PRICE.label, null, text));
    strands.set(key, {
      edges: [...edges, edge],
      ends,
      topics: [...new Set([...topics, ...own])],
      load: load + 1 + text.length / LABEL_LIKE_AN_EDGE,
    });
  }
  const all = [...strands.values()];
  const asides = all.filter((strand) => isAside(strand, all));
  return {
    strands: all.filter((strand) => !asides.includes(strand)),
    asides: asides.flatMap(({ edges }) => edges),
    prices,
  };
}
