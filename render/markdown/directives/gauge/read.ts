import type { Quantity } from '../../../numbers/quantity.ts';
import { sanitizeInline } from '../../../text/sanitize.ts';
import type { Hue } from '../../../theme/palette.ts';
import type { DirectiveSource, Reader } from '../../declaration/directive.ts';
import type { Prose } from '../../document.ts';
import { amountsOf, isShare, percentOf, ratioOf } from '../../models/meter.ts';

export interface Gauge {
  readonly label: Prose;
  /** The value over the max. */
  readonly ratio: number;
  readonly color: Hue;
  /** The amount used, with its unit. */
  readonly used: string;
  /** What follows that, such as ` / 512 GB (74%)`. */
  readonly outOf: string;
}

interface Values {
  readonly value: Quantity;
  readonly max: Quantity;
  readonly label: string | undefined;
  readonly unit: string | undefined;
  readonly color: Hue | undefined;
}

function colorOf(ratio: number): Hue {
  return ratio < 0.7 ? 'green' : ratio < 0.9 ? 'yellow' : 'red';
}

function withUnit({ text, rest }: Quantity, unit: string): string {
  const ownUnit = /[A-Za-z]/.test(rest) && /^[A-Za-z]{1,3}$/.test(unit);
  if (ownUnit || text.endsWith(unit)) return sanitizeInline(text);
  return sanitizeInline(/^[$€£¥]$/.test(unit) ? unit + text : /^[%°\s]/.test(unit) ? text + unit : `${text} ${unit}`);
}

export function readGauge(source: DirectiveSource<Values>, reader: Reader): Gauge {
  const { label, color, unit = '' } = source.values;
  const { value, max } = amountsOf(source);
  const ratio = ratioOf(source, reader);
  // With the default max of 100, a value in percent is shown alone.
  const bounded = source.written.has('max') || max.text !== '100';
  const share = bounded && isShare(source);
  const used = share ? withUnit(value, '') : withUnit(value, unit);
  const limit = withUnit(max, unit);
  const rest = share ? ` of ${limit}` : ` / ${limit}${max.value === 100 ? '' : ` (${percentOf(ratio)})`}`;
  const outOf = (bounded ? /^100 ?%?$/.test(limit) && used.endsWith('%') : used.includes('%')) ? '' : rest;
  return { label: reader.label(label, source.line), ratio, color: color ?? colorOf(ratio), used, outOf };
}
