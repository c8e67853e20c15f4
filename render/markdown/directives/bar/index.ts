import { color, text } from '../../declaration/attribute.ts';
import { directive } from '../../declaration/directive.ts';
import { barHtml } from './html.ts';
import { readBar } from './read.ts';
import { drawBar } from './text.ts';

export const bar = directive({
  name: 'bar',
  purpose: 'Compares amounts. Values may be written as 12,400, 12.4k, $5, 45% or 120 ms.',
  attributes: { title: text('Shown above the bars.'), color: { ...color('The bars.'), default: 'cyan' } },
  body: 'lines',
  holds: 'label: value',
  leastWidth: 26,
  example: `:::bar{title="Build time" color="blue"}
compile: 48 s
test: 31 s
package | 7.5 s
:::`,
  read: readBar,
  toText: drawBar,
  toHtml: barHtml,
});
