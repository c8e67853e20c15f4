import type { Root } from 'mdast';
import type {} from 'mdast-util-directive';
import { type Drawn, replaceNodes } from './nodes.ts';

/** Gives back a word such as `:verbose`: a directive with no label or attributes, which no earlier plugin has taken. */
export function restoreWords(tree: Root): void {
  replaceNodes(tree, (node) => {
    if (node.type !== 'textDirective' || (node.data as Drawn | undefined)?.hName) return undefined;
    const { name, children, attributes, position } = node;
    const bare = children.length === 0 && Object.keys(attributes ?? {}).length === 0;
    const brackets = position && position.end.column - position.start.column > name.length + 1;
    return bare && !brackets ? { type: 'text', value: `:${name}`, position } : undefined;
  });
}
