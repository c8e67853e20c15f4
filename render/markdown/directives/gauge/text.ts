import { type Line, span } from '../../../text/span.ts';
import type { Context } from '../../text/context.ts';
import { fitted } from '../../text/frame.ts';
import { meter } from '../../text/meter.ts';
import type { Gauge } from './read.ts';

export function drawGauge({ label, ratio, color, used, outOf }: Gauge, context: Context): Line[] {
  return [
    ...fitted(context.inline(label), { bold: true }, context),
    meter(ratio, context.width, color, context),
    ...fitted([[span(used, { bold: true, color }), span(outOf)]], { color: 'muted' }, context),
  ];
}
