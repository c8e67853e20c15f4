import type { DiagramType } from '../diagram-type.ts';
import { GANTT_FULL_WIDTH } from './full-width.ts';
import type { Gantt } from './model.ts';
import { parseGantt } from './parse.ts';
import { ganttRewriteRules } from './rewrite-rules.ts';
import { ganttToSvg } from './svg.ts';
import { ganttToText } from './text.ts';

export const gantt: DiagramType<Gantt> = {
  name: 'Gantt chart',
  keywords: ['gantt'],
  parse: parseGantt,
  fullWidth: GANTT_FULL_WIDTH,
  rewriteRules: ganttRewriteRules,
  toText: ganttToText,
  toSvg: ganttToSvg,
};
