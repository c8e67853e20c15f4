// Stands numbers in for the labels of edges, and writes the labels out in a legend.
import type { Screen } from '../../../text/screen.ts';
import { type Line, prefix, spaces, span, widest } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import type { Graph } from '../../graph/model.ts';
import type { Scene } from '../../layout/scene.ts';
import { type Label, labelText } from '../../source/label.ts';

/** A label no wider than this is no wider than its key would be, near enough. */
const SHORT = 5;
const LIKE_A_KEY = /^\[\d+\]$/;

/** A graph to lay out, whose keys are yet to be numbered. */
export interface Keyed {
  readonly graph: Graph;
  /** The label that each key stands for. */
  readonly meanings: ReadonlyMap<Label, Label>;
}

const keyOf = (number: string): Label => [[span(`[${number}]`, { color: 'accent' })]];

/** Replaces the long labels by keys; equal labels share one. Gives nothing where none is long. */
export function withKeys(graph: Graph, { measure }: Screen): Keyed | undefined {
  const labels = graph.edges.map(({ label }) => label);
  const long = labels.filter((label) => widest(label, measure) > SHORT);
  if (long.length === 0) return undefined;
  const replaced = [...long, ...labels.filter((label) => LIKE_A_KEY.test(labelText(label)))];
  const byText = new Map(replaced.map((label) => [labelText(label), label]));
  const keys = new Map<string, Label>();
  const meanings = new Map<Label, Label>();
  for (const [text, label] of byText) {
    // All are as wide as the widest, so that any can take any number.
    const key = keyOf(String(keys.size).padStart(String(byText.size).length, '0'));
    keys.set(text, key);
    meanings.set(key, label);
  }
  const edges = graph.edges.map((edge) => ({ ...edge, label: keys.get(labelText(edge.label)) ?? edge.label }));
  return { graph: { ...graph, edges }, meanings };
}

/** Numbers the keys in reading order. */
export function numberKeys(scene: Scene, { meanings }: Keyed, screen: Screen): { scene: Scene; legend: Line[] } {
  const shown = scene.edges.flatMap(({ edge, label }) =>
    label && meanings.has(edge.label) ? { ...label.rect, key: edge.label } : [],
  );
  const keys = [...new Set(shown.sort((a, b) => a.y - b.y || a.x - b.x).map(({ key }) => key))];
  const numbered = new Map(keys.map((key, at) => [key, keyOf(String(at + 1))]));
  const indent = `[${keys.length}] `.length;
  const legend = keys.flatMap((key, at) =>
    prefix(
      wrapAll(meanings.get(key) ?? [], screen.width - indent, screen.measure),
      [span(`[${at + 1}]`.padEnd(indent), { color: 'accent' })],
      [spaces(indent)],
    ),
  );
  const edges = scene.edges.map((placed) => ({
    ...placed,
    edge: { ...placed.edge, label: numbered.get(placed.edge.label) ?? placed.edge.label },
  }));
  return { scene: { ...scene, edges }, legend };
}
