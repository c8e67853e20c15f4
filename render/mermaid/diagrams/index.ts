import type { DiagramType } from '../diagram-type.ts';
import { gitGraph } from './git-graph/index.ts';
import { mindmap } from './mindmap/index.ts';
import { sequence } from './sequence/index.ts';

export const DIAGRAM_TYPES: readonly DiagramType[] = [sequence, gitGraph, mindmap];
