import { parseFlowchart } from './parse.ts';

export const flowchart = {
  name: 'flowchart',
  keywords: ['flowchart', 'graph', 'flowchart-elk'],
  parse: parseFlowchart,
};
