import type { DiagramType } from '../diagram-type.ts';
import type { XyChart } from './model.ts';
import { parseXyChart } from './parse.ts';
import { xyChartToSvg } from './svg.ts';
import { xyChartToText } from './text.ts';

export const xyChart: DiagramType<XyChart> = {
  name: 'XY chart',
  keywords: ['xychart', 'xychart-beta'],
  parse: parseXyChart,
  toText: xyChartToText,
  toSvg: xyChartToSvg,
};
