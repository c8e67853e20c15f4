import type { Paddings } from './drawing.ts';

/** A box in a graph is three rows tall, so things of one row get a third of the padding that boxes do. */
const BOX_ROWS = 3;

/** The blank rows between the entries of a list-like diagram: messages, commits, branches. */
export function rowGap({ paddingY = 0 }: Paddings): number {
  return Math.floor(paddingY / BOX_ROWS);
}
