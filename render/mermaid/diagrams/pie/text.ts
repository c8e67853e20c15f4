import { type Line, spaces, span } from '../../../text/span.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { meter } from '../../chart/text/meter.ts';
import { drawing, labelledRow, MUTED, planRows, seriesStyle } from '../../chart/text/rows.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { type Pie, sharesOf, totalOf } from './model.ts';

/** At this length a cell is two percent. */
const LONGEST_TRACK = 50;
const GAP = 2;

/** A row for each slice. The whole track is the whole pie, so a bar's length is its share. */
export function pieToText({ slices, showData }: Pie, screen: TextContext): TextDrawing {
  const total = totalOf(slices) || 1;
  const shares = sharesOf(slices);
  const values = slices.map(({ figure }) => (showData ? figure : ''));
  const shareRoom = greatest(shares.map(({ length }) => length + 1));
  const valueRoom = showData ? greatest(values.map(({ length }) => length + GAP)) : 0;
  const figures = shareRoom + valueRoom;
  const names = slices.map(({ name }) => name);
  const plan = planRows(names, { least: figures + 10, wanted: figures + 24, gap: GAP }, screen);
  const track = clamp(plan.track - figures, 1, LONGEST_TRACK);
  const rows = slices.flatMap(({ name, value }, at) => {
    const line: Line = [
      ...meter(value / total, track, seriesStyle(at), screen),
      spaces(shareRoom - (shares[at] ?? '').length),
      span(shares[at] ?? ''),
      span((values[at] ?? '').padStart(valueRoom), MUTED),
    ];
    return labelledRow(name, [line], plan, { gap: GAP });
  });
  return drawing(rows, screen);
}
