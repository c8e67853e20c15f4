import { sanitizeInline } from '../../text/sanitize.ts';
import { type Line, prefix, type Style, span } from '../../text/span.ts';
import { text } from '../attribute.ts';
import { printable, wrapCode } from '../blocks/code.ts';
import { type Context, LEAST_ROOM, narrowed } from '../context.ts';
import { directive } from '../directive.ts';
import { frame } from '../frame.ts';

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

export const diff = directive({
  name: 'diff',
  purpose: 'Shows a change to code.',
  attributes: { title: { ...text('Shown in the top border, such as a file name.'), default: 'diff' } },
  body: 'verbatim',
  holds: '+ added, - removed, @@ hunk lines',
  framed: true,
  leastWidth: 30,
  example: `:::diff{title="retry.ts"}
  const delay = 200;
- const attempts = 3;
+ const attempts = 5;
:::`,
  draw: ({ values, rows }, context) =>
    frame({ title: values.title ? [[span(sanitizeInline(values.title))]] : [] }, context, (inner) =>
      printable(rows, inner).flatMap((line) => drawLine(line, inner)),
    ),
});
