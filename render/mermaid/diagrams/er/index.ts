import { graphType } from '../graph-type.ts';
import { parseEr } from './parse.ts';
import { erRewriteRules } from './rewrite-rules.ts';

export const er = graphType({
  name: 'entity relationship diagram',
  keywords: ['erDiagram'],
  parse: parseEr,
  rewriteRules: erRewriteRules,
});
