import { type Line, pad, type Style, span, styled } from '../../../text/span.ts';
import { wrapEvenly } from '../../../text/wrap.ts';
import type { Block } from '../../document.ts';
import type { Context } from '../../text/context.ts';
import { frame } from '../../text/frame.ts';
import type { Change, Stat } from './read.ts';

function drawChange({ trend, amount, color }: Change, { glyphs }: Context): Line {
  return [span(`${trend ? glyphs[trend] : ''} ${amount}`.trim(), { color })];
}

function centered(lines: readonly Line[], style: Style, { width, measure }: Context): Line[] {
  return wrapEvenly(lines, width, measure).map((line) => pad(styled(line, style), width, measure, 'center'));
}

function drawCaption(block: Block, context: Context): Line[] {
  if (block.kind !== 'paragraph') return context.blocks([block], context);
  return centered(context.inline(block), { color: 'muted' }, context);
}

export function drawStat({ label, value, change, color, caption }: Stat, context: Context): Line[] {
  return frame({ color }, context, (inner) => [
    ...centered(inner.inline(label), { color: 'muted' }, inner),
    ...centered(inner.inline(value), { bold: true, color: color ?? 'text' }, inner),
    ...centered(change ? [drawChange(change, inner)] : [], {}, inner),
    ...caption.flatMap((block) => drawCaption(block, inner)),
  ]);
}
