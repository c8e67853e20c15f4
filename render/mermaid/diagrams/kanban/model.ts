import type { Label, Titled } from '../../source/label.ts';

export interface Card {
  readonly name: Label;
  readonly ticket: Label;
  readonly assigned: Label;
  readonly priority: Label;
  /** From -2 for "Very Low" to 2 for "Very High". */
  readonly urgency: number;
  /** Any other metadata, a line for each key. */
  readonly notes: Label;
}

/** A column can have the metadata of a card. */
export interface Column extends Card {
  readonly cards: readonly Card[];
}

export interface Kanban extends Titled {
  readonly columns: readonly Column[];
}

/** Cuts the columns into the fewest bands of at most `most`, as evenly as they go. */
export function bandsOf<Item>(columns: readonly Item[], most: number): Item[][] {
  const count = Math.ceil(columns.length / Math.max(1, Math.floor(Math.min(most, columns.length))));
  const size = Math.ceil(columns.length / count);
  return Array.from({ length: count }, (_, at) => columns.slice(at * size, (at + 1) * size));
}
