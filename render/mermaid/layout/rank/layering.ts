import type { Hierarchy, Member } from '../nest/hierarchy.ts';
import type { Edge, Hand } from './edge.ts';

/** A box that stands in the row of the box that its edge joins, next to it. */
export interface Neighbour {
  readonly host: Member;
  readonly hand: Hand;
  /** Whether the hand follows from the source, and may not be changed. */
  readonly isFixed: boolean;
}

/** What the rows of a picture hold, besides which member is in which. */
export interface Arrangement {
  /** The boxes that hang from a rail, each with the side of the rail that it is on. */
  readonly hung: ReadonlyMap<Member, Hand>;
  /** Frames of one rank that are stacked, since a row cannot hold them. */
  readonly peers: ReadonlySet<Member>;
  /** The frames that have their rows to themselves, if any edge passes one. */
  readonly stacked: readonly Member[];
  /** The edges that run beside those frames, each with the side that suits it. */
  readonly margins: ReadonlyMap<Edge, Hand>;
  /** Boxes that stand one under another, with one width. */
  readonly columns: readonly (readonly Member[])[];
  /** How many boxes wait for a later row than their peers', without hanging. */
  readonly strays: number;
  /** A host comes before its own neighbours. */
  readonly neighbours: ReadonlyMap<Member, Neighbour>;
}

/** Which rows each member spans. */
export interface Layering extends Arrangement {
  readonly count: number;
  first(member: Member): number;
  last(member: Member): number;
}

/** A row without boxes that a cluster needs for lines. It may lie between two others, as 1.5 does. */
export type SpareRow = readonly [cluster: Member, row: number];

export const PLAIN: Arrangement = {
  hung: new Map(),
  peers: new Set(),
  stacked: [],
  margins: new Map(),
  columns: [],
  strays: 0,
  neighbours: new Map(),
};

const isLeaf = ({ children }: Member): boolean => !children?.length;

/** `rowOf` places the leaves. Rows are numbered afresh, so that none is left empty by accident. */
export function layeringOf(
  { members }: Hierarchy,
  rowOf: (leaf: Member) => number,
  { hung, peers, stacked, margins, columns, strays, neighbours }: Arrangement,
  spare: readonly SpareRow[] = [],
): Layering {
  const used = members.filter(isLeaf).map((leaf): SpareRow => [leaf, rowOf(leaf)]);
  for (const row of spare) used.push(row);
  const firsts = members.map(() => Number.POSITIVE_INFINITY);
  const lasts = members.map(() => 0);
  let [count, latest] = [0, Number.NaN];
  for (const [member, row] of used.sort((a, b) => a[1] - b[1])) {
    if (row !== latest) count++;
    latest = row;
    for (let at: Member | undefined = member; at; at = at.parent) {
      firsts[at.id] = Math.min(firsts[at.id] ?? 0, count - 1);
      lasts[at.id] = count - 1;
    }
  }
  return {
    hung,
    peers,
    stacked,
    margins,
    columns,
    strays,
    neighbours,
    count,
    first: ({ id }) => firsts[id] ?? 0,
    last: ({ id }) => lasts[id] ?? 0,
  };
}

/** The same rows, and these too. */
export function withSpareRows(hierarchy: Hierarchy, layering: Layering, spare: readonly SpareRow[]): Layering {
  if (spare.length === 0) return layering;
  const { first, last } = layering;
  const ends = hierarchy.clusters.flatMap((cluster) => [first, last].map((row): SpareRow => [cluster, row(cluster)]));
  return layeringOf(hierarchy, first, layering, [...ends, ...spare]);
}

export const covers = (layering: Layering, member: Member, row: number): boolean =>
  layering.first(member) <= row && row <= layering.last(member);

/** The row that an edge leaves. One that starts on the inside of its frame comes from the row before that frame. */
export const topRow = (layering: Layering, { upper }: Edge): number =>
  upper.child ? layering.last(upper.member) : layering.first(upper.member) - 1;

export const bottomRow = (layering: Layering, { lower }: Edge): number =>
  lower.child ? layering.first(lower.member) : layering.last(lower.member) + 1;

/** How many rows down an edge goes. A flat edge goes none. */
export const spanOf = (layering: Layering, edge: Edge): number => bottomRow(layering, edge) - topRow(layering, edge);
