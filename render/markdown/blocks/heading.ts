import { type Line, span, widest } from '../../text/span.ts';
import type { Heading } from '../document.ts';
import type { Context } from '../text/context.ts';
import { fitted, hang } from '../text/frame.ts';

/** Levels differ by a rule or a mark, so that they can be told apart without colour. */
export function drawHeading(heading: Heading, context: Context): Line[] {
  const { glyphs, width, measure } = context;
  const { level } = heading;
  const text = context.inline(heading);
  if (level > 2) {
    const mark = span(`${glyphs.subheadings.charAt(level - 3)} `, { color: 'accent' });
    return hang([mark], context, (inner) => fitted(text, { bold: true, italic: level > 4 }, inner));
  }
  const lines = fitted(text, level === 1 ? { bold: true } : { bold: true, color: 'accent' }, context);
  const rule =
    level === 1
      ? span(glyphs.heavyRule.repeat(width), { color: 'accent' })
      : span(glyphs.rule.repeat(Math.min(width, widest(lines, measure))), { color: 'border' });
  return [...lines, [rule]];
}
