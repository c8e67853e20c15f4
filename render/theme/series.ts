import type { Hex } from './color.ts';

/** Stands in for the accent in charts, where a theme has none. */
export const CHART_ACCENT: Hex = '#3b82f6';

/** How a chart series is mixed: a little `drift` into the accent, then `percent` of that into a theme colour. */
export interface SeriesRecipe {
  readonly drift: Hex;
  readonly driftPercent: number;
  readonly percent: number;
  readonly into: 'fg' | 'bg';
}

const TEAL: Hex = '#14b8a6';
const VIOLET: Hex = '#c13ff0';
const INDIGO: Hex = '#4f46e5';
const ROSE: Hex = '#ec4899';

/** Each differs from the one before in hue and in lightness, and keeps off the background in every built-in theme. */
const RECIPES: readonly (readonly [drift: Hex, driftPercent: number, percent: number, into: 'fg' | 'bg'])[] = [
  [TEAL, 60, 80, 'bg'],
  [ROSE, 50, 60, 'fg'],
  [INDIGO, 15, 44, 'bg'],
  [TEAL, 45, 25, 'fg'],
  [VIOLET, 75, 68, 'bg'],
  [INDIGO, 70, 90, 'bg'],
  [ROSE, 80, 88, 'bg'],
  [TEAL, 85, 42, 'bg'],
  [TEAL, 90, 75, 'fg'],
  [ROSE, 65, 45, 'bg'],
  [VIOLET, 80, 85, 'fg'],
];

/**
 * Series 0 is the accent. The others lean toward the foreground or the background, which makes them darker and lighter
 * shades on any theme, and drift in hue, the later ones further, so that they stay apart.
 */
export function seriesRecipe(index: number): SeriesRecipe {
  const [drift, driftPercent, percent, into] = RECIPES[(index - 1) % RECIPES.length] ?? [TEAL, 0, 100, 'fg'];
  return { drift, driftPercent, percent, into };
}
