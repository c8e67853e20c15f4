import { graphType } from '../graph-type.ts';
import { STATE_FULL_WIDTH } from './full-width.ts';
import { parseState } from './parse.ts';
import { stateRewriteRules } from './rewrite-rules.ts';

export const state = graphType({
  name: 'state diagram',
  keywords: ['stateDiagram-v2', 'stateDiagram'],
  parse: parseState,
  fullWidth: STATE_FULL_WIDTH,
  rewriteRules: stateRewriteRules,
});
