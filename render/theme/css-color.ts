import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { RenderError } from '../diagnostics/diagnostic.ts';
import { type Hex, hexOf, mix } from './color.ts';

// The plugin's types describe its CommonJS build, while the ES module is what loads.
extend([names as unknown as Parameters<typeof extend>[0][number]]);

export interface ParsedColor {
  readonly hex: Hex;
  /** From 0 to 1. */
  readonly alpha: number;
}

/** Reads hex, `rgb()`, `hsl()` and named colours. */
export function parseColor(text: string): ParsedColor | undefined {
  const color = colord(text.trim());
  return color.isValid() ? { hex: hexOf(color.toRgb()), alpha: color.alpha() } : undefined;
}

/** The colour as it shows on `ground`. */
export function flatten({ hex, alpha }: ParsedColor, ground: Hex): Hex {
  return alpha === 1 ? hex : mix(hex, alpha * 100, ground);
}

/** The same hue at a middle lightness. A thin wash of it shows on any ground and leaves the text over it legible. */
export function midtone(hex: Hex): Hex {
  return hexOf(colord({ ...colord(hex).toHsl(), l: 55 }).toRgb());
}

const COLOR_FUNCTION = /^(?:var|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|calc)$/i;

/** A colour that only a browser can work out. It can neither end its declaration nor fetch anything. */
function isLiveColor(text: string): boolean {
  if (/^currentcolor$/i.test(text)) return true;
  if (text.length > 200 || !/^[a-z-]+\([\w\s#%.,/()+-]*\)$/i.test(text)) return false;
  const calls = Array.from(text.matchAll(/([\w-]*)\(/g), (call) => call[1] ?? '');
  return calls.length === text.split(')').length - 1 && calls.every((name) => COLOR_FUNCTION.test(name));
}

export interface CheckedColor {
  /** Safe in a style sheet or an attribute. */
  readonly css: string;
  /** Absent where only a browser knows the value, as for `var(--x)` without a fallback. */
  readonly value: ParsedColor | undefined;
}

/** Checks a colour given as the option `name`. */
export function checkColor(name: string, given: string): CheckedColor {
  const css = String(given).trim();
  const value = parseColor(css);
  if (value) return { css, value };
  if (isLiveColor(css)) return { css, value: parseColor(/^var\([^,]*,(.*)\)$/.exec(css)?.[1] ?? '') };
  const wanted = 'a colour such as #1a1b26, rgb(26 27 38), navy or var(--name)';
  throw new RenderError('bad-option', `${name} must be ${wanted}, not ${JSON.stringify(css.slice(0, 60))}.`);
}
