// Recipes for colours. Drawing code names a role or a mix, and `Mixer` works out what it is in a theme.
import type { Hex } from '../../../theme/color.ts';
import { seriesRecipe } from '../../../theme/series.ts';
import { RATIO } from './contrast.ts';
import type { ColorOption } from './options.ts';

/** Each shade: the percentage of the foreground mixed into the background, and the option that replaces it. */
export const SHADES = {
  secondary: [60, 'muted'],
  label: [82, 'muted'],
  faint: [25],
  line: [72, 'line'],
  arrow: [85, 'accent'],
  surface: [3, 'surface'],
  header: [5],
  inner: [12],
  border: [55, 'border'],
} as const satisfies Record<string, readonly [number, ColorOption?]>;

export interface Mix {
  readonly of: Paint;
  readonly percent: number;
  readonly into: Paint;
}

export interface Contrasted {
  readonly paint: Paint;
  /** Absent for the background, or a light tint of it. */
  readonly ground: Paint | undefined;
  readonly ratio: number;
}

/** An author's fill where it is as light or as dark as the background, and `otherwise` in the opposite kind of theme. */
export interface Suited {
  readonly fill: Hex;
  readonly otherwise: Paint;
}

/**
 * `accent` is blue where the theme has none; `arrow` then falls back to a shade. Used by themselves, `line` and `arrow`
 * always show on the background and its light tints.
 */
export type Paint =
  | 'fg'
  | 'bg'
  | 'accent'
  | 'subtext'
  | keyof typeof SHADES
  | Hex
  | Mix
  | Contrasted
  | Suited
  | { readonly series: number };

export function tint(of: Paint, percent: number, into: Paint = 'bg'): Mix {
  return { of, percent, into };
}

/** A paint for a line or a head that carries meaning, strengthened where it would not reach 3 to 1 on its ground. */
export function visible(paint: Paint, ground?: Paint): Contrasted {
  return { paint, ground, ratio: RATIO.line };
}

/** The same for text, at 4.5 to 1. `Sheet.text` does this to whatever paint it is given. */
export function readable(paint: Paint, ground?: Paint): Contrasted {
  return { paint, ground, ratio: RATIO.text };
}

/** Black or white, whichever shows better on a ground: no colour reaches a greater ratio. */
function poleOn(ground: Paint): Contrasted {
  return { paint: ground, ground, ratio: 21 };
}

/** For text on a strong fill: near black or near white, with a trace of the fill's hue. */
export function inkOn(ground: Paint): Mix {
  return tint(poleOn(ground), 90, ground);
}

/** The worst case for contrast among washes of this strength: that of black or of white. */
export function deepestWash(percent: number): Mix {
  return tint(poleOn('bg'), percent);
}

/** Notes are told from what they are about by the colour of a sticky note. */
const AMBER = '#f0b400';
export const NOTE_FINISH = { fill: tint(AMBER, 16), stroke: tint(AMBER, 65, 'faint') };

export function seriesPaint(index: number): Paint {
  const { drift, driftPercent, percent, into } = seriesRecipe(index);
  return index === 0 ? 'accent' : tint(tint(drift, driftPercent, 'accent'), percent, into);
}
