import type { DiagramType } from '../diagram-type.ts';
import { KANBAN_FULL_WIDTH } from './full-width.ts';
import type { Kanban } from './model.ts';
import { parseKanban } from './parse.ts';
import { kanbanToSvg } from './svg.ts';
import { kanbanToText } from './text.ts';

export const kanban: DiagramType<Kanban> = {
  name: 'kanban board',
  keywords: ['kanban'],
  fullWidth: KANBAN_FULL_WIDTH,
  parse: parseKanban,
  toText: kanbanToText,
  toSvg: kanbanToSvg,
};
