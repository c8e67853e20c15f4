import { checkboxHtml } from '../../html/blocks/list.ts';
import type { HtmlContext } from '../../html/context.ts';
import { type Html, html, part, stacked } from '../../html/markup.ts';
import type { Branch, Tree } from './read.ts';

function branchHtml({ label, task, children }: Branch, context: HtmlContext): Html {
  const own = html`<span class="ip-node">${task && checkboxHtml(task)}${context.inline(label)}</span>`;
  return html`<li>${stacked([own, part('ul', '', stacked(children.map((child) => branchHtml(child, context))))])}</li>`;
}

export function treeHtml({ color, roots }: Tree, context: HtmlContext): Html {
  return part('ul', `ip-tree ip-${color ?? 'plain'}`, stacked(roots.map((root) => branchHtml(root, context))));
}
