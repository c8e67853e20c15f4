import { fineBar } from '../../../text/bar.ts';
import { type Line, pad, spaces, span, widest } from '../../../text/span.ts';
import { narrowest, wrapAll } from '../../../text/wrap.ts';
import type { Hue } from '../../../theme/palette.ts';
import { drawSource } from '../../blocks/source.ts';
import type { Context } from '../../text/context.ts';
import { fitted } from '../../text/frame.ts';
import type { Bar, Datum } from './read.ts';

interface Row {
  readonly datum: Datum;
  readonly label: readonly Line[];
  readonly figure: Line;
}

const LEAST_BAR = 8;

/** Returns what draws a value in `room` cells. Negative values run left from an axis. */
function scale(values: readonly number[], room: number, hue: Hue, context: Context): (value: number) => Line {
  const high = values.reduce((most, value) => Math.max(most, value), 0);
  const low = values.reduce((least, value) => Math.min(least, value), 0);
  const { ascii, glyphs } = context;
  if (low === 0 || room < 3) return (value) => [span(fineBar((value / high) * room, ascii), { color: hue })];
  const left = Math.max(1, Math.min(room - 2, Math.round((room - 1) / (1 + high / -low))));
  const perCell = Math.max(-low / left, high / (room - 1 - left));
  return (value) => {
    const cells = value < 0 ? Math.max(1, Math.round(-value / perCell)) : 0;
    return [
      spaces(left - cells),
      span(fineBar(cells, ascii), { color: hue === 'red' ? 'yellow' : 'red' }),
      span(glyphs.side, { color: 'border' }),
      span(fineBar(value / perCell, ascii), { color: hue }),
    ];
  };
}

/** Labels stand beside their bars where there is room, and above them where there is not. */
function drawData(data: readonly Datum[], hue: Hue, context: Context): Map<Datum, Line[]> {
  const { width, measure } = context;
  const rows = data.map(
    (datum): Row => ({ datum, label: context.inline(datum.label), figure: [span(datum.figure, { bold: true })] }),
  );
  const labels = rows.flatMap(({ label }) => label);
  const figures = rows.map(({ figure }) => figure);
  const figureWidth = widest(figures, measure);
  const wanted = widest(labels, measure);
  const labelWidth = wanted * 2.5 <= width ? wanted : Math.max(narrowest(labels, measure), Math.floor(width / 2.5));
  const beside = width - labelWidth - figureWidth - 3 >= LEAST_BAR;
  const ownLine = width - figureWidth - 1 < LEAST_BAR;
  const room = ownLine ? width : width - figureWidth - 1 - (beside ? labelWidth + 2 : 0);
  const values = data.map(({ value }) => value);
  const barOf = scale(values, room, hue, context);
  const draw = ({ label, figure, datum: { value } }: Row): Line[] => {
    if (ownLine) return [...wrapAll([...label, figure], width, measure), barOf(value)];
    const row = [...pad(barOf(value), room + 1, measure), ...pad(figure, figureWidth, measure, 'right')];
    if (!beside) return [...wrapAll(label, width, measure), row];
    const [first = [], ...rest] = wrapAll(label, labelWidth, measure);
    return [[...pad(first, labelWidth + 2, measure), ...row], ...rest];
  };
  return new Map(rows.map((row) => [row.datum, draw(row)]));
}

export function drawBar({ title, color, rows }: Bar, context: Context): Line[] {
  const drawn = drawData(
    rows.flatMap(({ datum }) => datum ?? []),
    color,
    context,
  );
  return [
    ...fitted(context.inline(title), { bold: true }, context),
    ...rows.flatMap(({ entry, datum }) => (datum && drawn.get(datum)) ?? drawSource({ rows: [entry] }, context)),
  ];
}
