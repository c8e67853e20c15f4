// The proper layered graph, in which every segment joins two neighbouring rows. An edge has a dummy vertex in each row
// that it passes, and a cluster has a wall at each side of each row that it spans.
import type { Member } from '../nest/hierarchy.ts';
import type { Bundle } from '../rank/bundles.ts';
import type { Edge, Hand } from '../rank/edge.ts';
import type { Layering } from '../rank/layering.ts';

export interface Vertex {
  readonly id: number;
  /** A `terminal` stands for the top or bottom of a frame, where edges end on it. It takes no room in its row. */
  readonly kind: 'box' | 'dummy' | 'terminal' | 'left' | 'right';
  readonly row: number;
  /** The cluster that holds it, or that it is a wall of. */
  readonly cluster: Member;
  /** What edges end on, for a box or a terminal. */
  readonly member: Member | undefined;
  /** The segments to the row above and to the row below. */
  upper: Segment[];
  lower: Segment[];
  /** Its index in its row. */
  position: number;
}

export interface Segment {
  upper: Vertex;
  lower: Vertex;
  /** Several on a rail, and none on a wall. */
  readonly edges: Edge[];
  readonly bundle: Bundle | undefined;
}

/** A vertex that is kept next to another. */
export interface Attachment {
  readonly vertex: Vertex;
  readonly host: Vertex;
  hand: Hand;
  readonly isFixed: boolean;
}

/** An edge from the vertex at its upper end to the one at its lower. A flat edge has no segments. */
export interface Path {
  readonly edge: Edge;
  readonly upper: Vertex;
  readonly lower: Vertex;
  readonly segments: Segment[];
}

export interface LayeredGraph {
  readonly layering: Layering;
  readonly rows: Vertex[][];
  readonly vertices: Vertex[];
  readonly paths: readonly Path[];
  /** The paths that join two boxes of one row. */
  readonly flats: readonly Path[];
  /** Hosts come before their own attachments. */
  readonly attachments: readonly Attachment[];
}

export const isWall = ({ kind }: Vertex): boolean => kind === 'left' || kind === 'right';

/** Whether edges end on the inside of a frame here: they join it to its own members. */
export const isInside = ({ kind, cluster, member }: Vertex): boolean => kind === 'terminal' && cluster !== member;

/** Whether a segment belongs to an edge that runs beside stacked frames. */
export const isInMargin = ({ edges }: Segment, { layering: { margins } }: LayeredGraph): boolean =>
  margins.size > 0 && edges.length > 0 && edges.every((edge) => margins.has(edge));

/** For a dummy vertex of such an edge that lies outside the frames: the side that suits it. */
export function marginOf({ kind, cluster, upper, lower }: Vertex, graph: LayeredGraph): Hand | undefined {
  const segment = kind === 'dummy' ? (upper[0] ?? lower[0]) : undefined;
  const edge = segment && isInMargin(segment, graph) ? segment.edges[0] : undefined;
  return edge?.cluster === cluster ? graph.layering.margins.get(edge) : undefined;
}

/** Whether an attached box can change sides at no cost: it has no other edges, and is its host's only one. */
export function isFree(attachment: Attachment, { attachments }: LayeredGraph): boolean {
  const { vertex, host, isFixed } = attachment;
  const isAlone = attachments.every((other) => other === attachment || (other.host !== host && other.host !== vertex));
  return !isFixed && isAlone && vertex.upper.length + vertex.lower.length === 0;
}

/** The box that all the boxes on a collecting rail hang from, or descend from by hanging. */
export function parentOfCollected({ edges }: Bundle, { layering, paths }: LayeredGraph): Member | undefined {
  const parentOf = (box: Member): Member | undefined =>
    layering.hung.get(box) === 1 || layering.neighbours.has(box)
      ? parentOf(
          paths.find(({ edge }) => edge.lower.member === box && !edge.isReturn)?.edge.upper.member ?? box.parent ?? box,
        )
      : box;
  const sources = edges.map(({ upper }) => upper.member);
  const [parent, other] = new Set(sources.map(parentOf));
  return other || edges[0]?.isReturn || sources.includes(parent as Member) ? undefined : parent;
}

/** Makes a vertex, which is in no row yet. */
export function addVertex(
  vertices: Vertex[],
  kind: Vertex['kind'],
  row: number,
  cluster: Member,
  member?: Member,
): Vertex {
  const vertex = { id: vertices.length, kind, row, cluster, member, upper: [], lower: [], position: 0 };
  vertices.push(vertex);
  return vertex;
}

export function renumber(row: readonly Vertex[]): void {
  let position = 0;
  for (const vertex of row) vertex.position = position++;
}

/** The cluster that holds the gap after a vertex. */
export function clusterAfter({ kind, cluster }: Vertex): Member {
  return kind === 'right' ? (cluster.parent ?? cluster) : cluster;
}
