import type { DiagramType } from '../diagram-type.ts';
import type { Kanban } from './model.ts';
import { parseKanban } from './parse.ts';
import { kanbanToSvg } from './svg.ts';
import { kanbanToText } from './text.ts';

export const kanban: DiagramType<Kanban> = {
  name: 'kanban board',
  keywords: ['kanban'],
  parse: parseKanban,
  toText: kanbanToText,
  toSvg: kanbanToSvg,
};
