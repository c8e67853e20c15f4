import { color } from '../../declaration/attribute.ts';
import { directive } from '../../declaration/directive.ts';
import { treeHtml } from './html.ts';
import { readTree } from './read.ts';
import { drawForest } from './text.ts';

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
  read: readTree,
  toText: drawForest,
  toHtml: treeHtml,
});
