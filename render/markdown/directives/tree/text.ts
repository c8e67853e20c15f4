import { type Line, prefix, styled } from '../../../text/span.ts';
import { drawTree, type TreeNode } from '../../../text/tree.ts';
import { checkbox } from '../../text/checkbox.ts';
import type { Context } from '../../text/context.ts';
import type { Branch, Tree } from './read.ts';

function nodeOf({ label, task, children }: Branch, context: Context): TreeNode {
  const lines = context.inline(label);
  return {
    label: task ? prefix(lines.length > 0 ? lines : [[]], checkbox(task, context.glyphs), []) : lines,
    children: children.map((child) => nodeOf(child, context)),
  };
}

export function drawForest({ color, roots }: Tree, context: Context): Line[] {
  const nodes = roots.map((root) => {
    const { label, children } = nodeOf(root, context);
    return { label: label.map((line) => styled(line, { bold: children.length > 0 })), children };
  });
  return drawTree(nodes, context, { color: color ?? 'border' });
}
