import type { Graph } from '../graph/model.ts';
import { graphToSvg } from '../paint/svg/graph/graph.ts';
import { graphToText } from '../paint/text/graph.ts';
import type { DiagramType } from './diagram-type.ts';

/** Any syntax that parses to a graph is laid out and painted in the same way. */
export function graphType(
  syntax: Pick<DiagramType<Graph>, 'name' | 'keywords' | 'parse' | 'rewriteRules' | 'fullWidth'>,
): DiagramType<Graph> {
  return { ...syntax, toText: graphToText, toSvg: graphToSvg };
}
