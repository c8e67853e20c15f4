import type { DiagramType } from '../diagram-type.ts';
import { TIMELINE_FULL_WIDTH } from './full-width.ts';
import type { Timeline } from './model.ts';
import { parseTimeline } from './parse.ts';
import { timelineToSvg } from './svg.ts';
import { timelineToText } from './text.ts';

export const timeline: DiagramType<Timeline> = {
  name: 'timeline',
  keywords: ['timeline'],
  parse: parseTimeline,
  fullWidth: TIMELINE_FULL_WIDTH,
  toText: timelineToText,
  toSvg: timelineToSvg,
};
