import { sanitizeInline } from '../../text/sanitize.ts';
import { type Line, pad, type Style, span, styled } from '../../text/span.ts';
import { wrapEvenly } from '../../text/wrap.ts';
import { choice, color, text } from '../attribute.ts';
import type { Context } from '../context.ts';
import { directive } from '../directive.ts';
import type { Block } from '../document.ts';
import { frame } from '../frame.ts';

type Trend = 'up' | 'down' | 'flat';

/** A delta with no number in it has no direction. */
function trendOf(delta: string): Trend {
  const digits = /\d[\d.,]*/.exec(delta)?.[0];
  if (digits !== undefined && !/[1-9]/.test(digits)) return 'flat';
  if (/^\s*[$€£¥]?[-−–▼↓]/.test(delta)) return 'down';
  return digits !== undefined || /^\s*[+▲↑]/.test(delta) ? 'up' : 'flat';
}

function change(delta: string | undefined, given: Trend | undefined, good: Trend, { glyphs }: Context): Line[] {
  if (!delta && !given) return [];
  const trend = given ?? trendOf(delta ?? '');
  const amount = sanitizeInline(delta ?? '').replace(/^\s*[▲▼↑↓]\s*/, '');
  return [
    [
      span(`${glyphs[trend]} ${amount}`.trimEnd(), {
        color: trend === 'flat' ? 'muted' : trend === good ? 'green' : 'red',
      }),
    ],
  ];
}

function centered(lines: readonly Line[], style: Style, { width, measure }: Context): Line[] {
  return wrapEvenly(lines, width, measure).map((line) => pad(styled(line, style), width, measure, 'center'));
}

function caption(block: Block, context: Context): Line[] {
  if (block.kind !== 'paragraph') return context.blocks([block], context);
  return centered(context.inline(block), { color: 'muted' }, context);
}

export const stat = directive({
  name: 'stat',
  purpose: 'Shows one headline figure as a tile. Set several side by side in columns.',
  attributes: {
    label: text('What is measured.'),
    value: { ...text('The figure, as it should be shown.'), required: true },
    delta: text('The change. Its sign picks the arrow: up in green, down in red.'),
    trend: choice('Overrides the sign of the delta.', ['up', 'down', 'flat'], { neutral: 'flat', steady: 'flat' }),
    good: choice('The direction that is shown in green; `up` unless given.', ['up', 'down']),
    color: color('The border and the figure.'),
  },
  body: 'caption',
  holds: 'optional caption',
  framed: true,
  leastWidth: 16,
  example: `:::stat{label="Orders" value="1,284" delta="+6%"}
since Monday
:::`,
  draw: ({ values, blocks, line }, context) =>
    frame({ color: values.color }, context, (inner) => [
      ...centered(inner.label(values.label, line), { color: 'muted' }, inner),
      ...centered(inner.label(values.value, line), { bold: true, color: values.color ?? 'text' }, inner),
      ...centered(change(values.delta, values.trend, values.good ?? 'up', inner), {}, inner),
      ...blocks.flatMap((block) => caption(block, inner)),
    ]),
});
