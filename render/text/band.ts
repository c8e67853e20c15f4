import { legible, mix } from '../theme/color.ts';
import type { Ink, Palette } from '../theme/palette.ts';
import type { Style } from './span.ts';

/** How much of its hue a band has, and a marked word on it, in percent. */
const BAND = 14;
const MARK = 38;
const LEAST_CONTRAST = 4.5;

/** The colours of text on a band. There are none where the background is unknown, since no band suits both dark and light. */
export function bandColors(style: Style, palette: Palette): { text: Ink | undefined; wash: Ink } | undefined {
  const hue = style.band && palette.ink(style.band);
  if (!hue || !palette.ground) return undefined;
  const wash = mix(hue.hex, style.marked ? MARK : BAND, palette.ground);
  const ink = palette.ink(style.color ?? 'text');
  return { text: ink && { hex: legible(ink.hex, wash, LEAST_CONTRAST) }, wash: { hex: wash } };
}

/** What stands in for a band's mark where no band can be drawn: inverse video in its hue. */
export function withoutBand(style: Style): Style {
  return style.band && style.marked ? { ...style, color: style.band, inverse: true } : style;
}
