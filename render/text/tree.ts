import type { Screen } from './screen.ts';
import { type Line, prefix, type Style, span } from './span.ts';
import { wrapAll } from './wrap.ts';

export interface TreeNode {
  readonly label: readonly Line[];
  readonly children: readonly TreeNode[];
}

const UNICODE = { branch: '├', last: '└', stem: '│', twig: '─' };
const ASCII = { branch: '|', last: '`', stem: '|', twig: '-' };
const LABEL_ROOM = 14;

function depthOf(nodes: readonly TreeNode[]): number {
  return nodes.reduce((most, node) => Math.max(most, 1 + depthOf(node.children)), 0);
}

/** The lines of one node. */
export interface TreeRow {
  readonly lines: readonly Line[];
  /** The guides alone, for any further line between this node and the next. */
  readonly guides: Line;
}

/**
 * A row for each node of a forest, parents first. Roots stand at the margin; the indent shrinks to leave deep labels
 * some room.
 */
export function treeRows(roots: readonly TreeNode[], screen: Screen, guide: Style): TreeRow[] {
  const glyphs = screen.ascii ? ASCII : UNICODE;
  const levels = Math.max(1, depthOf(roots) - 1);
  const step = Math.max(2, Math.min(4, Math.floor((screen.width - LABEL_ROOM) / levels)));
  const rows: TreeRow[] = [];
  const draw = (node: TreeNode, first: string, rest: string, depth: number): void => {
    const label = wrapAll(node.label.length > 0 ? node.label : [[]], screen.width - first.length, screen.measure);
    // Where there is no room to indent further, the level is written as a number.
    const cramped = screen.width - rest.length - step < Math.min(LABEL_ROOM, screen.width >> 1);
    rows.push({
      lines: prefix(label, [span(first, guide)], [span(rest, guide)]),
      guides: [span(node.children.length > 0 && !cramped ? rest + glyphs.stem : rest, guide)],
    });
    for (const [at, child] of node.children.entries()) {
      const last = at === node.children.length - 1;
      const fork = `${last ? glyphs.last : glyphs.branch}${glyphs.twig.repeat(step - 2)} `;
      const level = { ...child, label: prefix(child.label, [span(`${depth + 1}> `, guide)], []) };
      if (cramped) draw(level, rest, rest, depth + 1);
      else draw(child, rest + fork, rest + (last ? ' ' : glyphs.stem).padEnd(step), depth + 1);
    }
  };
  for (const root of roots) draw(root, '', '', 0);
  return rows;
}

/** Draws a forest with guide lines. */
export function drawTree(roots: readonly TreeNode[], screen: Screen, guide: Style): Line[] {
  return treeRows(roots, screen, guide).flatMap(({ lines }) => lines);
}
