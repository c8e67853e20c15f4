import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { subgraphsOf } from '../../../../../render/mermaid/layout/parts/subgraphs.ts';
import { parseDiagram } from '../../../../../render/mermaid/pipeline/parse.ts';
import { labelText } from '../../../../../render/mermaid/source/label.ts';
import { parseMermaid, renderMarkdown, renderMermaidSVG, renderMermaidText } from '../../../../../src/index.ts';
import { readBack } from '../../../../reader/compare.ts';
import { readFlowchart } from '../../../../reader/read.ts';
import { denseGraphs } from '../flowcharts.ts';

const MILL = `flowchart LR
  subgraph Floor
    sift[Sifting line] & grind[Grinding line] & blend[Blending line] & pack[Packing line] & load[Loading line]
  end
  subgraph Office
    plan[Production plan] & books[(Stock book)]
  end
  subgraph Yard
    power[Water wheel] & lab[Testing bench] & smith[Repair shed]
  end
  plan <-->|orders and tallies| sift & grind & blend & pack & load
  sift & grind & blend & pack & load ==>|weights| books
  books --> plan
  power -.->|drives| sift & grind & blend & pack & load
  sift & grind & blend & pack & load <-.->|samples| lab
  smith <-->|parts| sift & grind & blend & pack & load`;

const PUPIL_TABLES = `lesson mark essay locker meal trip club medal loan fee report absence timetable allergy guardian
  photo prize seat`.split(/\s+/);
const SCHOOL = [
  'erDiagram',
  'pupil {\nint roll PK\n}',
  ...PUPIL_TABLES.map((table) => `pupil }|--o{ ${table} : "has ${table}"`),
  ...PUPIL_TABLES.slice(0, 8).map((table) => `teacher }|--o{ ${table} : "sets ${table}"`),
].join('\n');

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const widthOf = (text) => Math.max(...text.split('\n').map((line) => stringWidth(line)));
const countOf = (text, word) => text.split(word).length - 1;

function expectTrue(text, source) {
  const { found, expected } = readBack(text, parseMermaid(source));
  expect(found).toEqual(expected);
}

test('a dense graph is drawn in parts, and says so', async () => {
  const drawn = renderMermaidText(MILL);
  expect(codesOf(drawn)).toEqual(['diagram-turned', 'diagram-divided']);
  expectTrue(drawn.text, MILL);
  await expect(`${drawn.text}\n`).toMatchFileSnapshot('golden/divided.txt');
});

test('with no width to fit, and as SVG, it stays one picture', () => {
  expect(countOf(renderMermaidSVG(MILL), '>Grinding line<')).toBe(1);
  expect(countOf(renderMermaidText(MILL, { width: 1000 }).text, 'Grinding line')).toBe(1);
});

test('in ASCII, the headings are ASCII too', () => {
  const { text } = renderMermaidText(MILL, { useAscii: true });
  expect(text).toMatch(/^Part 2 of \d: around [\w ]+ -+$/m);
  expect(text).toMatch(/^[\n -~]+$/);
});

test('a graph too wide for one picture is drawn in parts, with its attributes once, and outlined only when those fail', () => {
  const drawn = renderMermaidText(SCHOOL, { width: 60 });
  expect(drawn.form).toBe('drawing');
  expect(codesOf(drawn)).toContain('diagram-divided');
  expect(widthOf(drawn.text)).toBeLessThanOrEqual(60);
  expect(countOf(drawn.text, '0..*')).toBe(26);
  expect(countOf(drawn.text, 'int roll PK')).toBe(1);
  expect(countOf(drawn.text, ' pupil ')).toBeGreaterThan(1);
  expect(renderMermaidText(SCHOOL, { width: 20 }).form).toBe('outline');
});

test.each([60, 80])('at %i columns the parts fit, and read back as the whole', (width) => {
  let divided = 0;
  const property = fc.property(denseGraphs, (source) => {
    const drawn = renderMermaidText(source, { width });
    expect(widthOf(drawn.text)).toBeLessThanOrEqual(width);
    if (!codesOf(drawn).includes('diagram-divided')) return;
    divided++;
    expectTrue(drawn.text, source);
  });
  fc.assert(property, { seed: width, numRuns: 16 });
  expect(divided).toBeGreaterThan(7);
});

test('the dense graphs of a document share one work budget, and those that come too late are drawn whole', async () => {
  const { text } = await renderMarkdown(`:::mermaid\n${MILL}\n:::\n\nNext\n\n`.repeat(30), { colorMode: 'none' });
  const pictures = text.split('Next');
  expect(pictures[1]).toContain('Part 2 of');
  expect(pictures[29]).not.toContain('Part 2 of');
  expectTrue(pictures[29], MILL);
});

/** Each part is given by the places of its edges in the source. */
function subgraphs(source, ...parts) {
  const { model } = parseDiagram(source);
  const edges = parts.map((places) => places.map((at) => model.edges[at]));
  return subgraphsOf(model, edges)?.map(({ groups, nodes }) =>
    [...groups, ...nodes].map(({ label }) => labelText(label)),
  );
}

test('a frame has a note only where an edge meets it, and a box without edges is shown once, in its frame', () => {
  const source = 'graph TD\nsubgraph In\na\nidle\nend\nsubgraph Out\nb\nend\nstray\na --> b\nOut --> a';
  expect(subgraphs(source, [0], [1])).toEqual([
    ['In', 'Out (more in 2)', 'a (more in 2)', 'idle', 'b'],
    ['In', 'Out (more in 1)', 'a (more in 1)', 'stray'],
  ]);
});

test.each([
  ['one of two namesakes', 'graph TD\na[Twin] --> x\na --> y\nb[Twin] --> y'],
  ['a mark', 'stateDiagram-v2\nstate a <<choice>>\na --> x\na --> y\nb --> y'],
  [
    'the title of two frames',
    'graph TD\nsubgraph p[Twin]\na\nend\nsubgraph q[Twin]\nb\nend\na --> x\nx --> y\nb --> y',
  ],
])('%s is never shown in two parts', (_, source) => {
  expect(subgraphs(source, [0], [1, 2])).toBeUndefined();
  expect(subgraphs(source.replace('Twin', 'Other').replace(' <<choice>>', ''), [0], [1, 2])).toHaveLength(2);
});

test('the reader refuses a note or a heading that is wrong', () => {
  const { text } = renderMermaidText(MILL);
  const graph = parseMermaid(MILL);
  const names = [...graph.nodes.values(), ...graph.subgraphs].map(({ label }) => label);
  expect(() => readFlowchart(text.replace('(more in 1', '(more in 7'), names)).toThrow(/but says 7/);
  expect(() => readFlowchart(text.replace('Part 2', 'Part 7'), names)).toThrow(/out of turn/);
});
