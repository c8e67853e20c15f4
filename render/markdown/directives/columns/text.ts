import { checkLimit } from '../../../diagnostics/limits.ts';
import { sum } from '../../../numbers/sum.ts';
import { type Line, pad, spaced, spaces, widest } from '../../../text/span.ts';
import { modelOf } from '../../declaration/directive.ts';
import type { Context } from '../../text/context.ts';
import { stretchFrame } from '../../text/frame.ts';
import { stat } from '../stat/index.ts';
import type { Stat } from '../stat/read.ts';
import { sharedHeights } from '../stat/text.ts';
import { GAP, rowsOf, type Sized, widthsOf } from './fit.ts';
import type { Column } from './read.ts';

interface Measured extends Sized {
  readonly endsInFrame: boolean;
}

/** Stats that are the same number of blocks down their columns stand side by side, and line up part for part. */
function alignStats(row: readonly Column[], rooms: readonly Context[]): Map<Stat, number[]> {
  const levels = new Map<number, [Stat, Context][]>();
  for (const [x, room] of rooms.entries()) {
    for (const [y, block] of (row[x]?.blocks ?? []).entries()) {
      const model = modelOf(block, stat);
      if (model) levels.set(y, [...(levels.get(y) ?? []), [model, room]]);
    }
  }
  const aligned = new Map<Stat, number[]>();
  for (const tiles of levels.values()) {
    const heights = sharedHeights(tiles);
    for (const [model] of tiles) aligned.set(model, heights);
  }
  return aligned;
}

function drawRow(row: readonly Measured[], fill: boolean, context: Context): Line[] {
  const [only] = row;
  if (only && row.length === 1 && (fill || only.least > context.width)) return context.blocks(only.blocks, context);
  const spare = Math.floor(context.spare / row.length);
  const rooms = widthsOf(row, context.width, fill).map((width): Context => ({ ...context, width, spare }));
  const partHeights = alignStats(row, rooms);
  const drawn = row.map(({ blocks }, at) => context.blocks(blocks, { ...(rooms[at] ?? context), partHeights }));
  // Like a frame, a column grows to hold what has taken spare columns.
  const widths = rooms.map(({ width }, at) => Math.max(width, widest(drawn[at] ?? [], context.measure)));
  const height = drawn.reduce((most, lines) => Math.max(most, lines.length), 0);
  checkLimit('area', height * context.width);
  const framed = row.map(({ endsInFrame }) => endsInFrame);
  const tileHeight = drawn.reduce((most, lines, at) => (framed[at] ? Math.max(most, lines.length) : most), 0);
  const columns = drawn.map((lines, at) => (framed[at] ? stretchFrame(lines, tileHeight, context) : lines));
  const gap = spaces(GAP);
  return Array.from({ length: height }, (_, y) =>
    columns.flatMap((lines, x) => {
      const line = lines[y] ?? [];
      return x === row.length - 1 ? line : [...pad(line, widths[x] ?? 0, context.measure), gap];
    }),
  );
}

export function drawColumns(columns: readonly Column[], context: Context): Line[] {
  const all = columns.map((column): Measured => {
    const last = column.blocks.at(-1);
    return {
      ...column,
      least: context.leastWidth(column.blocks),
      endsInFrame: last !== undefined && context.isFramed(last),
    };
  });
  const needed = sum(all.map(({ least, width }) => Math.max(least, width?.unit === 'cells' ? width.amount : 0) + GAP));
  const taken = Math.max(0, Math.min(context.spare, needed - GAP - context.width));
  const room = { ...context, width: context.width + taken, spare: context.spare - taken };
  const rows = rowsOf(all, room.width);
  const drawn = rows.map((row) => drawRow(row, rows.length > 1, room));
  return all.every(({ endsInFrame }) => endsInFrame) ? drawn.flat() : spaced(drawn);
}
