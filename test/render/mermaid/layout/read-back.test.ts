import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { parseMermaid, renderMermaidText } from '../../../../src/mermaid.ts';
import { readBack } from '../../../reader/compare.ts';
import { readFlowchart } from '../../../reader/read.ts';
import { flowcharts } from './flowcharts.ts';

test.each([30, 40, 60, 80, 200])('at %i columns a reader finds every edge, label and frame, and no other', (width) => {
  let drawn = 0;
  const property = fc.property(flowcharts, (source) => {
    const { text, form } = renderMermaidText(source, { width });
    expect(Math.max(...text.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
    if (form === 'outline') return;
    drawn++;
    const { found, expected } = readBack(text, parseMermaid(source));
    expect(found).toEqual(expected);
  });
  fc.assert(property, { seed: width, numRuns: 120 });
  expect(drawn).toBeGreaterThan(width < 60 ? 100 : 118);
});

test('a graph so large that it is placed in stages reads back too', () => {
  const edges = Array.from(
    { length: 330 },
    (_, at) => `n${Math.max(0, at - (at % 3))} -->${at % 4 ? '' : `|e${at}|`} n${at + 1}`,
  );
  const source = ['flowchart TD', ...edges, 'subgraph Middle', 'n150', 'n151', 'end'].join('\n');
  const { found, expected } = readBack(renderMermaidText(source).text, parseMermaid(source));
  expect(found).toEqual(expected);
});

const PICTURE = `
┌───┐   ┌───┐
│ A │   │ B │
└─┬─┘   └─┬─┘
  │ go    │
  ▼       ▼
┌───┐   ┌───┐
│ C │   │ D │
└───┘   └───┘`;
const read = (text) => readFlowchart(text, ['A', 'B', 'C', 'D']).edges.map(({ from, to, label }) => from + to + label);

test('the reader follows lines, not intentions', () => {
  expect(read(PICTURE)).toEqual(['ACgo', 'BD']);
  expect(read(PICTURE.replace('│ go    │', '│       │ go'))).toEqual(['AC', 'BDgo']);
});

test.each([
  ['a broken line', '│ go    │', '  go    │', /stops/],
  ['a label between two lines', '│ go    │', '│ going │', /touches two/],
  ['a label far from any line', '│ go    │', '│  go   │', /belongs to no line/],
  ['a line that joins two sources to two targets', '│ go    │', '├───────┤', /several sources/],
  ['a word drawn over', '│ C │', '│ │ │', /no node's label/],
])('the reader refuses %s', (_, from, to, complaint) => {
  expect(() => read(PICTURE.replace(from, to))).toThrow(complaint);
});
