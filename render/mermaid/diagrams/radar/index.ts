import type { DiagramType } from '../diagram-type.ts';
import type { Radar } from './model.ts';
import { parseRadar } from './parse.ts';
import { radarToSvg } from './svg.ts';
import { radarToText } from './text.ts';

export const radar: DiagramType<Radar> = {
  name: 'radar chart',
  keywords: ['radar-beta'],
  parse: parseRadar,
  toText: radarToText,
  toSvg: radarToSvg,
};
