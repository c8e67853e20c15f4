import { type Hex, mix } from '../../../theme/color.ts';
import { flatten } from '../../../theme/css-color.ts';
import { CHART_ACCENT, seriesRecipe } from '../../../theme/series.ts';
import { DEFAULTS } from '../../../theme/themes.ts';
import type { ColorOption, SvgOptions } from './options.ts';

/** Each shade: the percentage of the foreground mixed into the background, and the option that replaces it. */
const SHADES = {
  secondary: [60, 'muted'],
  label: [40, 'muted'],
  faint: [25],
  line: [50, 'line'],
  arrow: [85, 'accent'],
  surface: [3, 'surface'],
  header: [5],
  inner: [12],
  border: [20, 'border'],
} as const satisfies Record<string, readonly [number, ColorOption?]>;

export interface Mix {
  readonly of: Paint;
  readonly percent: number;
  readonly into: Paint;
}

/** A recipe for a colour. `accent` is blue where the theme has none; `arrow` then falls back to a shade. */
export type Paint = 'fg' | 'bg' | 'accent' | 'subtext' | keyof typeof SHADES | Hex | Mix | { readonly series: number };

export function tint(of: Paint, percent: number, into: Paint = 'bg'): Mix {
  return { of, percent, into };
}

/** A paint in both forms: worked out, for any viewer, and as CSS that follows the variables in a browser. */
export interface Resolved {
  readonly hex: Hex;
  readonly css: string;
}

export function seriesPaint(index: number): Paint {
  const { drift, driftPercent, percent, into } = seriesRecipe(index);
  return index === 0 ? 'accent' : tint(tint(drift, driftPercent, 'accent'), percent, into);
}

/** How much of the foreground is added to a theme's `muted` in `subtext`. */
const SUBTEXT_LIFT = 36;

/** Secondary text that has to be read. It is `secondary` in two colours, and firmer than a theme's `muted`. */
function subtext(colors: SvgOptions['colors']): Resolved {
  const [percent] = SHADES.secondary;
  const fallback = resolvePaint(tint('fg', (100 * (percent - SUBTEXT_LIFT)) / (100 - SUBTEXT_LIFT)), colors);
  return {
    hex: resolvePaint(colors.muted?.value ? tint('fg', SUBTEXT_LIFT, 'secondary') : 'secondary', colors).hex,
    css: `color-mix(in srgb,${resolvePaint('fg', colors).css} ${SUBTEXT_LIFT}%,var(--muted,${fallback.css}))`,
  };
}

export function resolvePaint(paint: Paint, colors: SvgOptions['colors']): Resolved {
  const variable = (name: ColorOption, fallback: Resolved): Resolved => {
    const value = colors[name]?.value;
    const ground = name === 'bg' || !value || value.alpha === 1 ? fallback.hex : resolvePaint('bg', colors).hex;
    return { hex: value ? flatten(value, ground) : fallback.hex, css: `var(--${name},${fallback.css})` };
  };
  const literal = (hex: string): Resolved => ({ hex: hex.toLowerCase() as Hex, css: hex });
  if (typeof paint === 'object') {
    if ('series' in paint) {
      return { hex: resolvePaint(seriesPaint(paint.series), colors).hex, css: `var(--xychart-color-${paint.series})` };
    }
    const of = resolvePaint(paint.of, colors);
    const into = resolvePaint(paint.into, colors);
    return {
      hex: mix(of.hex, paint.percent, into.hex),
      css: `color-mix(in srgb,${of.css} ${paint.percent}%,${into.css})`,
    };
  }
  if (paint === 'fg' || paint === 'bg') return variable(paint, literal(DEFAULTS[paint]));
  if (paint === 'accent') return variable(paint, literal(CHART_ACCENT));
  if (paint === 'subtext') return subtext(colors);
  if (paint.startsWith('#')) return literal(paint);
  const [percent, option]: readonly [number, ColorOption?] = SHADES[paint as keyof typeof SHADES];
  const shade = resolvePaint(tint('fg', percent), colors);
  return option ? variable(option, shade) : shade;
}
