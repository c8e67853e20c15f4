import { type Trend, trendOf } from '../../../numbers/trend.ts';
import { sanitizeInline } from '../../../text/sanitize.ts';
import type { Hue } from '../../../theme/palette.ts';
import type { DirectiveSource, Reader } from '../../declaration/directive.ts';
import type { Block, Prose } from '../../document.ts';

export interface Change {
  /** Absent where the direction is not sure, and no arrow is drawn. */
  readonly trend: Trend | undefined;
  /** Without any arrow that was written before it. */
  readonly amount: string;
  readonly color: 'green' | 'red' | 'muted';
}

export interface Stat {
  readonly label: Prose;
  readonly value: Prose;
  readonly change: Change | undefined;
  readonly color: Hue | undefined;
  readonly caption: readonly Block[];
}

interface Values {
  readonly label: string | undefined;
  readonly value: string;
  readonly delta: string | undefined;
  readonly trend: Trend | undefined;
  readonly good: 'up' | 'down' | undefined;
  readonly color: Hue | undefined;
}

function changeOf({ delta = '', trend: given, good = 'up' }: Values): Change | undefined {
  if (!delta && !given) return undefined;
  const trend = given ?? trendOf(delta);
  const amount = trend ? sanitizeInline(delta).replace(/^\s*[▲▼↑↓]\s*/, '') : sanitizeInline(delta);
  return { trend, amount, color: !trend || trend === 'flat' ? 'muted' : trend === good ? 'green' : 'red' };
}

export function readStat({ values, blocks, line }: DirectiveSource<Values>, { label }: Reader): Stat {
  return {
    label: label(values.label, line),
    value: label(values.value, line),
    change: changeOf(values),
    color: values.color,
    caption: blocks,
  };
}
