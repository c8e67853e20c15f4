import type { Line } from '../../text/span.ts';
import { declarationOf } from '../directives/index.ts';
import type { Block } from '../document.ts';
import type { Context } from '../text/context.ts';
import { drawCode } from './code.ts';
import { drawDiagram } from './diagram.ts';
import { drawFrontMatter } from './front-matter.ts';
import { drawHeading } from './heading.ts';
import { drawList } from './list.ts';
import { drawMath } from './math.ts';
import { drawParagraph } from './paragraph.ts';
import { drawQuote } from './quote.ts';
import { drawRule } from './rule.ts';
import { drawSource } from './source.ts';
import { drawTable } from './table/index.ts';

export function drawBlock(block: Block, context: Context): Line[] {
  switch (block.kind) {
    case 'paragraph':
      return drawParagraph(block, context);
    case 'heading':
      return drawHeading(block, context);
    case 'list':
      return drawList(block, context);
    case 'quote':
      return drawQuote(block, context);
    case 'code':
      return drawCode(block, context);
    case 'table':
      return drawTable(block, context);
    case 'math':
      return drawMath(block, context);
    case 'rule':
      return drawRule(context);
    case 'diagram':
      return drawDiagram(block, context);
    case 'front-matter':
      return drawFrontMatter(block, context);
    case 'source':
      return drawSource(block, context);
    case 'directive':
      return declarationOf(block).toText(block.model, context);
  }
}
