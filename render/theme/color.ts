export type Hex = `#${string}`;

export interface Rgb {
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

/** Takes `#rrggbb`; `parseColor` turns other notations into that. */
export function rgbOf(hex: Hex): Rgb {
  const value = Number.parseInt(hex.slice(1, 7), 16);
  return { r: value >> 16, g: (value >> 8) & 255, b: value & 255 };
}

export function hexOf({ r, g, b }: Rgb): Hex {
  return `#${((Math.round(r) << 16) | (Math.round(g) << 8) | Math.round(b)).toString(16).padStart(6, '0')}`;
}

/** The same as CSS `color-mix(in srgb, color percent%, into)`. */
export function mix(color: Hex, percent: number, into: Hex): Hex {
  const a = rgbOf(color);
  const b = rgbOf(into);
  const channel = (name: keyof Rgb): number => (a[name] * percent + b[name] * (100 - percent)) / 100;
  return hexOf({ r: channel('r'), g: channel('g'), b: channel('b') });
}

/** A channel as a share of full light. */
export function linear(channel: number): number {
  return channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
}

export function luminance(hex: Hex): number {
  const { r, g, b } = rgbOf(hex);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** The luminance on which black and white show equally well. */
export const LINEAR_MIDDLE = 0.1791;

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(a: Hex, b: Hex): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export function isDark(hex: Hex): boolean {
  return luminance(hex) < LINEAR_MIDDLE;
}

/** `color`, moved toward black or white just far enough to reach a contrast ratio against `ground`. */
export function legible(color: Hex, ground: Hex, ratio: number): Hex {
  const pole = isDark(ground) ? '#ffffff' : '#000000';
  for (let percent = 100; percent > 0; percent -= 5) {
    const candidate = mix(color, percent, pole);
    if (contrast(candidate, ground) >= ratio) return candidate;
  }
  return pole;
}

/** Whether a colour is more than a grey. */
export function hasHue(color: Hex): boolean {
  const { r, g, b } = rgbOf(color);
  return Math.max(r, g, b) - Math.min(r, g, b) > 40;
}
