import { prefix, span } from '../../text/span.ts';
import { choice, text } from '../declaration/attribute.ts';
import { directive } from '../declaration/directive.ts';
import { cardHtml } from '../html/card.ts';
import { frame } from '../text/frame.ts';

const KINDS = {
  info: { color: 'blue', word: 'Info' },
  warning: { color: 'yellow', word: 'Warning' },
  error: { color: 'red', word: 'Error' },
  success: { color: 'green', word: 'Success' },
} as const;

/** What other dialects call these. */
export const CALLOUT_SYNONYMS = {
  note: 'info',
  important: 'info',
  hint: 'info',
  tip: 'success',
  ok: 'success',
  warn: 'warning',
  attention: 'warning',
  caution: 'error',
  danger: 'error',
  failure: 'error',
} as const;

export const callout = directive({
  name: 'callout',
  purpose: 'Sets a note, a warning or an outcome apart.',
  attributes: {
    type: {
      ...choice('Picks the colour and the sign.', ['info', 'warning', 'error', 'success'], CALLOUT_SYNONYMS),
      default: 'info',
    },
    title: text('Replaces the name of the type.'),
  },
  body: 'markdown',
  framed: true,
  leastWidth: 18,
  example: `:::callout{type="warning"}
The staging certificate expires in three days.
:::`,
  read: ({ values: { type, title }, blocks, line, fold }, { prose }) => ({
    type,
    title: prose(title || KINDS[type].word, line),
    blocks,
    fold,
  }),
  toText({ type, title, blocks }, context) {
    const heading = prefix(context.inline(title), [span(`${context.glyphs[type]} `)], []);
    return frame({ title: heading, color: KINDS[type].color }, context, (inner) => inner.blocks(blocks, inner));
  },
  toHtml: (model, context) => cardHtml(model, `ip-callout ip-${KINDS[model.type].color}`, context, 'note'),
});
