import { color, text } from '../declaration/attribute.ts';
import { directive } from '../declaration/directive.ts';
import { cardContent } from '../html/card.ts';
import { html } from '../html/markup.ts';
import { frame } from '../text/frame.ts';

export const panel = directive({
  name: 'panel',
  purpose: 'Groups related content in a titled box.',
  attributes: { title: text('Shown in the top border.'), color: color('The border and the title.') },
  body: 'markdown',
  framed: true,
  leastWidth: 14,
  example: `:::panel{title="Next steps" color="blue"}
Freeze the schema on **Friday**, then migrate.
:::`,
  read: ({ values, blocks, line }, { label }) => ({ title: label(values.title, line), color: values.color, blocks }),
  toText: ({ title, color, blocks }, context) =>
    frame({ title: context.inline(title), color }, context, (inner) => inner.blocks(blocks, inner)),
  toHtml: ({ title, color, blocks }, context) =>
    html`<div class="ip-card ip-flow ip-panel ip-${color ?? 'plain'}">${cardContent(title, blocks, context)}</div>`,
});
