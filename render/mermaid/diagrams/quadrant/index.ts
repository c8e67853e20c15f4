import type { DiagramType } from '../diagram-type.ts';
import { QUADRANT_FULL_WIDTH } from './full-width.ts';
import type { QuadrantChart } from './model.ts';
import { parseQuadrantChart } from './parse.ts';
import { quadrantChartToSvg } from './svg.ts';
import { quadrantChartToText } from './text.ts';

export const quadrantChart: DiagramType<QuadrantChart> = {
  name: 'quadrant chart',
  keywords: ['quadrantChart'],
  parse: parseQuadrantChart,
  fullWidth: QUADRANT_FULL_WIDTH,
  toText: quadrantChartToText,
  toSvg: quadrantChartToSvg,
};
