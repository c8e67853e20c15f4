import { graphType } from '../../graph/type.ts';
import { parseFlowchart } from './parse.ts';

export const flowchart = graphType({
  name: 'flowchart',
  keywords: ['flowchart', 'graph', 'flowchart-elk'],
  parse: parseFlowchart,
});
