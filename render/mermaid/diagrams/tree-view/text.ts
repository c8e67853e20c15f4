import { Break } from '../../../text/breaks.ts';
import { type Line, prefix, spaces, span, styled, widest } from '../../../text/span.ts';
import { type TreeNode, treeRows } from '../../../text/tree.ts';
import { narrowest, wrapAll } from '../../../text/wrap.ts';
import { greatest } from '../../chart/scale.ts';
import { drawing, MUTED, RULE } from '../../chart/text/rows.ts';
import { besideTree } from '../../chart/text/tree-table.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { preorder } from '../../source/indentation.ts';
import type { Entry, TreeView } from './model.ts';

const GAP = 2;
/** Descriptions wrap to stay in their column, as long as it is this wide. */
const LEAST_COLUMN = 26;

function nodeOf({ name, directory, highlighted, children }: Entry, ascii: boolean): TreeNode {
  const label = highlighted
    ? [...styled(name, { bold: true, color: 'yellow' }), span(ascii ? ' <' : ' ◄', { color: 'yellow' })]
    : directory
      ? styled(name, { bold: true, color: 'accent' })
      : name;
  return { label: [label], children: children.map((child) => nodeOf(child, ascii)) };
}

/** A tree with its descriptions in a column. One whose name reaches into that column goes under it. */
export function treeViewToText({ roots }: TreeView, context: TextContext): TextDrawing {
  const { width, measure, ascii } = context;
  const descriptions = preorder(roots).map(({ description }) => description.map((line) => styled(line, MUTED)));
  const rows = treeRows(
    roots.map((root) => nodeOf(root, ascii)),
    context,
    RULE,
  ).map((row, at) => ({ row, end: widest(row.lines, measure) + GAP, description: descriptions[at] ?? [] }));
  const all = descriptions.flat();
  const column = Math.min(widest(all, measure), Math.max(LEAST_COLUMN, narrowest(all, measure, Break.space)));
  const ends = rows.filter(({ description }) => description.length > 0).map(({ end }) => end);
  const fitting = ends.filter((end) => end + column <= width);
  // A column that serves only a few would look like a fault.
  const margin = 2 * fitting.length > ends.length ? greatest(fitting) : 0;
  const lines = rows.flatMap(({ row, end, description }): readonly Line[] => {
    if (description.length === 0) return row.lines;
    if (end <= margin) return besideTree(row, wrapAll(description, width - margin, measure), margin, context);
    const indent = widest([row.guides], measure);
    const lead = margin > indent ? margin - indent : row.guides[0]?.text.endsWith(' ') || indent === 0 ? GAP : 1;
    const under = wrapAll(description, Math.max(1, width - indent - lead), measure);
    return [...row.lines, ...prefix(under, [...row.guides, spaces(lead)])];
  });
  return drawing(lines, context);
}
