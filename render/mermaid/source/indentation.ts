import { checkLimit } from '../../diagnostics/limits.ts';
import type { Statement } from './statement.ts';

export interface Nested<Item> {
  readonly item: Item;
  readonly children: Nested<Item>[];
}

/** Puts each item under the nearest one above it whose line is indented less. */
export function nestByIndent<Item extends { readonly line: Statement }>(items: readonly Item[]): Nested<Item>[] {
  const roots: Nested<Item>[] = [];
  const path: Nested<Item>[] = [];
  for (const [at, item] of items.entries()) {
    checkLimit('nodes', at + 1, item.line);
    while (path.length > 0 && (path.at(-1)?.item.line.indent ?? 0) >= item.line.indent) path.pop();
    checkLimit('depth', path.length, item.line);
    const nested = { item, children: [] };
    (path.at(-1)?.children ?? roots).push(nested);
    path.push(nested);
  }
  return roots;
}

/** Every node of a forest, each before its children. */
export function preorder<Node extends { readonly children: readonly Node[] }>(roots: readonly Node[]): Node[] {
  return roots.flatMap((node) => [node, ...preorder(node.children)]);
}
