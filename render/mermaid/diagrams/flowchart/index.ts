import { graphType } from '../graph-type.ts';
import { FLOWCHART_FULL_WIDTH } from './full-width.ts';
import { parseFlowchart } from './parse.ts';
import { flowchartRewriteRules } from './rewrite-rules.ts';

export const flowchart = graphType({
  name: 'flowchart',
  keywords: ['flowchart', 'graph', 'flowchart-elk'],
  parse: parseFlowchart,
  fullWidth: FLOWCHART_FULL_WIDTH,
  rewriteRules: flowchartRewriteRules,
});
