// Our HTML as nodes. Raw HTML would be dropped by a pipeline that does not allow it, and refused by MDX.
import type { Element, ElementContent } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import type { RootContent } from 'mdast';
import { parseFragment } from 'parse5';
import { type Html, html } from '../../render/markdown/html/markup.ts';
import type { ElementNode } from './nodes.ts';

/** Places in our HTML that nodes of the pipeline fill. An author's text is escaped, so it cannot make one. */
export class Slots {
  private readonly contents: RootContent[][] = [];

  add(nodes: RootContent[]): Html {
    return html`<slot name="${this.contents.push(nodes) - 1}"></slot>`;
  }

  fill(markup: Html): RootContent[] {
    const root = fromParse5(parseFragment(markup.markup));
    const children = root.type === 'root' ? root.children.filter((child) => child.type !== 'doctype') : [];
    return (children as ElementContent[]).flatMap((child) => this.nodesOf(child));
  }

  private nodesOf(content: ElementContent): RootContent[] {
    if (content.type === 'text') return [{ type: 'text', value: content.value }];
    if (content.type !== 'element') return [];
    const { tagName, properties, children } = content;
    if (tagName === 'slot') return this.contents[Number(properties.name)] ?? [];
    if (!holdsSlot(content)) return [elementNode(keptAsDrawn(content))];
    const nodes = children.flatMap((child) => this.nodesOf(child));
    return [{ type: 'inkpaneElement', data: { hName: tagName, hProperties: properties }, children: nodes }];
  }
}

function holdsSlot({ tagName, children }: Element): boolean {
  return tagName === 'slot' || children.some((child) => child.type === 'element' && holdsSlot(child));
}

/** Keeps a site from drawing our code again, and from putting its own components in place of our elements. */
function keptAsDrawn(element: Element): Element {
  // Highlighters take a `pre` that holds nothing but a `code`.
  if (element.tagName === 'pre') element.children.push({ type: 'comment', value: '' });
  // MDX leaves alone what it is told was written as JSX.
  Object.assign(element, { data: { _mdxExplicitJsx: true } });
  for (const child of element.children) if (child.type === 'element') keptAsDrawn(child);
  return element;
}

export function elementNode({ tagName, properties, children }: Element): ElementNode {
  return {
    type: 'inkpaneElement',
    data: { hName: tagName, hProperties: properties, hChildren: children },
    children: [],
  };
}
