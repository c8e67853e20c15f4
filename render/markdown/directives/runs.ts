import type { Block } from '../document.ts';
import { declarationOf } from './index.ts';

export type Run = [Block, ...Block[]];

function continues([first]: Run, block: Block): boolean {
  if (first.kind !== 'directive' || block.kind !== 'directive')
    return first.kind === 'source' && block.kind === 'source';
  return first.name === block.name && declarationOf(block).runToText !== undefined;
}

/** Groups the blocks that are drawn as one, with no blank line between them. */
export function runsOf(blocks: readonly Block[]): Run[] {
  const runs: Run[] = [];
  for (const block of blocks) {
    const run = runs.at(-1);
    if (run && continues(run, block)) run.push(block);
    else runs.push([block]);
  }
  return runs;
}
