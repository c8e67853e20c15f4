import type { Quantity } from '../../numbers/quantity.ts';
import { sanitizeInline } from '../../text/sanitize.ts';
import { type Line, pad, spaces, span, widest } from '../../text/span.ts';
import { wrapAll } from '../../text/wrap.ts';
import type { Hue } from '../../theme/palette.ts';
import { color, number, positiveNumber, text } from '../attribute.ts';
import type { Context } from '../context.ts';
import { directive } from '../directive.ts';
import type { DirectiveBlock } from '../document.ts';
import { amountsOf, meter, percentOf, ratioOf } from '../meter.ts';

type Progress = DirectiveBlock<{ value: Quantity; max: Quantity; label: string | undefined; color: Hue | undefined }>;

interface Row {
  readonly label: Line[];
  readonly ratio: number;
  readonly color: Hue;
  readonly readout: Line;
}

const LEAST_TRACK = 6;

function colorOf(ratio: number): Hue {
  return ratio < 0.5 ? 'red' : ratio < 0.99 ? 'cyan' : 'green';
}

function rowOf(block: Progress, context: Context): Row {
  const { label, color } = block.values;
  const { value, max } = amountsOf(block);
  const ratio = ratioOf(block, context);
  const count = max.text === '100' ? '' : sanitizeInline(`${value.text}/${max.text} `);
  const readout = [span(count, { color: 'muted' }), span(percentOf(ratio).padStart(4), { bold: true })];
  return { label: context.label(label, block.line), ratio, color: color ?? colorOf(ratio), readout };
}

/** The bars of a run start and end in the same columns. Labels go above them where they leave too little room. */
function drawRun(blocks: readonly Progress[], context: Context): Line[] {
  const { width, measure } = context;
  const rows = blocks.map((block) => rowOf(block, context));
  const labelWidth = widest(
    rows.flatMap(({ label }) => label),
    measure,
  );
  const readoutWidth = widest(
    rows.map(({ readout }) => readout),
    measure,
  );
  const room = width - readoutWidth - 1;
  const beside = labelWidth > 0 && room - labelWidth - 1 >= LEAST_TRACK;
  return rows.flatMap(({ label, ratio, color, readout }) => {
    const track = (length: number): Line => meter(ratio, length, color, context);
    const figures = [spaces(1), ...pad(readout, readoutWidth, measure, 'right')];
    if (beside) {
      const [first = [], ...rest] = label;
      return [[...pad(first, labelWidth + 1, measure), ...track(room - labelWidth - 1), ...figures], ...rest];
    }
    const below = room < LEAST_TRACK ? [track(width), readout] : [[...track(room), ...figures]];
    return wrapAll([...label, ...below], width, measure);
  });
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
  draw: (block, context) => drawRun([block], context),
  drawRun,
});
