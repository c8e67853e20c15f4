// Counts the crossings of an ordered graph, with the accumulator tree of Barth, Jünger and Mutzel.
import type { Hand } from '../rank/edge.ts';
import type { LayeredGraph, Segment, Vertex } from './layered-graph.ts';

/** Two segments that cross count as the product of their weights. A wall weighs half of what each edge does. */
export const weightOf = ({ edges }: Pick<Segment, 'edges'>): number => 2 * edges.length || 1;

/** What the crossing of two plain edges counts as. */
export const CROSSING = 4;

/** A family is read as one only if it all hangs on one side of its rail, which is worth two crossings a box. */
export const WRONG_SIDE = 2 * CROSSING;

/** What a vertex counts as between the ends of a flat edge, which can cross a line but not a box. */
export const inTheWay = ({ kind }: Vertex): number =>
  kind === 'dummy' ? CROSSING : kind === 'box' ? 100 * CROSSING : 0;

/** For a box that hangs from the rail of this dummy vertex: the side of it that it should be on. */
export function handFromRail(
  { member, upper, lower }: Vertex,
  dummy: Vertex,
  { layering }: LayeredGraph,
): Hand | undefined {
  const hand = member && layering.hung.get(member);
  const bundle = hand && (hand > 0 ? dummy.upper : dummy.lower)[0]?.bundle;
  const [edge] = bundle ? bundle.edges : [];
  if (!hand || !edge || edge.isReturn || layering.margins.has(edge)) return undefined;
  // Of several rails it hangs from the first, and the others are free to come from its other side.
  const [first] = (hand > 0 ? upper : lower).filter(({ edges: [edge] }) => !edge?.isReturn);
  return first?.bundle === bundle ? hand : undefined;
}

function crossingsBelow(row: readonly Vertex[], width: number): number {
  if (row.length < 2 || width < 2) return 0;
  // Slots count down, so that a prefix sum of the tree is the weight of the segments that end further right.
  const tree = new Array<number>(width + 1).fill(0);
  let crossings = 0;
  for (const { lower } of row) {
    for (const segment of lower) {
      for (let at = width - segment.lower.position - 1; at > 0; at -= at & -at)
        crossings += (tree[at] ?? 0) * weightOf(segment);
    }
    for (const segment of lower) {
      for (let at = width - segment.lower.position; at <= width; at += at & -at)
        tree[at] = (tree[at] ?? 0) + weightOf(segment);
    }
  }
  return crossings;
}

export function countCrossings(graph: LayeredGraph): number {
  const { rows, flats, layering } = graph;
  let crossings = 0;
  for (const row of layering.hung.size > 0 ? rows : []) {
    for (const box of row.filter(({ member }) => member && layering.hung.has(member))) {
      for (const dummy of row) {
        if (dummy.kind === 'dummy' && handFromRail(box, dummy, graph) === Math.sign(dummy.position - box.position))
          crossings += WRONG_SIDE;
      }
    }
  }
  for (const [at, row] of rows.entries()) crossings += crossingsBelow(row, rows[at + 1]?.length ?? 0);
  for (const { upper, lower } of flats) {
    const row = rows[upper.row] ?? [];
    const last = Math.max(upper.position, lower.position);
    for (let at = Math.min(upper.position, lower.position) + 1; at < last; at++)
      crossings += inTheWay(row[at] as Vertex);
  }
  return crossings;
}
