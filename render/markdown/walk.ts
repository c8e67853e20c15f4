import type { Block, Cell, Prose, Table } from './document.ts';

function cellsOf({ head, rows }: Table): Cell[] {
  return [...head, ...rows].flat();
}

function childrenOf(block: Block): readonly Block[] {
  if (block.kind === 'list') return block.items.flat();
  if (block.kind === 'table') return cellsOf(block).flatMap((cell) => cell.blocks ?? []);
  return 'blocks' in block ? block.blocks : [];
}

/** Visits each block before those inside it. */
export function walk(blocks: readonly Block[], visit: (block: Block) => void): void {
  for (const block of blocks) {
    visit(block);
    walk(childrenOf(block), visit);
  }
}

/** The inline markdown of a block itself. That of a directive is in its model. */
export function proseOf(block: Block): readonly Prose[] {
  if (block.kind === 'table') return [...(block.caption ? [block.caption] : []), ...cellsOf(block)];
  return block.kind === 'paragraph' || block.kind === 'heading' ? [block] : [];
}
