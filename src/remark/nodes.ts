// The nodes that the plugin adds to a tree. Each becomes HTML through the `data` that remark-rehype reads.
import type { ElementContent, Properties } from 'hast';
import type { Data, Node, Nodes, RootContent, Text } from 'mdast';

export interface Drawn extends Data {
  hName?: string;
  hProperties?: Properties;
  hChildren?: ElementContent[];
}

/** Directives that follow one another. Until they are drawn, its children are their bodies. */
export interface GroupNode extends Node {
  type: 'inkpaneGroup';
  /** The first line of the first. */
  line: number;
  children: BodyNode[];
}

/** The markdown in a directive, as the pipeline's own parser read it. */
export interface BodyNode extends Node {
  type: 'inkpaneBody';
  /** The first line of its directive. */
  line: number;
  children: RootContent[];
}

export interface BadgeNode extends Node {
  type: 'inkpaneBadge';
  source: string;
  children: Text[];
}

export interface ElementNode extends Node {
  type: 'inkpaneElement';
  data: Drawn;
  children: RootContent[];
}

declare module 'mdast' {
  interface RootContentMap {
    inkpaneGroup: GroupNode;
    inkpaneBody: BodyNode;
    inkpaneBadge: BadgeNode;
    inkpaneElement: ElementNode;
  }
}

/** Replaces each node below `parent` for which `replace` gives something, and looks inside the others. */
export function replaceNodes(
  parent: Nodes,
  replace: (node: RootContent) => RootContent | RootContent[] | undefined,
): void {
  if (!('children' in parent)) return;
  const children: RootContent[] = parent.children;
  const replaced = children.flatMap((child) => {
    const replacement = replace(child);
    if (!replacement) replaceNodes(child, replace);
    return replacement ?? child;
  });
  Object.assign(parent, { children: replaced });
}

export function visitNodes(node: Nodes, visit: (node: Nodes) => void): void {
  visit(node);
  if ('children' in node) for (const child of node.children) visitNodes(child, visit);
}
