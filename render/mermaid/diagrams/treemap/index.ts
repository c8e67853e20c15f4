import type { DiagramType } from '../diagram-type.ts';
import type { Treemap } from './model.ts';
import { parseTreemap } from './parse.ts';
import { treemapToSvg } from './svg.ts';
import { treemapToText } from './text.ts';

export const treemap: DiagramType<Treemap> = {
  name: 'treemap',
  keywords: ['treemap-beta', 'treemap'],
  parse: parseTreemap,
  toText: treemapToText,
  toSvg: treemapToSvg,
};
