import { color, number, positiveNumber, text } from '../../declaration/attribute.ts';
import { directive } from '../../declaration/directive.ts';
import { progressHtml } from './html.ts';
import { readProgress } from './read.ts';
import { drawProgress } from './text.ts';

export const progress = directive({
  name: 'progress',
  purpose: 'Shows how much of a task is done, on one line.',
  attributes: {
    value: { ...number('How much is done.'), required: true },
    max: { ...positiveNumber('How much there is.'), default: '100' },
    label: text('Shown before the bar.'),
    color: color('The bar. Otherwise red below 50%, cyan below 99%, then green.'),
  },
  body: 'none',
  leastWidth: 24,
  example: ':::progress{value=42 max=60 label="Tests"}',
  read: readProgress,
  toText: (model, context) => drawProgress([model], context),
  runToText: drawProgress,
  toHtml: (model, context) => progressHtml([model], context),
  runToHtml: progressHtml,
});
