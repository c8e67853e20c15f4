// Reduces a graph to a hypergraph for partitioning. Its vertices are the connections between two boxes, and its nets
// are whatever is best kept in one part: each part that has a share in a net pays that net's price.
import { lineagesOf } from '../../graph/lineages.ts';
import type { EdgeEnd, Graph, GraphEdge } from '../../graph/model.ts';
import { labelText } from '../../source/label.ts';
import { unrepeatablesOf } from './unrepeatables.ts';

/** The prices of the nets, roughly in rows of height. */
const PRICE = {
  member: 3,
  /** Added for a box, and shared among its edges: a hub is easy to meet again, while a broken chain is hard to follow. */
  chain: 12,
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
/** In connections. */
const LARGEST_STRAY = 3;

/** The visible edges between two ends, whichever way they point. They always go into one part. */
export interface Connection {
  readonly edges: readonly GraphEdge[];
  readonly ends: readonly [number, number];
  /** What is best kept in one part: its ends, the frames around them, and the families of edges that it is in. */
  readonly nets: readonly number[];
  /** How much it crowds a picture, from 1. */
  readonly load: number;
}

export interface Hypergraph {
  readonly connections: readonly Connection[];
  /** The edges of the small pieces that have nothing to do with the rest, such as a legend. */
  readonly strays: readonly GraphEdge[];
  /** By net. */
  readonly prices: readonly number[];
}

function isStray(connection: Connection, all: readonly Connection[]): boolean {
  const piece = new Set([connection]);
  for (const { nets } of piece) {
    for (const other of all) if (other.nets.some((net) => nets.includes(net))) piece.add(other);
    if (piece.size > LARGEST_STRAY) return false;
  }
  return true;
}

export function hypergraphOf(graph: Graph): Hypergraph {
  const lineages = lineagesOf(graph);
  const unrepeatables = unrepeatablesOf(graph);
  const numbers = new Map<string, number>();
  const prices: number[] = [];
  const net = (price: number, ...name: unknown[]): number => {
    const key = JSON.stringify(name);
    const number = numbers.get(key) ?? prices.push(price) - 1;
    numbers.set(key, number);
    return number;
  };
  const priceOf = (id: string): number => {
    const { length } = graph.edges.filter(({ source, target }) => source.id === id || target.id === id);
    return PRICE.member + (length && PRICE.chain / length);
  };
  const member = (id: string): number =>
    net(unrepeatables.has(id) ? PRICE.unrepeatable : priceOf(id), unrepeatables.get(id) ?? id);
  const netsAt = (edge: GraphEdge, near: EdgeEnd, far: EdgeEnd): number[] => {
    const frame = lineages.get(far.id)?.[1];
    return [
      ...(lineages.get(near.id) ?? []).map(member),
      net(PRICE.fan, near.id, edge.style, near === edge.source),
      ...(frame === undefined ? [] : [net(PRICE.fanToFrame, near.id, edge.style, frame)]),
    ];
  };
  const connections = new Map<string, Connection>();
  for (const edge of graph.edges) {
    const { source, target, style, label } = edge;
    if (style === 'invisible') continue;
    const ends = [member(source.id), member(target.id)] as const;
    const key = `${Math.min(...ends)} ${Math.max(...ends)}`;
    const { edges = [], nets = [], load = 0 } = connections.get(key) ?? {};
    const text = labelText(label);
    const own = [...netsAt(edge, source, target), ...netsAt(edge, target, source)];
    if (text) own.push(net(PRICE.label, null, text));
    connections.set(key, {
      edges: [...edges, edge],
      ends,
      nets: [...new Set([...nets, ...own])],
      load: load + 1 + text.length / LABEL_LIKE_AN_EDGE,
    });
  }
  const all = [...connections.values()];
  const strays = all.filter((connection) => isStray(connection, all));
  return {
    connections: all.filter((connection) => !strays.includes(connection)),
    strays: strays.flatMap(({ edges }) => edges),
    prices,
  };
}
