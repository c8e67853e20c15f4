import { codeLines } from '../../html/blocks/code.ts';
import { type Html, html, part } from '../../html/markup.ts';
import type { Diff } from './read.ts';

function lineHtml(line: string): Html {
  const sign = /^[-+ ]/.exec(line)?.[0] ?? '';
  const tag = sign === '+' ? 'ins' : sign === '-' ? 'del' : 'span';
  return html`<${tag} class="ip-line${line.startsWith('@') && ' ip-hunk'}"><span class="ip-sign">${sign}</span><span>${line.slice(sign.length)}\n</span></${tag}>`;
}

export function diffHtml({ title, rows }: Diff): Html {
  const caption = part('figcaption', '', part('span', 'ip-file', title));
  return html`<figure class="ip-code ip-diff">${caption}<pre><code>${codeLines(rows).map(lineHtml)}</code></pre></figure>`;
}
