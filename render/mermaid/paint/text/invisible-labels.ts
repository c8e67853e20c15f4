// The label of an invisible edge has no line to show whose it is. Among other edges it would seem to be theirs, so there
// it is written under the picture, with the names of its ends.
import type { Screen } from '../../../text/screen.ts';
import { type Line, prefix, spaces } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import type { Graph, GraphEdge } from '../../graph/model.ts';
import { edgeLine, namesOf } from './outline.ts';

const INDENT = 2;

function isAmongOthers(edge: GraphEdge, { edges }: Graph): boolean {
  return edges.some(
    (other) =>
      other !== edge &&
      (other.style !== 'invisible' || other.label.length > 0) &&
      (other.source.id === edge.source.id || other.target.id === edge.target.id),
  );
}

/** The graph without those labels, and the lines that say them. */
export function withLabelsListed(graph: Graph, screen: Screen): { graph: Graph; list: Line[] } {
  const listed = graph.edges.filter(
    (edge) => edge.style === 'invisible' && edge.label.length > 0 && isAmongOthers(edge, graph),
  );
  if (listed.length === 0) return { graph, list: [] };
  const names = namesOf(graph);
  const list = listed.flatMap((edge) => {
    const line = [...(names.get(edge.source.id) ?? []), spaces(1), ...edgeLine(edge, names, screen.ascii)];
    return prefix(wrapAll([line], screen.width - INDENT, screen.measure), [], [spaces(INDENT)]);
  });
  const edges = graph.edges.map((edge) => (listed.includes(edge) ? { ...edge, label: [] } : edge));
  return { graph: { ...graph, edges }, list };
}
