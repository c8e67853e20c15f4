import { type Line, prefix, type Style, span } from '../../../text/span.ts';
import { printable, wrapCode } from '../../blocks/code.ts';
import { type Context, LEAST_ROOM, narrowed } from '../../text/context.ts';
import { frame } from '../../text/frame.ts';
import type { Diff } from './read.ts';

const STYLES: Readonly<Record<string, Style>> = {
  '+': { color: 'green' },
  '-': { color: 'red' },
  '@': { color: 'magenta' },
};

/** A changed line repeats its sign as it wraps, so that no part of it reads as context. */
function drawLine(line: string, context: Context): Line[] {
  const sign = line.charAt(0);
  const style = STYLES[sign] ?? { dim: true };
  if (!/[-+ ]/.test(sign) || context.width < LEAST_ROOM) return wrapCode([span(line, style)], context);
  return prefix(wrapCode([span(line.slice(1), style)], narrowed(context, 1)), [span(sign, style)]);
}

export function drawDiff({ title, rows }: Diff, context: Context): Line[] {
  return frame({ title: title ? [[span(title)]] : [] }, context, (inner) =>
    printable(rows, inner).flatMap((line) => drawLine(line, inner)),
  );
}
