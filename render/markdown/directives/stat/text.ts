import { type Line, pad, type Style, span, styled } from '../../../text/span.ts';
import { wrapEvenly } from '../../../text/wrap.ts';
import type { Block } from '../../document.ts';
import type { Context } from '../../text/context.ts';
import { frame, insideFrame } from '../../text/frame.ts';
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

/** The parts of a tile above its caption, from the top. */
function partsOf({ label, value, change, color }: Stat, inner: Context): Line[][] {
  return [
    centered(inner.inline(label), { color: 'muted' }, inner),
    centered(inner.inline(value), { bold: true, color: color ?? 'text' }, inner),
    centered(change ? [drawChange(change, inner)] : [], {}, inner),
  ];
}

/** The rows that each part needs if it is to line up across tiles, each of which is given with its room. */
export function sharedHeights(tiles: readonly (readonly [Stat, Context])[]): number[] {
  const heights: number[] = [];
  for (const [stat, context] of tiles) {
    for (const [at, { length }] of partsOf(stat, insideFrame(context)).entries()) {
      heights[at] = Math.max(heights[at] ?? 0, length);
    }
  }
  return heights;
}

export function drawStat(stat: Stat, context: Context): Line[] {
  const heights = context.partHeights?.get(stat) ?? [];
  const filled = (lines: readonly Line[], at: number): Line[] =>
    Array.from({ length: heights[at] ?? lines.length }, (_, y) => lines[y] ?? []);
  return frame({ color: stat.color }, context, (inner) => [
    ...partsOf(stat, inner).flatMap(filled),
    ...stat.caption.flatMap((block) => drawCaption(block, inner)),
  ]);
}
