import { graphType } from '../../graph/type.ts';
import { parseFlowchart } from './parse.ts';
import { flowchartRespellings } from './respellings.ts';

export const flowchart = graphType({
  name: 'flowchart',
  keywords: ['flowchart', 'graph', 'flowchart-elk'],
  parse: parseFlowchart,
  respellings: flowchartRespellings,
});
