import { graphType } from '../graph-type.ts';
import { ER_FULL_WIDTH } from './full-width.ts';
import { parseEr } from './parse.ts';
import { erRewriteRules } from './rewrite-rules.ts';

export const er = graphType({
  name: 'entity relationship diagram',
  keywords: ['erDiagram'],
  parse: parseEr,
  fullWidth: ER_FULL_WIDTH,
  rewriteRules: erRewriteRules,
});
