import type { Quantity } from '../../numbers/quantity.ts';
import { sanitizeInline } from '../../text/sanitize.ts';
import { span } from '../../text/span.ts';
import type { Hue } from '../../theme/palette.ts';
import { color, number, positiveNumber, text } from '../attribute.ts';
import { directive } from '../directive.ts';
import { fitted } from '../frame.ts';
import { amountsOf, meter, percentOf, ratioOf } from '../meter.ts';

function colorOf(ratio: number): Hue {
  return ratio < 0.7 ? 'green' : ratio < 0.9 ? 'yellow' : 'red';
}

function withUnit({ text }: Quantity, unit: string): string {
  if (text.endsWith(unit)) return sanitizeInline(text);
  return sanitizeInline(/^[$€£¥]$/.test(unit) ? unit + text : /^[%°\s]/.test(unit) ? text + unit : `${text} ${unit}`);
}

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
  draw(block, context) {
    const { label, unit = '' } = block.values;
    const { value, max } = amountsOf(block);
    const ratio = ratioOf(block, context);
    const color = block.values.color ?? colorOf(ratio);
    const used = withUnit(value, unit);
    const rest = ` / ${withUnit(max, unit)}${max.value === 100 ? '' : ` (${percentOf(ratio)})`}`;
    const readout = [span(used, { bold: true, color }), span(max.value === 100 && used.endsWith('%') ? '' : rest)];
    return [
      ...fitted(context.label(label, block.line), { bold: true }, context),
      meter(ratio, context.width, color, context),
      ...fitted([readout], { color: 'muted' }, context),
    ];
  },
});
