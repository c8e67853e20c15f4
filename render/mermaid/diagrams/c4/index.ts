import { graphType } from '../graph-type.ts';
import { C4_FULL_WIDTH } from './full-width.ts';
import { parseC4 } from './parse.ts';
import { c4RewriteRules } from './rewrite-rules.ts';

export const c4 = graphType({
  name: 'C4 diagram',
  keywords: ['C4Context', 'C4Container', 'C4Component', 'C4Dynamic', 'C4Deployment'],
  parse: parseC4,
  fullWidth: C4_FULL_WIDTH,
  rewriteRules: c4RewriteRules,
});
