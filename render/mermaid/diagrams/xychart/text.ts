import { pad, spaced, widest } from '../../../text/span.ts';
import { textLegend } from '../../chart/text/legend.ts';
import { drawing } from '../../chart/text/rows.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { sampleOf } from './glyphs.ts';
import { legendSeries, seriesName, type XyChart } from './model.ts';
import { sidewaysChart } from './text-sideways.ts';
import { uprightChart } from './text-upright.ts';

export function xyChartToText(chart: XyChart, context: TextContext): TextDrawing {
  const { measure, ascii, report, header } = context;
  if (chart.categories.length === 0) return drawing([...chart.yTitle, ...chart.xTitle], context);
  const upright = chart.horizontal ? undefined : uprightChart(chart, context);
  if (!upright && !chart.horizontal) {
    const advice = 'Shorter names or fewer categories would keep it upright.';
    report('diagram-turned', header, `The XY chart is drawn horizontally, so that all its labels fit. ${advice}`);
  }
  const plot = upright ?? sidewaysChart(chart, context);
  const entries = legendSeries(chart).map((series) => ({ sample: sampleOf(series, ascii), name: seriesName(series) }));
  const legend = textLegend(entries, context);
  const room = legend.length === 1 ? Math.min(context.width, widest(plot, measure)) : 0;
  return drawing(spaced([legend.map((line) => pad(line, room, measure, 'center')), plot]), context);
}
