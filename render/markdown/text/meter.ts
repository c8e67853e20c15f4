import { bar } from '../../text/bar.ts';
import { type Line, span } from '../../text/span.ts';
import type { Color } from '../../theme/palette.ts';
import type { Context } from './context.ts';

/** A track `width` cells long, filled to `ratio`. It looks full only when it is. */
export function meter(ratio: number, width: number, color: Color, { ascii, glyphs }: Context): Line {
  const filled = bar(ratio >= 1 ? width : Math.min(ratio * width, width - 1), ascii);
  return [span(filled, { color }), span(glyphs.track.repeat(width - filled.length), { color: 'border' })];
}
