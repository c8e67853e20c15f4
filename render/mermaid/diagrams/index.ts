import type { DiagramType } from '../diagram-type.ts';

export const DIAGRAM_TYPES: readonly DiagramType[] = [];
