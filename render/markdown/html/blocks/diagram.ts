import type { Lines } from '../../document.ts';
import { CARD_INSET, type HtmlContext } from '../context.ts';
import { type Html, html } from '../markup.ts';
import { codeHtml, codeLines, preHtml } from './code.ts';

/** The buttons show only once the page's script has run. A diagram that cannot be drawn is shown as code. */
export function diagramHtml({ rows, line }: Pick<Lines, 'rows' | 'line'>, context: HtmlContext): Html {
  const picture = context.diagram(rows, line, context.width - CARD_INSET);
  if (!picture) return codeHtml({ info: 'mermaid', rows }, context);
  return html`<figure class="ip-diagram">
    <div class="ip-picture">${picture}</div>
    <div class="ip-actions">
      <button type="button" data-ip="copy" aria-live="polite">Copy source</button>
      <button type="button" data-ip="enlarge">Enlarge</button>
    </div>
    <details><summary>Source</summary>${preHtml(codeLines(rows))}</details>
  </figure>`;
}
