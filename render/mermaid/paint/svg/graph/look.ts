import { styled } from '../../../../text/span.ts';
import { contrast, hasHue } from '../../../../theme/color.ts';
import type { ParsedColor } from '../../../../theme/css-color.ts';
import type { Look } from '../../../graph/model.ts';
import type { Label } from '../../../source/label.ts';
import { RATIO } from '../contrast.ts';
import { inkOn, type Paint, tint } from '../paint.ts';
import type { Finish, Sheet } from '../sheet.ts';

/** How to paint a node, a frame or an edge, and the text on it. */
export interface Appearance {
  readonly finish: Finish;
  /** What lies behind the text. */
  readonly ground: Paint;
  readonly text: Paint;
  /** For text of lesser rank. */
  readonly secondary: Paint;
}

/** The least contrast of an outline, which has to be visible but carries no meaning. */
const OUTLINE_RATIO = 1.6;

export function paintOf({ hex, alpha }: ParsedColor): Paint | undefined {
  return alpha === 0 ? undefined : alpha === 1 ? hex : tint(hex, Math.round(alpha * 100));
}

/** An author's text colour. A hue is worth keeping, but black or white on the wrong ground only meant "plain text". */
export function chosenInk(color: ParsedColor | undefined, ground: Paint, sheet: Sheet): Paint | undefined {
  if (!color || color.alpha === 0) return undefined;
  const chosen = color.alpha === 1 ? color.hex : tint(color.hex, Math.round(color.alpha * 100), ground);
  return hasHue(color.hex) || contrast(sheet.hex(chosen), sheet.hex(ground)) >= RATIO.text ? chosen : undefined;
}

/** An outline with no fill beside it must show on the background. */
function strokeOf({ stroke, fill }: Look, base: Finish): Paint | undefined {
  const filled = fill && paintOf(fill);
  if (!stroke) return filled && base.stroke ? tint(inkOn(filled), 50, filled) : base.stroke;
  return filled || stroke.alpha < 1 ? paintOf(stroke) : { paint: stroke.hex, ground: 'bg', ratio: OUTLINE_RATIO };
}

/** Lays an author's look over the finish that the thing has by default. `behind` shows where it has no fill. */
export function appearanceOf(look: Look | undefined, base: Finish, sheet: Sheet, behind: Paint = 'bg'): Appearance {
  if (!look) return { finish: base, ground: base.fill ?? behind, text: 'fg', secondary: 'subtext' };
  const finish = {
    fill: look.fill ? paintOf(look.fill) : base.fill,
    stroke: strokeOf(look, base),
    strokeWidth: look.strokeWidth ?? base.strokeWidth,
    dash: look.dash ? look.dash.join(' ') || undefined : base.dash,
  };
  const ground = finish.fill ?? behind;
  const ink = chosenInk(look.color, ground, sheet) ?? (look.fill && finish.fill ? inkOn(ground) : undefined);
  return { finish, ground, text: ink ?? 'fg', secondary: ink ? tint(ink, 78, ground) : 'subtext' };
}

/** The label in the weight and slant that a look asks for. */
export function emphasized(label: Label, look: Look | undefined): Label {
  const { bold, italic } = look ?? {};
  return bold || italic ? label.map((line) => styled(line, { bold, italic })) : label;
}
