// A grid is only as airy as its edges need: rows and columns that no edge parts stay close.
import type { Point } from '../../../text/canvas.ts';
import type { GraphEdge } from '../../graph/model.ts';
import { type Block, blocksIn } from './model.ts';

/** An edge with an end in a grid, and for each end the place of the grid's block that is it or holds it. */
export interface Passage {
  readonly edge: GraphEdge;
  readonly from: Point | undefined;
  readonly to: Point | undefined;
}

export function passagesOf(rows: readonly (readonly Block[])[], edges: readonly GraphEdge[]): Passage[] {
  const places = new Map<string, Point>();
  for (const [y, row] of edges.length > 0 ? rows.entries() : []) {
    for (const [x, block] of row.entries()) {
      const place = { x, y };
      for (const { id } of blocksIn(block)) places.set(id, place);
    }
  }
  return edges
    .map((edge) => ({ edge, from: places.get(edge.source.id), to: places.get(edge.target.id) }))
    .filter(
      ({ edge, from, to }) =>
        edge.style !== 'invisible' && (from !== to || (from && edge.source.id === edge.target.id)),
    );
}

export function joinsNeighbours({ from, to }: Passage): boolean {
  return from !== undefined && from.y === to?.y && Math.abs(from.x - to.x) === 1;
}

/** The gap under each row but the last. `gapFor` gives what an edge needs where it runs between two rows. */
export function rowGaps(
  rows: readonly (readonly Block[])[],
  edges: readonly GraphEdge[],
  plain: number,
  gapFor: (edge: GraphEdge, labelled: boolean) => number,
): number[] {
  const gaps = rows.slice(1).map(() => plain);
  const joined = new Set<string>();
  for (const { edge, from, to } of passagesOf(rows, edges)) {
    const [top, bottom] = [Math.min(from?.y ?? rows.length, to?.y ?? rows.length), Math.max(from?.y ?? 0, to?.y ?? 0)];
    if (from && to && top === bottom) {
      const [left, right] = [Math.min(from.x, to.x), Math.max(from.x, to.x)];
      const isFirst = !joined.has(`${top} ${left} ${right}`);
      joined.add(`${top} ${left} ${right}`);
      if (isFirst && left < right && rows[top]?.slice(left + 1, right).every(({ kind }) => kind === 'space')) continue;
    }
    // An edge that leaves the grid, or goes round a block of its own row, may take the gap on either side of that row.
    for (
      let at = top === bottom ? Math.max(0, top - 1) : top;
      at < Math.min(gaps.length, Math.max(bottom, top + 1));
      at++
    )
      gaps[at] = Math.max(gaps[at] ?? 0, gapFor(edge, at === top));
  }
  return gaps;
}
