import { type Line, span } from '../../text/span.ts';
import type { Lines } from '../document.ts';
import type { Context } from '../text/context.ts';
import { printable, wrapCode } from './code.ts';

export function drawFrontMatter({ rows }: Lines, context: Context): Line[] {
  return printable(rows, context).flatMap((text) => {
    const key = /^\s*[\w-]+:(?=\s|$)/.exec(text)?.[0] ?? '';
    const line = [span(key, { color: 'muted', bold: true }), span(text.slice(key.length), { color: 'muted' })];
    return wrapCode(line, context);
  });
}
