import type { Token } from 'markdown-it';
import { checkLimit } from '../../diagnostics/limits.ts';
import type { Fenced } from './fenced.ts';

/** A token with those that stand between it and its closing token. */
export interface Node {
  readonly token: Token;
  readonly children: Node[];
}

export function fencedOf(node: Node | undefined): Fenced | undefined {
  return node?.token.meta?.fenced as Fenced | undefined;
}

/** The line that a node starts on, counted from 1. */
export function lineOf(node: Node): number {
  const block = node.token.meta?.block as { line: number } | undefined;
  return fencedOf(node)?.opener.line ?? block?.line ?? (node.token.map?.[0] ?? 0) + 1;
}

function nest(tokens: readonly Token[]): Node[] {
  const roots: Node[] = [];
  const path: { children: Node[]; depth: number }[] = [];
  for (const token of tokens) {
    if (token.nesting < 0) {
      path.pop();
      continue;
    }
    const node: Node = { token, children: [] };
    const { children, depth } = path.at(-1) ?? { children: roots, depth: 0 };
    children.push(node);
    if (token.nesting === 0) continue;
    const deeper = /^(?:directive|blockquote|list_item|footnote|titled|html_table)_open$/.test(token.type)
      ? depth + 1
      : depth;
    checkLimit('depth', deeper, { line: lineOf(node), column: 1 });
    path.push({ children: node.children, depth: deeper });
  }
  return roots;
}

/** How many of its children a directive with no closer was likely meant to hold. */
function likelyLength({ children }: Node, { opener, directive, head, name }: Fenced): number {
  if (!directive) return 0;
  const lastOwn = children.findLastIndex((child) => fencedOf(child)?.directive?.parent === name);
  if (lastOwn >= 0) return lastOwn + 1;
  if (directive.body === 'caption') return children[0] && lineOf(children[0]) === opener.line + head.length ? 1 : 0;
  const peer = children.findIndex((child) => (fencedOf(child)?.opener.colons ?? 0) >= opener.colons);
  return peer < 0 ? children.length : peer;
}

/** An unclosed directive at the top level has taken in the rest of the document. This hands that back. */
function releaseRunaways(roots: Node[]): Node[] {
  for (let node = roots.at(-1); node; node = roots.at(-1)) {
    const fenced = fencedOf(node);
    if (!fenced || fenced.closer) break;
    const released = node.children.splice(likelyLength(node, fenced));
    if (!released[0]) break;
    fenced.end = lineOf(released[0]);
    for (const child of released) roots.push(child);
  }
  return roots;
}

export function outlineOf(tokens: readonly Token[]): Node[] {
  return releaseRunaways(nest(tokens));
}
