import type { Screen } from '../../../text/screen.ts';
import { type Line, prefix, spaces, span, widest } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import type { Graph } from '../../graph/model.ts';
import { joinLines, type Label, labelText } from '../../source/label.ts';

/** A label no wider than this is no wider than its key would be, near enough. */
const SHORT = 5;

export interface Keyed {
  readonly graph: Graph;
  readonly legend: readonly Line[];
}

/** Replaces long edge labels by numbers; equal labels share one. Gives nothing where no label is long. */
export function withKeys(graph: Graph, { width, measure }: Screen): Keyed | undefined {
  const entries = new Map<string, { key: string; label: Label }>();
  const edges = graph.edges.map((edge) => {
    if (widest(edge.label, measure) <= SHORT) return edge;
    const text = labelText(edge.label);
    const entry = entries.get(text) ?? { key: `[${entries.size + 1}]`, label: edge.label };
    entries.set(text, entry);
    return { ...edge, label: [[span(entry.key, { color: 'accent' })]] };
  });
  if (entries.size === 0) return undefined;
  const indent = `[${entries.size}] `.length;
  const legend = [...entries.values()].flatMap(({ key, label }) => {
    return prefix(
      wrapAll([joinLines(label)], width - indent, measure),
      [span(key.padEnd(indent), { color: 'accent' })],
      [spaces(indent)],
    );
  });
  return { graph: { ...graph, edges }, legend };
}
