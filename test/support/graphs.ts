import { expect } from 'vitest';
import { mend } from '../../render/diagnostics/fix.ts';
import { parseDiagram } from '../../render/mermaid/pipeline/parse.ts';
import { labelText } from '../../render/mermaid/source/label.ts';

/** Parses a graph diagram, and adds its diagnostics to the model. */
export function readGraph(text) {
  const { model, diagnostics } = parseDiagram(text);
  return { ...model, diagnostics };
}

/** Parses a diagram that must get no diagnostic. */
export function validGraph(text) {
  const graph = readGraph(text);
  expect(graph.diagnostics).toEqual([]);
  return graph;
}

export const plain = (label) => label && labelText(label, '\n');
export const labelsOf = (parts) => parts.map(({ label }) => plain(label));
export const edgesOf = ({ edges }) => edges.map(({ source, target }) => `${source.id}>${target.id}`);
export const parentsOf = ({ nodes, groups }) => Object.fromEntries([...nodes, ...groups].map((p) => [p.id, p.parent]));
export const rowsOf = ({ compartments }) => compartments.map((rows) => rows.map((row) => row.map(plain).join('|')));
export const faultsOf = ({ diagnostics }) => diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`);

/** What a reader sees, whatever the ids. */
function picture({ nodes, edges, groups }) {
  const parts = [...nodes, ...groups];
  const indexOf = (id) => parts.findIndex((part) => part.id === id);
  return {
    parts: parts.map(({ id, parent, ...part }) => ({ ...part, parent: indexOf(parent) })),
    edges: edges.map(({ source, target, ...edge }) => [edge, ...[source, target].map((e) => [indexOf(e.id), e.head])]),
  };
}

/** Holds that a mistake gets `code`, that its fix gives `right`, and that `right` is clean and draws the same. */
export function expectMend(header, wrong, code, right) {
  const graph = readGraph(`${header}\n${wrong}`);
  expect([...new Set(graph.diagnostics.map((diagnostic) => diagnostic.code))]).toEqual([code]);
  expect(mend(`${header}\n${wrong}`, (text) => readGraph(text).diagnostics)).toBe(`${header}\n${right}`);
  expect(picture(validGraph(`${header}\n${right}`))).toEqual(picture(graph));
}
