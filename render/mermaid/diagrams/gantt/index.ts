import type { DiagramType } from '../../diagram-type.ts';
import type { Gantt } from './model.ts';
import { parseGantt } from './parse.ts';
import { ganttRespellings } from './respellings.ts';
import { ganttToSvg } from './svg.ts';
import { ganttToText } from './text.ts';

export const gantt: DiagramType<Gantt> = {
  name: 'Gantt chart',
  keywords: ['gantt'],
  parse: parseGantt,
  respellings: ganttRespellings,
  toText: ganttToText,
  toSvg: ganttToSvg,
};
