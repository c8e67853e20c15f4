import { escapeMarkup } from '../../text/escape.ts';
import { sanitize } from '../../text/sanitize.ts';

/** Markup of our own making. A plain string is never taken for it, so an author's text cannot pass unescaped. */
export interface Html {
  readonly markup: string;
}

/** Text and numbers are escaped, a list is joined, and nothing is written for `false` or `undefined`. */
export type Content = Html | string | number | false | undefined | readonly Content[];

export const NOTHING: Html = { markup: '' };

function markupOf(content: Content): string {
  if (content === false || content === undefined) return '';
  if (typeof content !== 'object') return escapeMarkup(sanitize(String(content)));
  return 'markup' in content ? content.markup : content.map(markupOf).join('');
}

/** A template tag that escapes what is put into it. Attributes must be in double quotes. Indentation is dropped. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return { markup: parts.map((part, at) => part.replace(/\n +/g, '\n') + markupOf(contents[at])).join('') };
}

/** Vouches for markup that was written, and escaped, elsewhere: a diagram's SVG, the stylesheet, the script. */
export function trusted(markup: string): Html {
  return { markup };
}

/** The parts that are not empty, a line each. */
export function stacked(parts: readonly Html[]): Html {
  return { markup: parts.flatMap(({ markup }) => markup || []).join('\n') };
}

/** With its leading space, or nothing where there is no value. */
export function attribute(name: string, value: string | number | false | undefined): Html {
  return value === undefined || value === false || value === '' ? NOTHING : html` ${name}="${value}"`;
}

/** The `class` attribute, of those names that apply. */
export function classes(...names: (string | false)[]): Html {
  return attribute('class', names.filter(Boolean).join(' '));
}

/** An element of a class, or nothing where it would be empty. */
export function part(tag: string, className: string, content: Content): Html {
  const markup = markupOf(content);
  return markup ? html`<${tag}${attribute('class', className)}>${{ markup }}</${tag}>` : NOTHING;
}
