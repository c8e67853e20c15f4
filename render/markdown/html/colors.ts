// The colours of a page. Each is the CSS variable `--ip-NAME`.
import { type Hex, isDark, legible, mix } from '../../theme/color.ts';
import { checkColor, flatten } from '../../theme/css-color.ts';
import { DEFAULTS, type DiagramColors } from '../../theme/themes.ts';

/** What bars, dots and washes are painted in. Text in a hue is the same colour, darkened or lightened until it reads. */
const FILLS = {
  red: '#e5484d',
  green: '#2da160',
  yellow: '#e5a00d',
  blue: '#3b82f6',
  magenta: '#b05ce0',
  cyan: '#14a3b8',
  gray: '#858d99',
} as const satisfies Record<string, Hex>;

type PageHue = keyof typeof FILLS;

export const PAGE_HUES = Object.keys(FILLS) as PageHue[];

export type PageColors = Readonly<
  Record<'bg' | 'fg' | 'muted' | 'accent' | 'line' | 'surface' | 'border' | PageHue | `${PageHue}-fill`, Hex>
>;

/** The most of a hue, in percent, that the stylesheet puts behind text of any colour, and behind the page's own. */
export const WASH = { light: 15, strong: 30 };
/** WCAG's ratio for text, with a margin for rounding. */
const TEXT_CONTRAST = 4.6;
const LINE_CONTRAST = 3.2;

/** `color`, shifted as far as it must be to be read on the page, on a card and on a wash of any hue. */
export function legibleOnPage(color: Hex, { bg, surface }: Pick<PageColors, 'bg' | 'surface'>, wash = WASH.light): Hex {
  const grounds = [bg, surface, ...Object.values(FILLS).map((fill) => mix(fill, wash, surface))];
  return grounds.reduce((ink, ground) => legible(ink, ground, TEXT_CONTRAST), color);
}

/** Throws a `RenderError` for what is not a colour. */
export function pageColors(theme: Partial<DiagramColors>): PageColors {
  const given = (name: keyof DiagramColors, ground: Hex): Hex | undefined => {
    const value = theme[name] && checkColor(name, theme[name]).value;
    return value ? flatten(value, ground) : undefined;
  };
  const bg = given('bg', '#ffffff') ?? '#ffffff';
  const ink = given('fg', bg) ?? ((isDark(bg) ? '#fafafa' : DEFAULTS.fg) as Hex);
  const surface = mix(ink, isDark(bg) ? 4 : 3, bg);
  const text = (color: Hex): Hex => legibleOnPage(color, { bg, surface });
  const hues = PAGE_HUES.flatMap((hue) => [
    [hue, text(FILLS[hue])],
    [`${hue}-fill`, FILLS[hue]],
  ]);
  return {
    bg,
    surface,
    fg: legibleOnPage(ink, { bg, surface }, WASH.strong),
    muted: text(given('muted', bg) ?? mix(ink, 62, bg)),
    accent: text(given('accent', bg) ?? FILLS.blue),
    line: legible(given('line', bg) ?? mix(ink, 45, bg), surface, LINE_CONTRAST),
    border: mix(ink, isDark(bg) ? 16 : 14, bg),
    ...(Object.fromEntries(hues) as Record<PageHue | `${PageHue}-fill`, Hex>),
  };
}

/** The two looks of a page that names no theme. */
export const LIGHT: DiagramColors = { bg: '#ffffff', fg: '#1c2026', accent: '#2563eb' };
export const DARK: DiagramColors = { bg: '#111318', fg: '#e6e8ec', accent: '#6ea8fe' };
