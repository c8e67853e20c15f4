import type { DiagramType } from '../diagram-type.ts';
import { XY_FULL_WIDTH } from './full-width.ts';
import type { XyChart } from './model.ts';
import { parseXyChart } from './parse.ts';
import { xyChartToSvg } from './svg.ts';
import { xyChartToText } from './text.ts';

export const xyChart: DiagramType<XyChart> = {
  name: 'XY chart',
  keywords: ['xychart', 'xychart-beta'],
  parse: parseXyChart,
  fullWidth: XY_FULL_WIDTH,
  toText: xyChartToText,
  toSvg: xyChartToSvg,
};
