import { graphType } from '../graph-type.ts';
import { parseRequirements } from './parse.ts';
import { requirementRewriteRules } from './rewrite-rules.ts';

export const requirement = graphType({
  name: 'requirement diagram',
  keywords: ['requirementDiagram'],
  parse: parseRequirements,
  rewriteRules: requirementRewriteRules,
});
