import type { Line } from '../../text/span.ts';
import { wrapAll } from '../../text/wrap.ts';
import type { Prose } from '../document.ts';
import type { Context } from '../text/context.ts';

export function drawParagraph(prose: Prose, { inline, width, measure }: Context): Line[] {
  return wrapAll(inline(prose), width, measure);
}
