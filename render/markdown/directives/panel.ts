import { color, text } from '../declaration/attribute.ts';
import { directive } from '../declaration/directive.ts';
import { cardHtml } from '../html/card.ts';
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
  read: ({ values, blocks, line, fold }, { label }) => ({
    title: label(values.title, line),
    color: values.color,
    blocks,
    fold,
  }),
  toText: ({ title, color, blocks }, context) =>
    frame({ title: context.inline(title), color }, context, (inner) => inner.blocks(blocks, inner)),
  toHtml: (model, context) => cardHtml(model, `ip-panel ip-${model.color ?? 'plain'}`, context),
});
