import { graphType } from '../graph-type.ts';
import { parseState } from './parse.ts';
import { stateRewriteRules } from './rewrite-rules.ts';

export const state = graphType({
  name: 'state diagram',
  keywords: ['stateDiagram-v2', 'stateDiagram'],
  parse: parseState,
  rewriteRules: stateRewriteRules,
});
