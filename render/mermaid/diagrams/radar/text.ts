import { type Line, prefix, spaced, spaces, span, styled } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import { formatNumber } from '../../chart/number.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { meter } from '../../chart/text/meter.ts';
import { drawing, labelledRow, planRows, roomOf, seriesStyle } from '../../chart/text/rows.ts';
import { tickLine } from '../../chart/text/ruler.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import type { Radar } from './model.ts';

const GAP = 2;
const LEAST_TRACK = 8;
const WANTED_TRACK = 20;
const LONGEST_TRACK = 40;

/** A group of bars for each axis, with one for each curve. Each bar is named, so that the chart needs no colour. */
export function radarToText({ axes, curves, range }: Radar, context: TextContext): TextDrawing {
  const { measure } = context;
  const width = roomOf(context);
  if (axes.length === 0) return drawing([], context);
  const figureOf = (value: number | undefined): string => (value === undefined ? '-' : formatNumber(value));
  const figures = greatest(curves.flatMap(({ values }) => values.map((value) => figureOf(value).length + 1)));
  const names = curves.map(({ name }, at) => name.map((line) => styled(line, seriesStyle(at))));
  const several = curves.length > 1;
  const needs = (margin: number): Parameters<typeof planRows>[1] => ({
    least: margin + figures + LEAST_TRACK,
    wanted: margin + figures + WANTED_TRACK,
    gap: GAP,
  });
  const nameRoom = several ? planRows(names, needs(0), { ...context, width }).margin || width : 0;
  const outer = planRows(
    axes,
    { ...needs(nameRoom), ...(several && { least: needs(nameRoom).wanted }) },
    { ...context, width },
  );
  // Where an axis stands above its bars, they stand in from it.
  const indent = outer.margin === 0 && several && width > 20 ? GAP : 0;
  const screen = { ...context, width: outer.track - indent };
  const inner = several ? planRows(names, needs(0), screen) : { screen, margin: 0, track: screen.width };
  const track = clamp(inner.track - figures, 1, LONGEST_TRACK);
  const groups = axes.map((axis, at) => {
    const bars = curves.flatMap(({ values }, series) => {
      const value = values[at];
      const share = ((value ?? range.from) - range.from) / (range.to - range.from);
      const line = [...meter(share, track, seriesStyle(series), context), span(figureOf(value).padStart(figures))];
      return labelledRow(several ? (names[series] ?? []) : [], [line], inner, { gap: GAP });
    });
    const name = several ? axis.map((line) => styled(line, { bold: true })) : axis;
    return labelledRow(name, prefix(bars, [spaces(indent)]), outer, { gap: GAP });
  });
  const ends = [
    { at: 0, text: formatNumber(range.from) },
    { at: track - 1, text: formatNumber(range.to) },
  ];
  const scale: Line[] =
    curves.length > 0 ? [[spaces(outer.margin + indent + inner.margin), ...tickLine(ends, track, context)]] : [];
  const heading = several ? [] : prefix(wrapAll(names.flat(), outer.track, measure), [spaces(outer.margin)]);
  return drawing([...heading, ...(several ? spaced(groups) : groups.flat()), ...scale], context);
}
