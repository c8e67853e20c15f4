import { graphType } from '../../graph/type.ts';
import { parseEr } from './parse.ts';
import { erRespellings } from './respellings.ts';

export const er = graphType({
  name: 'entity relationship diagram',
  keywords: ['erDiagram'],
  parse: parseEr,
  respellings: erRespellings,
});
