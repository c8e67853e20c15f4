import { graphType } from '../../graph/type.ts';
import { parseClass } from './parse.ts';

export const classDiagram = graphType({
  name: 'class diagram',
  keywords: ['classDiagram', 'classDiagram-v2'],
  parse: parseClass,
});
