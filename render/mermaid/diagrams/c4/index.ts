import { graphType } from '../../graph/type.ts';
import { parseC4 } from './parse.ts';
import { c4Respellings } from './respellings.ts';

export const c4 = graphType({
  name: 'C4 diagram',
  keywords: ['C4Context', 'C4Container', 'C4Component', 'C4Dynamic', 'C4Deployment'],
  parse: parseC4,
  respellings: c4Respellings,
});
