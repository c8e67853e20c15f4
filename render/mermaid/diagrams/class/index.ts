import { graphType } from '../graph-type.ts';
import { parseClass } from './parse.ts';
import { classRewriteRules } from './rewrite-rules.ts';

export const classDiagram = graphType({
  name: 'class diagram',
  keywords: ['classDiagram', 'classDiagram-v2'],
  parse: parseClass,
  rewriteRules: classRewriteRules,
});
