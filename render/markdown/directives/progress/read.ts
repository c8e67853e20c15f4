import type { Quantity } from '../../../numbers/quantity.ts';
import { sanitizeInline } from '../../../text/sanitize.ts';
import type { Hue } from '../../../theme/palette.ts';
import type { DirectiveSource, Reader } from '../../declaration/directive.ts';
import type { Prose } from '../../document.ts';
import { amountsOf, isShare, ratioOf } from '../../models/meter.ts';

export interface Progress {
  readonly label: Prose;
  /** The value over the max. */
  readonly ratio: number;
  readonly color: Hue;
  /** Such as `42/60`. It is empty where the percentage says as much. */
  readonly count: string;
}

interface Values {
  readonly value: Quantity;
  readonly max: Quantity;
  readonly label: string | undefined;
  readonly color: Hue | undefined;
}

function colorOf(ratio: number): Hue {
  return ratio < 0.5 ? 'red' : ratio < 0.99 ? 'cyan' : 'green';
}

export function readProgress(source: DirectiveSource<Values>, reader: Reader): Progress {
  const { label, color } = source.values;
  const { value, max } = amountsOf(source);
  const ratio = ratioOf(source, reader);
  const between = isShare(source) ? ' of ' : '/';
  const count = max.text === '100' ? '' : sanitizeInline(value.text + between + max.text);
  return { label: reader.label(label, source.line), ratio, color: color ?? colorOf(ratio), count };
}
