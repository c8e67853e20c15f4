import type { DiagramType } from '../diagram-type.ts';
import type { Sankey } from './model.ts';
import { parseSankey } from './parse.ts';
import { sankeyToSvg } from './svg.ts';
import { sankeyToText } from './text.ts';

export const sankey: DiagramType<Sankey> = {
  name: 'sankey diagram',
  keywords: ['sankey', 'sankey-beta'],
  parse: parseSankey,
  toText: sankeyToText,
  toSvg: sankeyToSvg,
};
