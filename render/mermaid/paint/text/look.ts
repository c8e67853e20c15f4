import type { Style } from '../../../text/span.ts';
import { rgbOf } from '../../../theme/color.ts';
import type { Role } from '../../../theme/palette.ts';
import type { Look } from '../../graph/model.ts';

const ROLE_STYLES = new Map<Role, Style>();

/** One object for each role, so that neighbouring cells merge into one span. */
export function roleStyle(color: Role): Style {
  if (!ROLE_STYLES.has(color)) ROLE_STYLES.set(color, { color });
  return ROLE_STYLES.get(color) as Style;
}

/** Cells cannot be filled, so an author's colour goes to the outline. Greys carry no meaning there and are left. */
export function outlineStyle(look: Look | undefined, role: Role): Style {
  for (const color of [look?.stroke, look?.fill]) {
    if (!color || color.alpha === 0) continue;
    const { r, g, b } = rgbOf(color.hex);
    if (Math.max(r, g, b) - Math.min(r, g, b) > 16) return { color: color.hex };
  }
  return roleStyle(role);
}
