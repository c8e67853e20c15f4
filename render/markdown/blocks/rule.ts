import { type Line, span } from '../../text/span.ts';
import type { Context } from '../text/context.ts';

export function drawRule({ glyphs, width }: Context): Line[] {
  return [[span(glyphs.rule.repeat(width), { color: 'border' })]];
}
