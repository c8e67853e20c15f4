import { declarationOf } from '../../directives/index.ts';
import { runsOf } from '../../directives/runs.ts';
import type { Block } from '../../document.ts';
import type { HtmlContext } from '../context.ts';
import { type Html, html, stacked } from '../markup.ts';
import { codeHtml, frontMatterHtml, sourceHtml } from './code.ts';
import { diagramHtml } from './diagram.ts';
import { listHtml } from './list.ts';
import { mathHtml } from './math.ts';
import { headingHtml, paragraphHtml, quoteHtml } from './prose.ts';
import { tableHtml } from './table.ts';

function blockHtml(block: Block, context: HtmlContext): Html {
  switch (block.kind) {
    case 'paragraph':
      return paragraphHtml(block, context);
    case 'heading':
      return headingHtml(block.level, context.inline(block), context);
    case 'list':
      return listHtml(block, context);
    case 'quote':
      return quoteHtml(block, context);
    case 'code':
      return codeHtml(block, context);
    case 'table':
      return tableHtml(block, context);
    case 'math':
      return mathHtml(block);
    case 'rule':
      return html`<hr>`;
    case 'diagram':
      return diagramHtml(block, context);
    case 'front-matter':
      return frontMatterHtml(block);
    case 'source':
      return sourceHtml(block);
    case 'directive':
      return declarationOf(block).toHtml(block.model, context);
  }
}

export function blocksHtml(blocks: readonly Block[], context: HtmlContext): Html {
  const drawn = runsOf(blocks).flatMap((run) => {
    const [first] = run;
    const models = run.flatMap((block) => (block.kind === 'directive' ? [block.model] : []));
    const together = first.kind === 'directive' ? declarationOf(first).runToHtml?.(models, context) : undefined;
    return together ?? run.map((block) => blockHtml(block, context));
  });
  return stacked(drawn);
}
