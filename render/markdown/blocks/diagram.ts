import { type Line, prefix, spaces, trimEnd, widest } from '../../text/span.ts';
import type { Lines } from '../document.ts';
import { type Context, widened } from '../text/context.ts';
import { drawCode } from './code.ts';

/** A diagram stands in the middle of its room. One that cannot be drawn is shown as code. */
export function drawDiagram({ rows, line }: Pick<Lines, 'rows' | 'line'>, context: Context): Line[] {
  const lines = context.diagram(rows, line, widened(context))?.map(trimEnd);
  if (!lines) return drawCode({ info: 'mermaid', rows }, context);
  return prefix(lines, [spaces((context.width - widest(lines, context.measure)) >> 1)]);
}
