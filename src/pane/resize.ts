import { isOurs, listPanes, type Pane } from './panes.ts';
import { grantWidth } from './placement.ts';
import type { Command, Tmux } from './tmux.ts';

/** The panes that a row of the window crosses from one of the two to the other, or none if no row has both. */
function rowThrough(a: Pane, b: Pane, panes: readonly Pane[]): Pane[] {
  const y = Math.max(a.top, b.top);
  const crossed = ({ window, top, height }: Pane): boolean => window === a.window && top <= y && y < top + height;
  if (!crossed(a) || !crossed(b)) return [];
  const between = ({ left }: Pane): boolean => left >= Math.min(a.left, b.left) && left <= Math.max(a.left, b.left);
  return panes.filter((pane) => crossed(pane) && between(pane)).sort((one, other) => one.left - other.left);
}

/** tmux resizes a pane by moving its right border. So the widths are set from the left, and the last pane has the rest. */
function setWidths(row: readonly Pane[], widthOf: (pane: Pane) => number): Command[] {
  return row.slice(0, -1).map((pane) => ['resize-pane', '-t', pane.id, '-x', widthOf(pane)]);
}

/**
 * Moves columns between a pane and its caller, and returns the width that the pane then has. Nothing changes where the
 * two are not side by side, or where a pane of the user's would lose columns too.
 */
export async function resizePane(
  tmux: Tmux,
  panes: readonly Pane[],
  [caller, pane]: readonly [Pane, Pane],
  wanted: number,
): Promise<number> {
  const row = pane.zoomed ? [] : rowThrough(caller, pane, panes);
  const gain = grantWidth(wanted, caller.width + 1 + pane.width) - pane.width;
  if (row.length < 2 || gain === 0) return pane.width;
  await tmux(...setWidths(row, (one) => one.width + (one === pane ? gain : one === caller ? -gain : 0)));
  // Which panes share a border is in tmux's tree of splits, and cannot be told from their places. The outcome tells.
  const widths = new Map((await listPanes(tmux)).map(({ id, width }) => [id, width]));
  const widthNow = ({ id, width }: Pane): number => widths.get(id) ?? width;
  if (panes.every((one) => one === caller || isOurs(one) || widthNow(one) >= one.width)) return widthNow(pane);
  await tmux(...setWidths(row, ({ width }) => width));
  return pane.width;
}
