import { sum } from '../../../numbers/sum.ts';
import { fineBar } from '../../../text/bar.ts';
import { type Line, type Style, spaces, span, styled, widest } from '../../../text/span.ts';
import { type TreeNode, treeRows } from '../../../text/tree.ts';
import { percentsOf } from '../../chart/percents.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { drawing, leastRoom, MUTED, RULE, roomOf, seriesStyle } from '../../chart/text/rows.ts';
import { besideTree } from '../../chart/text/tree-table.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { preorder } from '../../source/indentation.ts';
import { branchesOf, type Part, type Treemap } from './model.ts';

const GAP = 2;
const LEAST_TRACK = 5;
const WANTED_TRACK = 16;
const LONGEST_TRACK = 40;
/** The guides of one level, where they have all the room that they want. */
const STEP = 4;

function nodeOf({ name, children }: Part): TreeNode {
  return {
    label: children.length > 0 ? name.map((line) => styled(line, { bold: true })) : name,
    children: children.map(nodeOf),
  };
}

/** The width at which the tree breaks no word. */
function leastWidth(parts: readonly Part[], context: TextContext, depth = 0): number {
  const own =
    leastRoom(
      parts.flatMap(({ name }) => name),
      context,
    ) +
    depth * STEP;
  return greatest(
    parts.map(({ children }) => (children.length > 0 ? leastWidth(children, context, depth + 1) : 0)),
    own,
  );
}

/** A tree with each part's value, its share of the whole, and a bar. All bars are on one scale. */
export function treemapToText({ parts }: Treemap, context: TextContext): TextDrawing {
  const { measure, ascii } = context;
  const width = roomOf(context);
  const all = preorder(parts);
  const branches = branchesOf(parts);
  const styles = new Map<Part, Style>(
    branches.flatMap((branch, at) => preorder([branch]).map((part) => [part, seriesStyle(at)] as const)),
  );
  const total = sum(parts.map(({ value }) => value));
  const valueRoom = greatest(all.map(({ figure }) => figure.length));
  const least = leastWidth(parts, context);
  const percents = percentsOf(
    all.map(({ value }) => value),
    total,
  );
  const percentRoom = greatest(percents.map(({ length }) => length + (valueRoom && GAP)));
  // Values that are shares need no second column, and the bars say enough where it would cost each part a row.
  const spare = width - least - GAP - valueRoom - 1 - LEAST_TRACK;
  const needless =
    total === 0 ||
    all.some(({ figure }) => figure.endsWith('%')) ||
    (valueRoom > 0 && spare >= 0 && spare < percentRoom);
  const [shares, shareRoom] = needless ? [[], 0] : [percents, percentRoom];
  const figures = valueRoom + shareRoom + 1;
  const roots = parts.map(nodeOf);
  const beside = least + GAP + figures + LEAST_TRACK <= width;
  const treeRoom = beside
    ? Math.max(least, width - GAP - figures - WANTED_TRACK, Math.min(width >> 1, width - GAP - figures - LEAST_TRACK))
    : width;
  const rows = treeRows(roots, { ...context, width: treeRoom }, RULE);
  const margin =
    widest(
      rows.flatMap((row) => (beside ? row.lines : [row.guides])),
      measure,
    ) + (beside ? GAP : 1);
  const track = clamp(width - margin - figures, 0, LONGEST_TRACK);
  const longest = greatest(branches.map(({ value }) => value)) || 1;
  const lines = rows.flatMap((row, at) => {
    const part = all[at];
    if (!part || (!part.figure && part.value === 0)) return row.lines;
    // The whole needs no bar, which leaves the track to its parts.
    const style = styles.get(part);
    const line: Line = [
      span(part.figure.padStart(valueRoom), part.children.length > 0 ? { bold: true } : undefined),
      span((shares[at] ?? '').padStart(shareRoom), MUTED),
      spaces(1),
      span(style ? fineBar((part.value / longest) * track, ascii) : '', style),
    ];
    return besideTree(row, beside ? [line] : [...row.lines.map(() => []), line], margin, context);
  });
  return drawing(lines, context);
}
