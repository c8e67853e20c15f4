// Finds the lines that placement left with two turns where one would do: by leaving the side of a box for the column
// that they are going to anyway.

import type { Drawing } from '../drawing.ts';
import type { FlowMeasures } from '../flow-measures.ts';
import { type Hand, modelAt, otherEnd } from '../rank/edge.ts';
import type { Shortcut } from './side-runs.ts';

export function findShortcuts(
  { levels, sizes, placement: { columns } }: Drawing,
  measures: FlowMeasures,
): Shortcut[][] {
  const { subsegmentsOf, itemOf, rows } = levels;
  const shortcuts: Shortcut[][] = [];
  const x = ({ id }: { id: number }): number => columns[id] ?? 0;
  for (const [segment, subsegments] of subsegmentsOf) {
    const [edge] = segment.edges;
    const ends = { upper: subsegments[0]?.upper, lower: subsegments.at(-1)?.lower };
    if (!edge || !ends.upper || !ends.lower || x(ends.upper) === x(ends.lower)) continue;
    if (
      ends.upper.below.length > 1 ||
      ends.lower.above.length > 1 ||
      subsegments.some(({ lower }) => lower.above.length + lower.below.length > 2)
    )
      continue;
    const ways = (['upper', 'lower'] as const).flatMap((end): Shortcut[] => {
      const vertex = segment[end];
      const box = vertex.kind === 'box' && edge[end].member === vertex.member ? itemOf[vertex.id] : undefined;
      const goal = x(ends[otherEnd(end)] ?? vertex);
      if (!box) return [];
      const hand: Hand = goal > x(box) ? 1 : -1;
      const room = Math.abs(goal - x(box)) - ((hand > 0 ? sizes.after : sizes.before)[box.id] ?? 0);
      const isInTheWay = rows[vertex.row]?.some(({ id, kind, position }) => {
        const other = kind === 'box' && (position - vertex.position) * hand > 0 ? itemOf[id] : undefined;
        return other && (x(other) - goal) * hand - ((hand > 0 ? sizes.before : sizes.after)[other.id] ?? 0) < 0;
      });
      return room >= measures.sidePort(edge.model, modelAt(edge, end)).stub && !isInTheWay
        ? [{ segment, end, hand, room }]
        : [];
    });
    if (ways.length > 0) shortcuts.push(ways);
  }
  return shortcuts;
}
