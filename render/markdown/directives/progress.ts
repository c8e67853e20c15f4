import { sanitizeInline } from '../../text/sanitize.ts';
import { type Line, spaces, span, widest } from '../../text/span.ts';
import { wrapAll } from '../../text/wrap.ts';
import type { Hue } from '../../theme/palette.ts';
import { color, number, positiveNumber, text } from '../attribute.ts';
import { directive } from '../directive.ts';
import { meter, percentOf, ratioOf } from '../meter.ts';

const LEAST_TRACK = 6;

function colorOf(ratio: number): Hue {
  return ratio < 0.5 ? 'red' : ratio < 0.99 ? 'cyan' : 'green';
}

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
  draw(block, context) {
    const { width, measure } = context;
    const { value, max, label: name, color } = block.values;
    const ratio = ratioOf(block, context);
    const count = max.text === '100' ? '' : `${sanitizeInline(value.text)}/${sanitizeInline(max.text)} `;
    const readout = [span(count, { color: 'muted' }), span(percentOf(ratio).padStart(count ? 0 : 4), { bold: true })];
    const label = context.label(name, block.line);
    const track = (length: number): Line => meter(ratio, length, color ?? colorOf(ratio), context);
    const room = width - widest([readout], measure) - 1;
    if (room < LEAST_TRACK)
      return [...wrapAll(label, width, measure), track(width), ...wrapAll([readout], width, measure)];
    const beside = room - widest(label, measure) - 1;
    if (label.length === 1 && beside >= LEAST_TRACK) {
      return [[...label.flat(), spaces(1), ...track(beside), spaces(1), ...readout]];
    }
    return [...wrapAll(label, width, measure), [...track(room), spaces(1), ...readout]];
  },
});
