import { color, text } from '../attribute.ts';
import { directive } from '../directive.ts';
import { frame } from '../frame.ts';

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
  draw: ({ values, blocks, line }, context) =>
    frame({ title: context.label(values.title, line), color: values.color }, context, (inner) =>
      inner.blocks(blocks, inner),
    ),
});
