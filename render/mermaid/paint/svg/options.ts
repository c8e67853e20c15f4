import { RenderError } from '../../../diagnostics/diagnostic.ts';
import { checkRange, PICTURE_WIDTHS } from '../../../diagnostics/limits.ts';
import { isDark } from '../../../theme/color.ts';
import { type CheckedColor, checkColor } from '../../../theme/css-color.ts';
import { DEFAULTS, type DiagramColors } from '../../../theme/themes.ts';

export interface RenderOptions extends Partial<DiagramColors> {
  /** A font family. It is named, never fetched. Default `Inter`. */
  font?: string | undefined;
  /** Leave the background unpainted. */
  transparent?: boolean | undefined;
  /** The most pixels that the picture may be wide. Labels wrap, ranks fold and a sideways diagram turns to fit. */
  maxWidth?: number | undefined;
  /** Pixels around the picture. Default 40, or as little as 12 at the sides where `maxWidth` needs the room. */
  padding?: number | undefined;
  /** Pixels between nodes of one rank. Default 24. */
  nodeSpacing?: number | undefined;
  /** Pixels between ranks. Default 40. */
  layerSpacing?: number | undefined;
  /** Pixels between parts of a graph that no edge joins. Default 24. */
  componentSpacing?: number | undefined;
  /** How hard to try for fewer crossings, from 1 to 7. Default 3. */
  thoroughness?: number | undefined;
  /** Show values on hover in XY charts. */
  interactive?: boolean | undefined;
}

export const COLOR_OPTIONS = ['bg', 'fg', 'line', 'accent', 'muted', 'surface', 'border'] as const;

export type ColorOption = (typeof COLOR_OPTIONS)[number];

export interface SvgOptions {
  readonly colors: Readonly<Partial<Record<ColorOption, CheckedColor>>>;
  readonly fontFamilies: readonly string[];
  readonly transparent: boolean;
  readonly maxWidth: number | undefined;
  readonly padding: number;
  /** What the padding at the sides may shrink to. */
  readonly leastPadding: number;
  readonly nodeSpacing: number;
  readonly layerSpacing: number;
  readonly componentSpacing: number;
  readonly thoroughness: number;
  readonly interactive: boolean;
}

const MAX_SPACING = 1000;
const PADDING = { usual: 40, least: 12 };
const DARK_GROUND = '#18181B';

function fontFamilies(font: string): string[] {
  const families = String(font)
    .split(',')
    .map((family) => family.trim().replace(/^(["'])(.*)\1$/, '$2'));
  if (families.every((family) => /^[\w .\u00c0-\ud7ff-]{1,80}$/.test(family))) return families;
  throw new RenderError(
    'bad-option',
    `font must be a family name such as Inter, not ${JSON.stringify(String(font).slice(0, 60))}.`,
  );
}

export function resolveOptions(options: RenderOptions): SvgOptions {
  const given = { ...options, bg: options.bg || DEFAULTS.bg, fg: options.fg || DEFAULTS.fg };
  const colors: Partial<Record<ColorOption, CheckedColor>> = {};
  for (const name of COLOR_OPTIONS) {
    const color = given[name];
    if (color) colors[name] = checkColor(name, color);
  }
  // Shades are mixed into the background, so a clear one is replaced by what the foreground suits, and left unpainted.
  const clear = colors.bg?.value?.alpha === 0;
  if (clear) colors.bg = checkColor('bg', isDark(colors.fg?.value?.hex ?? '#000000') ? DEFAULTS.bg : DARK_GROUND);
  const padding = checkRange('padding', options.padding ?? PADDING.usual, 0, MAX_SPACING);
  const { least, most } = PICTURE_WIDTHS;
  const maxWidth =
    options.maxWidth === undefined ? undefined : Math.floor(checkRange('maxWidth', options.maxWidth, least, most));
  return {
    colors,
    fontFamilies: fontFamilies(options.font || 'Inter'),
    transparent: clear || (options.transparent ?? false),
    maxWidth,
    padding,
    leastPadding: maxWidth === undefined ? padding : Math.min(options.padding ?? PADDING.least, maxWidth / 4),
    nodeSpacing: checkRange('nodeSpacing', options.nodeSpacing ?? 24, 0, MAX_SPACING),
    layerSpacing: checkRange('layerSpacing', options.layerSpacing ?? 40, 0, MAX_SPACING),
    componentSpacing: checkRange('componentSpacing', options.componentSpacing ?? 24, 0, MAX_SPACING),
    thoroughness: Math.round(checkRange('thoroughness', options.thoroughness ?? 3, 1, 7)),
    interactive: options.interactive ?? false,
  };
}
