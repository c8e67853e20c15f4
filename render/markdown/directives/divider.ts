import { type Line, type Span, span, styled, widthOf } from '../../text/span.ts';
import { wrapEvenly } from '../../text/wrap.ts';
import { drawRule } from '../blocks/rule.ts';
import { color, text } from '../declaration/attribute.ts';
import { directive } from '../declaration/directive.ts';
import { attribute, html } from '../html/markup.ts';
import { LEAST_ROOM } from '../text/context.ts';

export const divider = directive({
  name: 'divider',
  purpose: 'Parts two sections with a rule.',
  attributes: { label: text('Shown in the middle of the rule.'), color: color('The rule and the label.') },
  body: 'none',
  leastWidth: 10,
  example: ':::divider{label="Appendix"}',
  read: ({ values, line }, { label }) => ({ label: label(values.label, line), color: values.color }),
  toText(model, context) {
    const { width, measure, glyphs } = context;
    const label = context.inline(model.label);
    const stroke = { color: model.color ?? 'border' } as const;
    if (label.length === 0) return drawRule(context).map((rule) => rule.map(({ text }) => span(text, stroke)));
    const margins = width - 4 < LEAST_ROOM ? 0 : 4;
    return wrapEvenly(label, width - margins, measure).map((words): Line => {
      const slack = width - widthOf(words, measure) - 2;
      const rule = (length: number): Span => span(glyphs.rule.repeat(length), stroke);
      const middle = styled(words, { bold: true, color: model.color ?? 'text' });
      return slack < 2 ? middle : [rule(slack >> 1), span(' '), ...middle, span(' '), rule(slack - (slack >> 1))];
    });
  },
  toHtml({ label, color }, { inline }) {
    const words = inline(label);
    if (!words.markup) return html`<hr${attribute('class', color && `ip-${color}`)}>`;
    return html`<div class="ip-divider ip-${color ?? 'plain'}"><span>${words}</span></div>`;
  },
});
