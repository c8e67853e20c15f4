import { span } from '../../../text/span.ts';
import { cells } from '../../../text/width.ts';
import { languageOf, printable } from '../../blocks/code.ts';
import type { Code, Excerpt, Lines } from '../../document.ts';
import type { HtmlContext } from '../context.ts';
import { type Content, type Html, html, part } from '../markup.ts';

export function codeLines(rows: readonly Excerpt[]): string[] {
  return printable(rows, { measure: cells });
}

/** Long lines scroll, and what scrolls must be reached by keyboard. */
export function preHtml(lines: readonly Content[]): Html {
  return html`<pre tabindex="0"><code>${lines.map((line, at) => [at > 0 && '\n', line])}</code></pre>`;
}

export function codeHtml({ info, rows }: Pick<Code, 'info' | 'rows'>, context: HtmlContext, title = ''): Html {
  const plain = codeLines(rows);
  const lines = context.highlight?.(plain, languageOf(info)) ?? plain.map((text) => [span(text)]);
  const caption = part('figcaption', '', [
    part('span', 'ip-file', title),
    title && info && ' ',
    part('span', 'ip-language', info),
  ]);
  return html`<figure class="ip-code">${caption}${preHtml(lines.map(context.spans))}</figure>`;
}

export function frontMatterHtml({ rows }: Lines): Html {
  const lines = codeLines(rows).map((text, at) => {
    const key = /^\s*[\w-]+:(?=\s|$)/.exec(text)?.[0] ?? '';
    return [at > 0 && '\n', part('b', '', key), text.slice(key.length)];
  });
  return part('pre', 'ip-front-matter', lines);
}

/** A faulty part, as it was written. */
export function sourceHtml({ rows }: Pick<Lines, 'rows'>): Html {
  return part('pre', 'ip-faulty', codeLines(rows).join('\n'));
}
