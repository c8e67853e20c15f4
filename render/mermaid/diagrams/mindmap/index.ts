import type { DiagramType } from '../diagram-type.ts';
import { MINDMAP_FULL_WIDTH } from './full-width.ts';
import type { Mindmap } from './model.ts';
import { parseMindmap } from './parse.ts';
import { mindmapToSvg } from './svg.ts';
import { mindmapToText } from './text.ts';

export const mindmap: DiagramType<Mindmap> = {
  name: 'mind map',
  keywords: ['mindmap'],
  parse: parseMindmap,
  fullWidth: MINDMAP_FULL_WIDTH,
  toText: mindmapToText,
  toSvg: mindmapToSvg,
};
