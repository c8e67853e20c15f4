import type { DiagramType } from '../diagram-type.ts';
import { PIE_FULL_WIDTH } from './full-width.ts';
import type { Pie } from './model.ts';
import { parsePie } from './parse.ts';
import { pieToSvg } from './svg.ts';
import { pieToText } from './text.ts';

export const pie: DiagramType<Pie> = {
  name: 'pie chart',
  keywords: ['pie'],
  parse: parsePie,
  fullWidth: PIE_FULL_WIDTH,
  toText: pieToText,
  toSvg: pieToSvg,
};
