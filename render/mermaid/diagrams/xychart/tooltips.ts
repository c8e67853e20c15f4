import type { Rect } from '../../../text/canvas.ts';
import { formatNumber } from '../../chart/number.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { dot, figure, roundedRect } from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel } from '../../paint/svg/font.ts';
import { element, translate } from '../../paint/svg/markup.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import type { Label } from '../../source/label.ts';
import type { Frame } from './frame.ts';
import { type DataPoint, legendSeries, type Series, seriesName, type XyChart } from './model.ts';
import { paintOf } from './svg-series.ts';

const PADDING = 10;
const OFFSET = 12;

interface Reading {
  readonly series: Series;
  readonly point: DataPoint;
}

function tooltip(category: Label, readings: readonly Reading[], chart: XyChart, sheet: Sheet): SvgDrawing {
  const named = chart.series.length > 1 || legendSeries(chart).length > 0;
  const heading = fitLabel(category, FONTS.caption, 200);
  const rows = readings.map(({ series, point }) => ({
    fill: paintOf(series, chart, sheet),
    name: fitLabel(named ? seriesName(series) : [], FONTS.label, 180),
    value: figure(formatNumber(point.value), FONTS.caption),
  }));
  const inner = greatest(
    rows.map(({ name, value }) => 14 + (name.width && name.width + 14) + value.width),
    heading.width,
  );
  const width = inner + 2 * PADDING;
  let top = PADDING - 2 + heading.height;
  let markup = sheet.text(heading, { x: PADDING, y: top - heading.height / 2, anchor: 'start' });
  for (const { fill, name, value } of rows) {
    const height = Math.max(name.height, value.height) + 2;
    const y = top + 2 + height / 2;
    markup +=
      dot({ x: PADDING + 4, y }, 4, { fill }, sheet) +
      sheet.text(name, { x: PADDING + 14, y, anchor: 'start' }) +
      sheet.text(value, { x: width - PADDING, y, anchor: 'end' });
    top += height;
  }
  const height = top + PADDING;
  return {
    markup: roundedRect({ x: 0, y: 0, width, height }, 8, { fill: 'bg', stroke: 'border' }, sheet) + markup,
    width,
    height,
  };
}

/**
 * A strip over each category that shows its values while the pointer is in it. The tips are hidden by an attribute,
 * so a viewer without hover never shows them. They stay inside `bounds`.
 */
export function drawTooltips(chart: XyChart, frame: Frame, bounds: Rect, sheet: Sheet): string {
  sheet.rule('.xychart-slot:hover .xychart-tip{visibility:visible}');
  const slots = chart.categories.map((): Reading[] => []);
  for (const series of chart.series) {
    for (const point of series.runs.flat()) slots[Math.round(point.slot)]?.push({ series, point });
  }
  const strips = slots.map((readings, slot) => {
    if (readings.length === 0) return '';
    const corner = frame.at(slot - 0.5, frame.horizontal ? 0 : frame.scale.length);
    const strip = {
      ...corner,
      width: frame.horizontal ? frame.width : frame.pitch,
      height: frame.horizontal ? frame.pitch : frame.height,
    };
    const { markup, width, height } = tooltip(chart.categories[slot] ?? [], readings, chart, sheet);
    const peak = frame.at(slot, greatest(readings.map(({ point }) => frame.scale.at(point.value))));
    const above = !frame.horizontal && peak.y - OFFSET - height >= bounds.y;
    const fitsRight = peak.x + OFFSET + width <= bounds.x + bounds.width;
    const x = above ? peak.x - width / 2 : fitsRight ? peak.x + OFFSET : peak.x - OFFSET - width;
    const y = above ? peak.y - OFFSET - height : peak.y - height / 2;
    const dots = readings
      .filter(({ series }) => series.kind === 'line')
      .map(({ series, point }) =>
        dot(
          frame.at(point.slot, frame.scale.at(point.value)),
          5.5,
          { fill: paintOf(series, chart, sheet), stroke: 'bg', strokeWidth: 2 },
          sheet,
        ),
      );
    const tip =
      sheet.shape('rect', { ...strip, rx: 6, opacity: 0.06 }, { fill: 'fg' }) +
      dots.join('') +
      translate(
        clamp(x, bounds.x, bounds.x + bounds.width - width),
        clamp(y, bounds.y, bounds.y + bounds.height - height),
        markup,
      );
    const hidden = element('g', { class: 'xychart-tip', visibility: 'hidden', 'pointer-events': 'none' }, tip);
    return element(
      'g',
      { class: 'xychart-slot' },
      sheet.shape('rect', { ...strip, 'pointer-events': 'all' }, {}) + hidden,
    );
  });
  return strips.join('');
}
