import { parseClass } from './parse.ts';

export const classDiagram = { name: 'class diagram', keywords: ['classDiagram', 'classDiagram-v2'], parse: parseClass };
