import { directive } from '../../declaration/directive.ts';
import { columnsHtml } from './html.ts';
import { readColumns } from './read.ts';
import { drawColumns } from './text.ts';

export const columns = directive({
  name: 'columns',
  purpose: 'Sets content side by side. Columns that would be too narrow to read are stacked.',
  attributes: {},
  body: 'markdown',
  holds: 'one col after another',
  leastWidth: 2,
  example: `:::::columns
::::col
:::stat{label="Passed" value="212"}
:::
::::
::::col
:::stat{label="Failed" value="3" color="red"}
:::
::::
:::::`,
  read: readColumns,
  toText: drawColumns,
  toHtml: columnsHtml,
});
