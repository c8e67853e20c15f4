/** A way to wrap the texts of a graph. */
export interface Wrap {
  /** The share of its usual measure that a text is wrapped to. */
  readonly share: number;
  /** The pixels that an identifier, a path or a line of code may take before it is broken at its punctuation. */
  readonly longest: number;
}

/** From roomy to cramped. */
const WRAPS: readonly [Wrap, ...Wrap[]] = [
  { share: 1.2, longest: 640 },
  { share: 0.8, longest: 480 },
  { share: 0.65, longest: 400 },
  { share: 0.52, longest: 340 },
  { share: 0.42, longest: 300 },
  { share: 0.5, longest: 170 },
  { share: 0.3, longest: 0 },
];

export const WRAP_COUNT = WRAPS.length;
/** The index of the last wrap that keeps identifiers whole. */
export const LAST_GENTLE_WRAP = 4;

export function wrapAt(index: number): Wrap {
  return WRAPS[index] ?? WRAPS[0];
}

/** The roomiest comes first. */
export function roomierThan(wrap: Wrap): readonly Wrap[] {
  return WRAPS.slice(0, Math.max(0, WRAPS.indexOf(wrap)));
}
