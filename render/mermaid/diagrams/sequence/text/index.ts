import { Canvas } from '../../../../text/canvas.ts';
import type { Screen } from '../../../../text/screen.ts';
import { type Line, pad, spaced, spaces, widest } from '../../../../text/span.ts';
import { wrapAll } from '../../../../text/wrap.ts';
import type { TextContext, TextDrawing } from '../../../paint/drawing.ts';
import type { Label } from '../../../source/label.ts';
import { linkLines } from '../links.ts';
import type { Sequence } from '../model.ts';
import { type Columns, planColumns } from './columns.ts';
import { layOut } from './layout.ts';
import { outlineOf } from './outline.ts';
import { Painter } from './paint.ts';
import { headerRows, paintBrackets, paintHeaders } from './paint-headers.ts';

/** A drawing this many times taller than its headers repeats them at its foot, where they add little to its height. */
const MIRROR_RATIO = 13;
const LEGEND_GAP = 2;

function draw({ participants, steps, mirror }: Sequence, columns: Columns, context: TextContext): Line[] {
  const canvas = new Canvas(context);
  const head = headerRows(
    columns,
    (lane) => !participants[lane]?.created,
    paintBrackets(canvas, columns, context),
    false,
  );
  const { marks, lifelines, bottom } = layOut(steps, columns, context, head.bottom);
  const mirrored = mirror ?? bottom > MIRROR_RATIO * head.bottom;
  const foot = headerRows(columns, (lane) => mirrored && lifelines[lane]?.end === undefined, bottom, true);
  const painter = new Painter(canvas, columns, context);
  for (const [lane, lifeline] of lifelines.entries()) {
    const box = head.boxes.get(lane);
    const top = lifeline.top ?? (box ? box.y + box.height - 1 : 0);
    painter.lifeline(lane, lifeline, top, lifeline.end ?? foot.boxes.get(lane)?.y ?? bottom, lifeline.end ?? bottom);
  }
  for (const mark of marks) painter.mark(mark);
  paintHeaders(canvas, columns, head, false, context);
  paintHeaders(canvas, columns, foot, true, context);
  return canvas.toLines();
}

/** Sets the entries of a legend in as many columns as fit. */
function legendLines(entries: Label, { width, measure }: Screen): Line[] {
  const column = widest(entries, measure);
  const across = Math.floor((width + LEGEND_GAP) / (column + LEGEND_GAP));
  if (across < 2) return wrapAll(entries, width, measure);
  return Array.from({ length: Math.ceil(entries.length / across) }, (_, row) =>
    entries
      .slice(row * across, (row + 1) * across)
      .flatMap((entry, at) => [spaces(at && LEGEND_GAP), ...pad(entry, column, measure)]),
  );
}

function advice({ participants }: Sequence, width: number): string {
  const most = Math.max(2, Math.floor(width / 12));
  return participants.length > most
    ? `Keep to about ${most} participants at this width: split the diagram by scenario, or merge those that act as one.`
    : 'Give the participants short names with "as", nest fewer blocks, or allow more columns.';
}

export function sequenceToText(sequence: Sequence, context: TextContext): TextDrawing {
  const { width, measure, report, header } = context;
  const count = sequence.participants.length;
  if (count === 0) return { lines: outlineOf(sequence, context), form: 'drawing' };
  const columns = planColumns(sequence, context);
  const legend = columns?.headers.legend;
  if (!columns) {
    const cause = `The lifelines and frames do not fit in ${width} columns, so the steps are listed.`;
    report('diagram-outlined', header, `${cause} ${advice(sequence, width)}`);
  } else if (legend) {
    const cause = `The participants' names do not fit in ${width} columns, so keys stand for them.`;
    report('diagram-keyed', header, `${cause} ${advice(sequence, width)}`);
  }
  const body = columns ? draw(sequence, columns, context) : outlineOf(sequence, context);
  const below = [legend ? legendLines(legend, context) : [], wrapAll(linkLines(sequence.participants), width, measure)];
  const lines = spaced([body, ...below]);
  return { lines, form: columns ? 'drawing' : 'outline' };
}
