import type { Screen } from '../../../text/screen.ts';
import { type Line, pad } from '../../../text/span.ts';
import type { TreeRow } from '../../../text/tree.ts';

/** A node of a tree with lines to its right, from column `margin` on. The guides run on beside any further lines. */
export function besideTree(
  { lines, guides }: TreeRow,
  beside: readonly Line[],
  margin: number,
  screen: Screen,
): Line[] {
  return Array.from({ length: Math.max(lines.length, beside.length) }, (_, at) => {
    const left = lines[at] ?? guides;
    const right = beside[at];
    return right ? [...pad(left, margin, screen.measure), ...right] : left;
  });
}
