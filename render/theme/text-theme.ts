import { RenderError } from '../diagnostics/diagnostic.ts';
import { nearestNames } from '../diagnostics/nearest.ts';
import { legible, mix } from './color.ts';
import { checkColor, flatten } from './css-color.ts';
import { DEFAULT_INKS, DEFAULT_PALETTE, HUES, type Ink, type Palette, paletteOf } from './palette.ts';
import { type DiagramColors, THEMES } from './themes.ts';

/** Colours for text output. Any entry of `THEMES` is one too. */
export interface AsciiTheme {
  /** Labels. */
  fg: string;
  /** Boxes and frames. */
  border: string;
  /** Edges. */
  line: string;
  /** Arrowheads. */
  arrow: string;
  accent?: string;
  /** The background that the colours are meant for. It is not painted. */
  bg?: string;
  /** Where an edge turns; `line` by default. */
  corner?: string;
  /** Where an edge meets a box or another edge; `border` by default. */
  junction?: string;
}

export type TextTheme = { [Key in keyof (AsciiTheme & DiagramColors)]?: string | undefined };

export function unknownTheme(name: string, names: Iterable<string>): RenderError {
  const nearest = nearestNames(name, names, 3).join(', ');
  return new RenderError('unknown-theme', `There is no theme ${JSON.stringify(name)}. The nearest are ${nearest}.`);
}

function builtInTheme(name: string): DiagramColors {
  const colors = Object.hasOwn(THEMES, name) ? THEMES[name] : undefined;
  if (!colors) throw unknownTheme(name, Object.keys(THEMES));
  return colors;
}

/** The palette for a theme, given by its colours or by a name in `THEMES`. */
export function textPalette(given: TextTheme | string | undefined): Palette {
  if (given === undefined) return DEFAULT_PALETTE;
  const theme: TextTheme = typeof given === 'string' ? builtInTheme(given) : given;
  const ground = theme.bg === undefined ? undefined : checkColor('bg', theme.bg).value?.hex;
  const own = (key: keyof TextTheme): Ink | undefined => {
    const color = theme[key];
    if (color === undefined) return undefined;
    const { css, value } = checkColor(key, color);
    return value ? { hex: flatten(value, ground ?? '#808080') } : { hex: '#808080', css };
  };
  const text = own('fg');
  const shade = (percent: number): Ink | undefined => text && ground && { hex: mix(text.hex, percent, ground) };
  // A shade that suits a hairline in SVG can be too faint for a glyph.
  const firm = (ink: Ink | undefined, ratio: number): Ink | undefined =>
    ink && ground && !ink.css ? { ...ink, hex: legible(ink.hex, ground, ratio) } : ink;
  const line = firm(own('line') ?? shade(50), 2) ?? DEFAULT_INKS.line;
  const border = firm(own('border') ?? shade(45), 2) ?? DEFAULT_INKS.border;
  const inks = {
    ...DEFAULT_INKS,
    text,
    muted: firm(own('muted') ?? shade(60), 3) ?? DEFAULT_INKS.muted,
    line,
    border,
    corner: own('corner') ?? line,
    junction: own('junction') ?? border,
    arrow: own('arrow') ?? own('accent') ?? shade(85) ?? DEFAULT_INKS.arrow,
    accent: own('accent') ?? DEFAULT_INKS.accent,
  };
  for (const hue of HUES) inks[hue] = firm(inks[hue], 4.5) ?? text;
  return paletteOf(inks, ground);
}
