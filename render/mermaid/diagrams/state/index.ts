import { graphType } from '../../graph/type.ts';
import { parseState } from './parse.ts';
import { stateRespellings } from './respellings.ts';

export const state = graphType({
  name: 'state diagram',
  keywords: ['stateDiagram-v2', 'stateDiagram'],
  parse: parseState,
  respellings: stateRespellings,
});
