import type { DiagramType } from '../diagram-type.ts';
import type { Timeline } from './model.ts';
import { parseTimeline } from './parse.ts';
import { timelineToSvg } from './svg.ts';
import { timelineToText } from './text.ts';

export const timeline: DiagramType<Timeline> = {
  name: 'timeline',
  keywords: ['timeline'],
  parse: parseTimeline,
  toText: timelineToText,
  toSvg: timelineToSvg,
};
