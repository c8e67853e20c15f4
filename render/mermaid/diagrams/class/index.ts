import { graphType } from '../graph-type.ts';
import { CLASS_FULL_WIDTH } from './full-width.ts';
import { parseClass } from './parse.ts';
import { classRewriteRules } from './rewrite-rules.ts';

export const classDiagram = graphType({
  name: 'class diagram',
  keywords: ['classDiagram', 'classDiagram-v2'],
  parse: parseClass,
  fullWidth: CLASS_FULL_WIDTH,
  rewriteRules: classRewriteRules,
});
