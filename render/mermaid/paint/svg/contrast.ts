// Moves a colour toward black or white until it has a contrast ratio on a ground, both here and as CSS, so that the ratio
// still holds after a page has changed the variables. The two follow one formula, and `toward` is the one to read.
import { type Hex, hexOf, LINEAR_MIDDLE, linear, luminance, rgbOf } from '../../../theme/color.ts';

/** WCAG's least ratios, for text and for the lines that carry meaning. */
export const RATIO = { text: 4.5, line: 3 };
/** Aims a little high, since channels are rounded to eight bits. */
const MARGIN = 1.015;

const encoded = (share: number): number =>
  255 * (share <= 0.0031308 ? 12.92 * share : 1.055 * share ** (1 / 2.4) - 0.055);

/** Luminance mixes in proportion in linear light, so the share of black or white that is needed can be solved for. */
export function toward(color: Hex, ground: Hex, ratio: number): Hex {
  const [own, behind] = [luminance(color), luminance(ground)];
  const pole = behind < LINEAR_MIDDLE ? 1 : 0;
  const target = (behind + 0.05) * (ratio * MARGIN) ** (2 * pole - 1) - 0.05;
  if (pole === 1 ? own >= target : own <= target) return color;
  const share = Math.min(1, (target - own) / (pole - own));
  const moved = (channel: number): number => encoded(linear(channel) * (1 - share) + pole * share);
  const { r, g, b } = rgbOf(color);
  return hexOf({ r: moved(r), g: moved(g), b: moved(b) });
}

/** Declares an expression once, on the root element, and gives the `var()` that stands for it. */
export type Declare = (css: string) => string;

/** In a relative colour, 1 where the luminance `y` is that of a dark ground, and otherwise 0. */
const IS_DARK = `clamp(0,(${LINEAR_MIDDLE} - y)*1e6,1)`;

// `color-mix()` takes no computed percentage, but it weighs each colour by its alpha. Mixed at 99.9% with an alpha of
// odds / 999, a colour has those odds against an opaque one.
const weighted = (space: string, color: string, other: string): string =>
  `color(from color-mix(in ${space},${color} 99.9%,${other}) srgb r g b/1)`;

/** What `top`, which may be translucent, shows over `bottom`. */
export function overCss(top: string, bottom: string): string {
  return weighted('srgb', `color(from ${top} srgb r g b/calc(alpha/(1.001 - alpha)/999))`, bottom);
}

/** `toward`, for opaque colours. A relative colour reads only one origin, so the two luminances become its `x` and `y`. */
export function towardCss(color: string, ground: string, ratio: number, declare: Declare): string {
  const both = `color-mix(in xyz,color(from ${color} xyz calc(2*y) 0 0),color(from ${ground} xyz 0 calc(2*y) 0))`;
  const dark = declare(IS_DARK);
  const target = declare(`((y + .05)*pow(${(ratio * MARGIN).toFixed(3)},2*${dark} - 1) - .05)`);
  const odds = `(${target} - x)*(2*${dark} - 1)/max(1e-5,(${dark} - ${target})*(2*${dark} - 1))`;
  const pole = declare(`xyz calc(.9505*${dark}) ${dark} calc(1.089*${dark})/calc(${odds}/999)`);
  return weighted('xyz', `color(from ${both} ${pole})`, color);
}

/** Tells colours apart well enough, with a number that survives single precision. */
const DIGEST = { g: 3.7, b: 13.1 };

/** The colour in a variable as it is, unless it is unset, translucent or one of `known`; then `otherwise`. */
export function unlessKnownCss(variable: string, known: readonly Hex[], otherwise: string, declare: Declare): string {
  const digest = declare(`(r + g*${DIGEST.g} + b*${DIGEST.b})`);
  const distances = known
    .map(rgbOf)
    .map(({ r, g, b }) => `abs(${digest} - ${(r + g * DIGEST.g + b * DIGEST.b).toFixed(1)})`);
  const isOther = known.length > 0 ? `min(${distances.join()})*20 - 1,` : '';
  return weighted('srgb', `rgb(from var(${variable},#0000) r g b/min(${isOther}round(down,alpha)))`, otherwise);
}

/** `color` where `ground` is dark just if it is, and `otherwise` elsewhere. */
export function suitedCss(color: Hex, otherwise: string, ground: string, declare: Declare): string {
  const dark = declare(IS_DARK);
  const suits = luminance(color) < LINEAR_MIDDLE ? dark : `calc(1 - ${dark})`;
  // The mix has the ground's luminance as an alpha, and then the colour's own channels.
  const { r, g, b } = rgbOf(color);
  return weighted('srgb', `rgb(from color(from ${ground} xyz 0 0 0/${suits}) ${r} ${g} ${b})`, otherwise);
}
