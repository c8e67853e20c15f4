import { graphType } from '../../graph/type.ts';
import { parseClass } from './parse.ts';
import { classRespellings } from './respellings.ts';

export const classDiagram = graphType({
  name: 'class diagram',
  keywords: ['classDiagram', 'classDiagram-v2'],
  parse: parseClass,
  respellings: classRespellings,
});
