import { type Rgb, rgbOf } from '../theme/color.ts';
import type { Ink, Palette } from '../theme/palette.ts';
import { hasScheme } from './address.ts';
import { bandColors, withoutBand } from './band.ts';
import type { Style } from './span.ts';

export type AnsiDepth = 'ansi16' | 'ansi256' | 'truecolor';

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

function nearest256({ r, g, b }: Rgb): number {
  const step = (value: number): number => (value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40));
  const level = (value: number): number => CUBE_LEVELS[step(value)] ?? 0;
  const gray = Math.max(0, Math.min(23, Math.round(((r + g + b) / 3 - 8) / 10)));
  const grayError = Math.hypot(...[r, g, b].map((value) => value - (8 + gray * 10)));
  const cubeError = Math.hypot(...[r, g, b].map((value) => value - level(value)));
  return grayError < cubeError ? 232 + gray : 16 + 36 * step(r) + 6 * step(g) + step(b);
}

/** By hue, since terminals differ too much in their sixteen colours for distance to mean anything. */
function nearest16({ r, g, b }: Rgb): number {
  const high = Math.max(r, g, b);
  const low = Math.min(r, g, b);
  // Black and white each vanish on some terminal; its own foreground never does.
  if (high - low < 48) return high > 80 && high < 176 ? 90 : 39;
  const bit = (value: number): number => (value - low > (high - low) / 2 ? 1 : 0);
  return 30 + bit(r) + 2 * bit(g) + 4 * bit(b);
}

function colorCode(ink: Ink, depth: AnsiDepth, layer: 38 | 48): string {
  const rgb = rgbOf(ink.hex);
  if (depth === 'ansi16') return String(ink.ansi16 ?? nearest16(rgb));
  return depth === 'ansi256' ? `${layer};5;${nearest256(rgb)}` : `${layer};2;${rgb.r};${rgb.g};${rgb.b}`;
}

function selectGraphics(given: Style, depth: AnsiDepth, palette: Palette): string {
  // The 256 colours hold no tint that is faint enough for a band.
  const band = depth === 'truecolor' ? bandColors(given, palette) : undefined;
  const style = band ? given : withoutBand(given);
  const codes: (string | number)[] = [];
  if (style.bold) codes.push(1);
  if (style.dim) codes.push(2);
  if (style.italic) codes.push(3);
  if (style.underline) codes.push(4);
  if (style.inverse || (style.tinted && depth === 'ansi16')) codes.push(7);
  if (style.strike) codes.push(9);
  const ink = palette.ink(style.color ?? 'text');
  if (band) {
    if (band.text) codes.push(colorCode(band.text, depth, 38));
    codes.push(colorCode(band.wash, depth, 48));
  } else if (ink && style.tinted && depth !== 'ansi16') {
    const { text, wash } = palette.tint(ink);
    codes.push(colorCode(text, depth, 38), colorCode(wash, depth, 48));
  } else if (ink) {
    codes.push(colorCode(style.washed && depth !== 'ansi16' ? palette.tint(ink).wash : ink, depth, 38));
  }
  return codes.join(';');
}

/** Only printable ASCII may stand inside the hyperlink sequence. */
function linkTarget(address: string): string {
  const percent = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return address.replace(/[^!-~]+/g, (run) => Array.from(new TextEncoder().encode(run), percent).join(''));
}

/** Returns what wraps a text in the escape codes of its style. Each span resets, so any line stands alone. */
export function ansiWriter(depth: AnsiDepth, palette: Palette): (text: string, style: Style) => string {
  const known = new Map<Style, string>();
  return (text, style) => {
    const codes = known.get(style) ?? selectGraphics(style, depth, palette);
    known.set(style, codes);
    const painted = codes ? `\u001b[${codes}m${text}\u001b[0m` : text;
    // A relative address means nothing to a terminal.
    return style.link && hasScheme(style.link)
      ? `\u001b]8;;${linkTarget(style.link)}\u001b\\${painted}\u001b]8;;\u001b\\`
      : painted;
  };
}
