import { checkLimit } from '../../diagnostics/limits.ts';
import { expandTabs } from '../../text/sanitize.ts';
import { type Line, prefix, styled } from '../../text/span.ts';
import { drawTree, type TreeNode } from '../../text/tree.ts';
import { color } from '../attribute.ts';
import type { Context } from '../context.ts';
import { directive } from '../directive.ts';
import type { Excerpt } from '../document.ts';
import { checkbox, readTask } from '../task.ts';

/** Indentation, with any bullet or guide lines that the author drew as part of it. */
const MARGIN = /^(?:[\s│]|\|(?=\s))*(?:[├└]─+\s?|[|`+]--+\s|[-*+]\s)?/;

function labelOf(text: string, line: number, context: Context): Line[] {
  const task = readTask(text);
  const label = context.label(task?.text ?? text, line);
  return task ? prefix(label.length > 0 ? label : [[]], checkbox(task.state, context.glyphs), []) : label;
}

/** A line is the child of the nearest one above it that is indented less, so any step of indentation serves. */
function forestOf(rows: readonly Excerpt[], context: Context): TreeNode[] {
  const roots: TreeNode[] = [];
  const path: { indent: number; children: TreeNode[] }[] = [];
  for (const row of rows) {
    const margin = MARGIN.exec(row.text)?.[0] ?? '';
    const text = row.text.slice(margin.length).trim();
    if (!text) continue;
    const indent = expandTabs(margin, (part) => part.length).length;
    while ((path.at(-1)?.indent ?? -1) >= indent) path.pop();
    const children: TreeNode[] = [];
    (path.at(-1)?.children ?? roots).push({ label: labelOf(text, row.line, context), children });
    checkLimit('depth', path.length, row);
    path.push({ indent, children });
  }
  return roots;
}

export const tree = directive({
  name: 'tree',
  purpose: 'Shows files or any other hierarchy.',
  attributes: { color: color('The guide lines.') },
  body: 'lines',
  holds: 'one node a line, indented to nest',
  leastWidth: 22,
  example: `:::tree{color="cyan"}
shop/
  cart/
    totals.ts **changed**
  README.md
:::`,
  draw({ values, rows }, context) {
    const roots = forestOf(rows, context).map(({ label, children }) => ({
      label: label.map((line) => styled(line, { bold: children.length > 0 })),
      children,
    }));
    return drawTree(roots, context, { color: values.color ?? 'border' });
  },
});
