import { declarationOf } from '../directives/index.ts';
import type { Block } from '../document.ts';

/** Prose that has to wrap reads badly in fewer columns than this. */
const PROSE = 18;
const PREFORMATTED = 30;
const TABLE_COLUMN = 9;

function leastOf(block: Block): number {
  switch (block.kind) {
    case 'paragraph':
    case 'heading':
      return Math.min(PROSE, block.text.length * 2);
    case 'list':
      return 2 + leastWidth(block.items.flat());
    case 'quote':
      return 2 + leastWidth(block.blocks);
    case 'table':
      return Math.min(PREFORMATTED, 1 + TABLE_COLUMN * block.columns);
    case 'rule':
      return 1;
    case 'directive': {
      const { body, framed, leastWidth: own } = declarationOf(block);
      return Math.max(own, body === 'markdown' ? leastWidth(block.blocks) + (framed ? 4 : 0) : 0);
    }
    default:
      return PREFORMATTED;
  }
}

/** The fewest columns in which blocks still read well. Whatever they are given, they fit. */
export function leastWidth(blocks: readonly Block[]): number {
  return blocks.reduce((most, block) => Math.max(most, leastOf(block)), 2);
}
