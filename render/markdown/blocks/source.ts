import { type Line, span } from '../../text/span.ts';
import type { Lines } from '../document.ts';
import type { Context } from '../text/context.ts';
import { fitted } from '../text/frame.ts';
import { printable } from './code.ts';

/** A faulty part, as it was written. */
export function drawSource({ rows }: Pick<Lines, 'rows'>, context: Context): Line[] {
  const lines = printable(rows, context).map((text) => [span(text)]);
  return fitted(lines, { color: 'red' }, context);
}
