import { escapeMarkup } from '../../../text/escape.ts';
import { type Line, type Span, textOf } from '../../../text/span.ts';
import { type Attributes, element } from './markup.ts';

export const RTL_LETTER = '[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
const RTL = new RegExp(RTL_LETTER);

export function hasRightToLeft(text: string): boolean {
  return RTL.test(text);
}

/** Whether most of a label's words are Hebrew, Arabic or the like. Where half are, its first word decides. */
export function readsFromRight(lines: readonly Line[]): boolean {
  if (!lines.some((line) => line.some(({ text }) => RTL.test(text)))) return false;
  const words = lines.flatMap((line) => textOf(line).split(' ')).filter((word) => /\p{L}/u.test(word));
  const lead = 2 * words.filter(hasRightToLeft).length - words.length;
  return lead === 0 ? RTL.test(words[0] ?? '') : lead > 0;
}

export function anchor(href: string, content: string): string {
  return element('a', { href }, content);
}

/** `accented` gives a `<tspan>` in the colour of links. */
export function spanMarkup(
  { text, style }: Span,
  accented: (attributes: Attributes, content: string) => string,
): string {
  const content = escapeMarkup(text);
  if (!style || !(style.bold || style.italic || style.underline || style.strike || style.dim)) return content;
  const attributes = {
    'font-weight': style.bold ? 700 : style.dim ? 400 : undefined,
    'font-style': style.italic ? 'italic' : undefined,
    'text-decoration': style.underline ? 'underline' : style.strike ? 'line-through' : undefined,
  };
  const markup = style.color === 'accent' ? accented(attributes, content) : element('tspan', attributes, content);
  return style.link ? anchor(style.link, markup) : markup;
}
