import { text } from '../../declaration/attribute.ts';
import { directive } from '../../declaration/directive.ts';
import { diffHtml } from './html.ts';
import { readDiff } from './read.ts';
import { drawDiff } from './text.ts';

export const diff = directive({
  name: 'diff',
  purpose: 'Shows a change to code.',
  attributes: { title: { ...text('Shown in the top border. A file name gives the language.'), default: 'diff' } },
  body: 'verbatim',
  holds: '+ added, - removed, @@ hunk lines',
  framed: true,
  leastWidth: 30,
  example: `:::diff{title="retry.ts"}
  const delay = 200;
- const attempts = 3;
+ const attempts = 5;
:::`,
  read: readDiff,
  languages: ({ files }) => files.map(({ language }) => language),
  toText: drawDiff,
  toHtml: diffHtml,
});
