import { type Line, styled, widest } from '../../../text/span.ts';
import { narrowest, wrapAll } from '../../../text/wrap.ts';
import type { Block, Cell } from '../../document.ts';
import type { Context } from '../../text/context.ts';
import { leastWidth } from '../../text/least-width.ts';
import { proseOf, walk } from '../../walk.ts';

/** A cell that is ready to be measured and drawn. */
export interface TextCell {
  readonly cell: Cell;
  /** Its text, not yet wrapped. A cell of blocks has none. */
  readonly lines: readonly Line[];
  /** The width at which nothing in it wraps. */
  readonly natural: number;
}

export type TextRow = readonly TextCell[];

/** Room for the frame round code, or for the marks of a list. */
const BLOCK_MARGIN = 4;

/** Blocks can be drawn only once, so their width is judged from their source. */
function naturalWidth(blocks: readonly Block[], { measure, width }: Context): number {
  let most = 0;
  walk(blocks, (block) => {
    const texts = block.kind !== 'table' && 'rows' in block ? block.rows : proseOf(block);
    for (const { text } of texts) most = Math.max(most, measure(text) + BLOCK_MARGIN);
    if (block.kind === 'table' || block.kind === 'directive' || block.kind === 'diagram') most = Math.max(most, width);
  });
  return most;
}

export function textCell(cell: Cell, context: Context): TextCell {
  if (cell.blocks) return { cell, lines: [], natural: naturalWidth(cell.blocks, context) };
  const plain = context.inline(cell);
  const lines = cell.header ? plain.map((line) => styled(line, { bold: true })) : plain;
  return { cell, lines, natural: widest(lines, context.measure) };
}

/** The least width that breaks its text at no worse a `Break` than `kind`. */
export function narrowestCell({ cell, lines }: TextCell, { measure }: Context, kind?: number): number {
  return cell.blocks ? leastWidth(cell.blocks) : narrowest(lines, measure, kind);
}

export function drawCell({ cell, lines }: TextCell, width: number, context: Context): Line[] {
  return cell.blocks ? context.blocks(cell.blocks, { ...context, width }) : wrapAll(lines, width, context.measure);
}
