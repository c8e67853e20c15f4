import { styled } from '../../../../text/span.ts';
import { contrast, type Hex, isDark, legible, mix, rgbOf } from '../../../../theme/color.ts';
import { flatten, type ParsedColor } from '../../../../theme/css-color.ts';
import type { Look } from '../../../graph/model.ts';
import type { Label } from '../../../source/label.ts';
import { type Paint, tint } from '../paint.ts';
import type { Finish, Sheet } from '../sheet.ts';

/** How to paint a node, a frame or an edge, and the text on it. */
export interface Appearance {
  readonly finish: Finish;
  readonly text: Paint;
  /** For text of lesser rank. */
  readonly secondary: Paint;
}

const TEXT_CONTRAST = 4.5;
/** An author's own text colour is left alone down to this contrast. */
const CHOSEN_CONTRAST = 3;
const LINE_CONTRAST = 1.6;

function paintOf({ hex, alpha }: ParsedColor): Paint | undefined {
  return alpha === 0 ? undefined : alpha === 1 ? hex : tint(hex, Math.round(alpha * 100));
}

function hasHue(color: Hex): boolean {
  const { r, g, b } = rgbOf(color);
  return Math.max(r, g, b) - Math.min(r, g, b) > 40;
}

/** Near black or near white, with a trace of the ground's hue. */
function inkOn(ground: Hex): Hex {
  return legible(isDark(ground) ? mix(ground, 4, '#ffffff') : mix(ground, 15, '#000000'), ground, TEXT_CONTRAST);
}

/** An opaque fill stays as it is when the theme switches, so the text on it must stay too. */
function ownInk({ fill, color }: Look, ground: Hex, sheet: Sheet): Hex | undefined {
  if (color) {
    const chosen = flatten(color, ground);
    if (contrast(chosen, ground) >= CHOSEN_CONTRAST) return chosen;
    // A hue is worth keeping. Black or white on the wrong ground only meant "plain text".
    if (hasHue(chosen)) return legible(chosen, ground, TEXT_CONTRAST);
  }
  const hidesTheme = fill && fill.alpha > 0 && (fill.alpha === 1 || contrast(sheet.hex('fg'), ground) < TEXT_CONTRAST);
  return hidesTheme ? inkOn(ground) : undefined;
}

/** A line with no fill beside it must show on the background. */
function strokeOf({ stroke, fill }: Look, base: Finish, sheet: Sheet): Paint | undefined {
  const filled = fill && paintOf(fill);
  if (!stroke) return filled && base.stroke ? tint(inkOn(sheet.hex(filled)), 22, filled) : base.stroke;
  return filled || stroke.alpha < 1 ? paintOf(stroke) : legible(stroke.hex, sheet.hex('bg'), LINE_CONTRAST);
}

/** Lays an author's look over the finish that the thing has by default. */
export function appearanceOf(look: Look | undefined, base: Finish, sheet: Sheet): Appearance {
  if (!look) return { finish: base, text: 'fg', secondary: 'subtext' };
  const finish = {
    fill: look.fill ? paintOf(look.fill) : base.fill,
    stroke: strokeOf(look, base, sheet),
    strokeWidth: look.strokeWidth ?? base.strokeWidth,
    dash: look.dash ? look.dash.join(' ') || undefined : base.dash,
  };
  const ground = sheet.hex(finish.fill ?? 'bg');
  const ink = ownInk(look, ground, sheet);
  if (!ink) return { finish, text: 'fg', secondary: 'subtext' };
  return { finish, text: ink, secondary: legible(mix(ink, 75, ground), ground, TEXT_CONTRAST) };
}

/** The label in the weight and slant that a look asks for. */
export function emphasized(label: Label, look: Look | undefined): Label {
  const { bold, italic } = look ?? {};
  return bold || italic ? label.map((line) => styled(line, { bold, italic })) : label;
}
