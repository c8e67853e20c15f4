import { type Line, pad, spaces, span, widest } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import type { Hue } from '../../../theme/palette.ts';
import { percentOf } from '../../models/meter.ts';
import type { Context } from '../../text/context.ts';
import { meter } from '../../text/meter.ts';
import type { Progress } from './read.ts';

interface Row {
  readonly label: Line[];
  readonly ratio: number;
  readonly color: Hue;
  readonly readout: Line;
}

const LEAST_TRACK = 6;

function rowOf({ label, ratio, color, count }: Progress, context: Context): Row {
  const readout = [span(count && `${count} `, { color: 'muted' }), span(percentOf(ratio).padStart(4), { bold: true })];
  return { label: context.inline(label), ratio, color, readout };
}

/** The bars of a run start and end in the same columns. Labels go above them where they leave too little room. */
export function drawProgress(run: readonly Progress[], context: Context): Line[] {
  const { width, measure } = context;
  const rows = run.map((progress) => rowOf(progress, context));
  const labelWidth = widest(
    rows.flatMap(({ label }) => label),
    measure,
  );
  const readoutWidth = widest(
    rows.map(({ readout }) => readout),
    measure,
  );
  const room = width - readoutWidth - 1;
  const beside = labelWidth > 0 && room - labelWidth - 1 >= LEAST_TRACK;
  return rows.flatMap(({ label, ratio, color, readout }) => {
    const track = (length: number): Line => meter(ratio, length, color, context);
    const figures = [spaces(1), ...pad(readout, readoutWidth, measure, 'right')];
    if (beside) {
      const [first = [], ...rest] = label;
      return [[...pad(first, labelWidth + 1, measure), ...track(room - labelWidth - 1), ...figures], ...rest];
    }
    const below = room < LEAST_TRACK ? [track(width), readout] : [[...track(room), ...figures]];
    return wrapAll([...label, ...below], width, measure);
  });
}
