import { color, number, positiveNumber, text } from '../../declaration/attribute.ts';
import { directive } from '../../declaration/directive.ts';
import { gaugeHtml } from './html.ts';
import { readGauge } from './read.ts';
import { drawGauge } from './text.ts';

export const gauge = directive({
  name: 'gauge',
  purpose: 'Shows how near a resource is to its limit.',
  attributes: {
    value: { ...number('How much is used.'), required: true },
    max: { ...positiveNumber('The limit.'), default: '100' },
    label: text('Shown above the bar.'),
    unit: text('Shown with the figures.'),
    color: color('The bar. Otherwise green below 70%, yellow below 90%, then red.'),
  },
  body: 'none',
  leastWidth: 16,
  example: ':::gauge{value=380 max=512 label="Disk" unit="GB"}',
  read: readGauge,
  toText: drawGauge,
  toHtml: gaugeHtml,
});
