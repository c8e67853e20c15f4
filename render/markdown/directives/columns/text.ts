import { checkLimit } from '../../../diagnostics/limits.ts';
import { type Line, pad, spaced, spaces } from '../../../text/span.ts';
import type { Context } from '../../text/context.ts';
import { stretchFrame } from '../../text/frame.ts';
import { GAP, rowsOf, type Sized, widthsOf } from './fit.ts';
import type { Column } from './read.ts';

interface Measured extends Sized {
  readonly endsInFrame: boolean;
}

function drawRow(row: readonly Measured[], fill: boolean, context: Context): Line[] {
  const [only] = row;
  if (only && row.length === 1 && (fill || only.least > context.width)) return context.blocks(only.blocks, context);
  const widths = widthsOf(row, context.width, fill);
  const drawn = row.map(({ blocks }, at) => context.blocks(blocks, { ...context, width: widths[at] ?? 1 }));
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
  const rows = rowsOf(all, context.width);
  const drawn = rows.map((row) => drawRow(row, rows.length > 1, context));
  return all.every(({ endsInFrame }) => endsInFrame) ? drawn.flat() : spaced(drawn);
}
