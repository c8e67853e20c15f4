import { expect, test } from 'vitest';
import { FlowMeasures } from '../../../../../render/mermaid/layout/flow-measures.ts';
import { reroute } from '../../../../../render/mermaid/layout/reroute/reroute.ts';
import { paintScene } from '../../../../../render/mermaid/paint/text/graph.ts';
import { CellMeasures } from '../../../../../render/mermaid/paint/text/measures.ts';
import { parseDiagram } from '../../../../../render/mermaid/pipeline/parse.ts';
import { screenOf } from '../../../../../render/text/screen.ts';
import { textOf } from '../../../../../render/text/span.ts';

/** Each box is five cells wide, at the corner given, and three tall unless a height follows. Each line is the columns and rows of its points. */
function rerouted(source, corners, lines, labelAt) {
  const graph = parseDiagram(`graph TD; ${source}`).model;
  const measures = new CellMeasures(graph, screenOf(80), {});
  const nodes = graph.nodes.map((node) => {
    const [x, y, height = 3] = corners[node.id];
    return { node, wrap: 0, sideways: false, rect: { x, y, width: 5, height } };
  });
  const edges = graph.edges.map((edge, at) => ({
    edge,
    points: lines[at].split(' ').map((pair) => ({ x: Number(pair.split(',')[0]), y: Number(pair.split(',')[1]) })),
    label: edge.label.length > 0 ? { wrap: 0, place: 'right', rect: { ...labelAt, width: 2, height: 1 } } : undefined,
  }));
  const scene = { width: 40, height: 20, nodes, frames: [], edges };
  const result = reroute(
    scene,
    graph.edges.map((model) => ({ model })),
    new FlowMeasures(measures, 'TD'),
    80,
  );
  return result === scene ? 'unchanged' : `\n${paintScene(result, measures, false).map(textOf).join('\n')}`;
}

test('a staircase becomes one turn, and the rows that it took are closed', () => {
  expect(rerouted('a --> b', { a: [0, 0], b: [12, 6] }, ['2,2 2,3 8,3 8,4 14,4 14,6'])).toMatchInlineSnapshot(`
    "
    ┌───┐
    │ a ├─────────┐
    └───┘         │
                  ▼
                ┌───┐
                │ b │
                └───┘"
  `);
});

test('a label moves with its line', () => {
  const line = '2,2 2,4 8,4 8,5 20,5 20,7';
  expect(rerouted('a -->|go| b', { a: [0, 0], b: [18, 7] }, [line], { x: 4, y: 3 })).toMatchInlineSnapshot(`
    "
    ┌───┐
    │ a ├─ go ──────────┐
    └───┘               │
                        ▼
                      ┌───┐
                      │ b │
                      └───┘"
  `);
});

test('a line joins another to the same box, where that saves turns', () => {
  const corners = { a: [0, 0], b: [10, 3], c: [0, 9] };
  const lines = ['2,2 2,9', '12,5 12,6 8,6 8,10 4,10'];
  expect(rerouted('a --> c; b --> c', corners, lines)).toMatchInlineSnapshot(`
    "
    ┌───┐
    │ a │
    └─┬─┘
      │       ┌───┐
      ├───────┤ b │
      │       └───┘
      │
      ▼
    ┌───┐
    │ c │
    └───┘"
  `);
});

test('but not one of another style, nor beyond its label', () => {
  const corners = { a: [0, 0], b: [10, 3], c: [0, 9] };
  const lines = ['2,2 2,9', '12,5 12,6 8,6 8,10 4,10'];
  expect(rerouted('a -.-> c; b --> c', corners, lines)).toMatch(/│ c │◄/);
  expect(rerouted('a -->|go| c; b --> c', corners, lines, { x: 4, y: 7 })).toMatch(/│ c │◄/);
});

test('a fork is left as it is', () => {
  const lines = ['10,2 10,3 2,3 2,5', '10,2 10,3 18,3 18,5'];
  expect(rerouted('a --> b & c', { a: [8, 0], b: [0, 5], c: [16, 5] }, lines)).toBe('unchanged');
});

test('so is a return that goes round a box', () => {
  const lines = ['2,2 2,4', '2,6 2,8', '4,9 7,9 7,1 4,1'];
  expect(rerouted('a --> b --> c --> a', { a: [0, 0], b: [0, 4], c: [0, 8] }, lines)).toBe('unchanged');
});

test('of two lines at one side, one moves to the free side, and its box shrinks', () => {
  const corners = { a: [0, 0, 4], b: [0, 5], c: [0, 9], d: [0, 13] };
  const lines = ['2,3 2,5', '2,7 2,9', '2,11 2,13', '4,10 7,10 7,2 4,2', '4,1 9,1 9,14 4,14'];
  expect(rerouted('a --> b --> c --> d; c --> a; a -.-> d', corners, lines)).toMatchInlineSnapshot(`
    "
       ┌───┐
    ┌─►│ a ├╌╌╌╌┐
    │  └─┬─┘    ╎
    │    ▼      ╎
    │  ┌───┐    ╎
    │  │ b │    ╎
    │  └─┬─┘    ╎
    │    ▼      ╎
    │  ┌───┐    ╎
    └──┤ c │    ╎
       └─┬─┘    ╎
         ▼      ╎
       ┌───┐    ╎
       │ d │◄╌╌╌┘
       └───┘"
  `);
});
