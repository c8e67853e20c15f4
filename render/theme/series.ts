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

const STEPS = [100, 52, 50, 76, 26, 32, 74, 40, 62];

/**
 * Series 0 is the accent. The others alternate toward the foreground and the background, which makes them darker and
 * lighter shades on any theme, and drift in hue so that neighbours stay apart.
 */
export function seriesRecipe(index: number): SeriesRecipe {
  const even = index % 2 === 0;
  const step = index === 0 ? 0 : 1 + ((index - 1) % (STEPS.length - 1));
  const towardBackground = [1, 3, 5, 8].includes(step);
  return {
    drift: even ? '#a855f7' : '#14b8a6',
    driftPercent: index === 0 ? 0 : Math.min(48, 8 + 5 * index),
    percent: STEPS[step] ?? 100,
    into: towardBackground ? 'bg' : 'fg',
  };
}
