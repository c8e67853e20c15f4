/** The choices that no rule makes well for every graph. A tangled picture is drawn again with others. */
export interface Tactics {
  /**
   * Where it is given, members are arranged so that few lines pass them, and this is what it costs to turn an arrow
   * against the flow: as much as a line that passes so many boxes.
   */
  readonly reversal?: number;
  /** Where a label stands: between the frames that its edge joins, by the end that has fewer edges, or by the lower. */
  readonly labels: 'between' | 'quiet end' | 'lower end';
  /** The share of the room that a row leaves free where a gentle squeeze can see to that, so that lines run straight. */
  readonly spare: number;
  /** Whether a row is folded sooner than give up that room, or need a second row for its labels. */
  readonly sparse?: boolean;
  /**
   * Given for a picture that is drawn again; it varies the search for an order. Such a picture trades symmetry for
   * straight lines, and its edges share lines by their labels first.
   */
  readonly retry?: number;
}

export const PLAIN: Tactics = { labels: 'between', spare: 0 };

/** Each is the one that did most for a set of dense real-world graphs, given those before it. */
export const RETRIES: readonly Tactics[] = [
  { reversal: 10, labels: 'quiet end', spare: 0.3 },
  { reversal: 3, labels: 'quiet end', spare: 0.15, sparse: true },
  { reversal: 3, labels: 'between', spare: 0.3 },
  { reversal: 10, labels: 'lower end', spare: 0.15 },
  { labels: 'lower end', spare: 0, sparse: true },
  { reversal: 10, labels: 'quiet end', spare: 0.3, sparse: true },
  { reversal: 3, labels: 'quiet end', spare: 0.3 },
  { labels: 'between', spare: 0.15 },
];
