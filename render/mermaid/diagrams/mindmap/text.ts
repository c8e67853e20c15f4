import { Break } from '../../../text/breaks.ts';
import { Canvas } from '../../../text/canvas.ts';
import { type Line, type Style, styled, widest } from '../../../text/span.ts';
import { drawTree, type TreeNode } from '../../../text/tree.ts';
import { narrowest, wrapEvenly } from '../../../text/wrap.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { rowGap } from '../../paint/paddings.ts';
import type { Mindmap, MindmapNode } from './model.ts';

/** A node of the fan, with the rows that it and all it holds take. */
interface TextNode {
  readonly lines: readonly Line[];
  readonly children: readonly TextNode[];
  readonly width: number;
  readonly height: number;
  /** The row of its first line, from the top of all it holds. */
  readonly row: number;
  /** Blank rows between its children. */
  readonly gap: number;
}

const GUIDE: Style = { color: 'line' };
/** Widths to wrap the labels of inner nodes to. Those have rows to spare beside their children. */
const ROOMS = [Number.POSITIVE_INFINITY, 20, 12];

function styledTree({ label, children }: MindmapNode, depth = 0, branch = 0): TreeNode {
  const style: Style = depth === 0 ? { bold: true } : { bold: true, color: `series-${branch}` };
  return {
    label: depth < 2 ? label.map((line) => styled(line, style)) : label,
    children: children.map((child, at) => styledTree(child, depth + 1, at)),
  };
}

/** Cells from the end of a label to the start of its children's: a space, a dash, the fork, a dash and a space. */
const forkWidth = ({ paddingX = 0 }: TextContext): number => Math.max(5, paddingX + 2);

function textNodeOf({ label, children: nodes }: TreeNode, room: number, context: TextContext, depth = 0): TextNode {
  const { measure } = context;
  const children = nodes.map((node) => textNodeOf(node, room, context, depth + 1));
  const wraps = nodes.length > 1 && widest(label, measure) > room;
  const lines = wraps ? wrapEvenly(label, Math.max(room, narrowest(label, measure, Break.space)), measure) : label;
  const bushy = children.some(({ height }) => height > 1);
  const gap = depth === 0 && bushy ? Math.max(1, rowGap(context)) : 0;
  const stack = children.reduce((sum, { height }) => sum + height + gap, -gap);
  const [first, last] = [children[0], children.at(-1)];
  const middle = first && last ? (first.row + stack - last.height + last.row) >> 1 : 0;
  const reach = children.reduce((most, { width }) => Math.max(most, forkWidth(context) + width), 0);
  const height = Math.max(stack, middle + Math.max(1, lines.length));
  return { lines, children, width: widest(lines, measure) + reach, height, row: middle, gap };
}

function paintTextNode(
  canvas: Canvas,
  { lines, children, row, gap }: TextNode,
  x: number,
  top: number,
  context: TextContext,
): void {
  const y = top + row;
  const ends = lines.map((line, at) => canvas.write(x, y + at, line));
  const next = x + widest(lines, context.measure) + forkWidth(context);
  const fork = next - 3;
  const pen = { rounded: true, style: GUIDE };
  let childTop = top;
  let joint = { x: fork, y };
  if (children.length > 0) canvas.stroke([{ x: (ends[0] ?? x) + 1, y }, joint], pen);
  for (const child of children) {
    const corner = { x: fork, y: childTop + child.row };
    canvas.stroke([joint, corner, { x: fork + 1, y: corner.y }], pen);
    paintTextNode(canvas, child, next, childTop, context);
    joint = corner;
    childTop += child.height + gap;
  }
}

/** Fans out to the right where that fits, which takes a row for each leaf only; otherwise indents, as a file tree does. */
export function mindmapToText({ root }: Mindmap, context: TextContext): TextDrawing {
  if (!root) return { lines: [], form: 'drawing' };
  const tree = styledTree(root);
  for (const room of ROOMS) {
    const subtree = textNodeOf(tree, room, context);
    if (subtree.width > context.width) continue;
    const canvas = new Canvas(context);
    paintTextNode(canvas, subtree, 0, 0, context);
    return { lines: canvas.toLines(), form: 'drawing' };
  }
  return { lines: drawTree([tree], context, GUIDE), form: 'drawing' };
}
