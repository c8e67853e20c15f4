import { type Hex, isDark, legible, mix } from './color.ts';
import { seriesRecipe } from './series.ts';

export const HUES = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white', 'gray'] as const;

/** A colour that an author can name. */
export type Hue = (typeof HUES)[number];

/** What a piece of a drawing is. The palette says how that looks. */
export type Role = 'text' | 'muted' | 'border' | 'line' | 'arrow' | 'corner' | 'junction' | 'accent';

export type Color = Role | Hue | `series-${number}` | Hex;

export interface Ink {
  readonly hex: Hex;
  /** The SGR code among the sixteen colours, where the nearest hue would be a poor choice. */
  readonly ansi16?: number;
  /** The value for HTML, where it is a variable or the like. */
  readonly css?: string;
}

export interface Palette {
  /** `undefined` means the terminal's own foreground. */
  ink(color: Color): Ink | undefined;
  /** The text and ground of a badge. Both are set, so the pair is legible on any terminal. */
  tint(ink: Ink): { readonly text: Ink; readonly wash: Ink };
  /** The background that the colours were chosen for, if that is known. */
  readonly ground?: Hex | undefined;
}

export type Inks = Readonly<Record<Role | Hue, Ink | undefined>>;

/** Mid-tones, each with a contrast above 3.5 against both black and white. */
const gray: Ink = { hex: '#7d8590', ansi16: 90 };
const blue: Ink = { hex: '#3b82f6', ansi16: 34 };
export const DEFAULT_INKS: Inks = {
  text: undefined,
  muted: gray,
  border: gray,
  line: gray,
  corner: gray,
  junction: gray,
  arrow: blue,
  accent: blue,
  red: { hex: '#e5484d', ansi16: 31 },
  green: { hex: '#2c974b', ansi16: 32 },
  yellow: { hex: '#b07d06', ansi16: 33 },
  blue,
  magenta: { hex: '#b558d6', ansi16: 35 },
  cyan: { hex: '#1292a5', ansi16: 36 },
  white: undefined,
  gray,
};

const SERIES_16 = [34, 36, 35, 32, 33, 31];
const UNKNOWN_GROUND: Hex = '#16181d';

/** `ground` is the background that the inks were chosen for, if that is known. */
export function paletteOf(inks: Inks, ground?: Hex): Palette {
  const seriesInk = (index: number): Ink => {
    const accent = inks.accent ?? blue;
    if (index === 0) return accent;
    const { drift, driftPercent, percent, into } = seriesRecipe(index);
    const hue = mix(drift, Math.min(100, driftPercent * 1.5), accent.hex);
    // With no known ground, a shade must stay near the middle to show on both dark and light.
    const pole = (into === 'fg') === isDark(ground ?? UNKNOWN_GROUND) ? '#ffffff' : '#000000';
    const hex = mix(hue, 100 - (100 - percent) / (ground ? 1.5 : 3), pole);
    return { hex, ansi16: SERIES_16[index % SERIES_16.length] ?? 34 };
  };
  return {
    ground,
    ink(color) {
      if (color.startsWith('#')) return { hex: legibleOn(color as Hex, ground) };
      if (color.startsWith('series-')) return seriesInk(Number(color.slice('series-'.length)));
      return inks[color as Role | Hue];
    },
    tint({ hex }) {
      const wash = mix(hex, 22, ground ?? UNKNOWN_GROUND);
      return { text: { hex: legible(hex, wash, 5.5) }, wash: { hex: wash } };
    },
  };
}

/** An author's or a highlighter's colour, kept where it can be read and shifted where it cannot. */
function legibleOn(color: Hex, ground: Hex | undefined): Hex {
  return ground ? legible(color, ground, 2) : legible(legible(color, '#000000', 3.5), '#ffffff', 3);
}

export const DEFAULT_PALETTE: Palette = paletteOf(DEFAULT_INKS);
