/** One step in making a sequence diagram narrower. All are pixels. */
export interface Squeeze {
  /** What prose is wrapped to, where the lifelines leave it no more. */
  readonly prose: number;
  /** The most room that a text may ask for. One that needs more passes over lifelines, which break off for it. */
  readonly cap: number;
  /** What a participant's name is wrapped to, and how long an identifier in it may be and stay whole. */
  readonly name: number;
  readonly longestName: number;
  /** Whether cards have less padding, and stand closer. */
  readonly tight: boolean;
  /** Whether every other card stands a row lower, so that neighbours overlap. */
  readonly staggered: boolean;
}

export const ROOMY: Squeeze = {
  prose: 320,
  cap: Number.POSITIVE_INFINITY,
  name: 180,
  longestName: 400,
  tight: false,
  staggered: false,
};
const TIGHT: Squeeze = { ...ROOMY, prose: 130, name: 80, tight: true };

/** The squeezes that only wrap text. */
export const GENTLE_SQUEEZES: readonly Squeeze[] = [
  { ...ROOMY, prose: 240, name: 150 },
  { ...ROOMY, prose: 190, name: 120 },
  { ...ROOMY, prose: 160, name: 100 },
];

export const HARSH_SQUEEZES: readonly Squeeze[] = [
  { ...TIGHT, prose: 160, name: 100 },
  TIGHT,
  ...[220, 180, 150, 120, 90, 0].map((cap) => ({ ...TIGHT, cap })),
  { ...TIGHT, cap: 0, staggered: true },
  { ...TIGHT, cap: 0, name: 50, longestName: 0 },
  { ...TIGHT, cap: 0, name: 50, longestName: 0, staggered: true },
];
