import { expect, it } from 'vitest';
import {
  edgesOf,
  expectMend,
  faultsOf,
  labelsOf,
  parentsOf,
  readGraph,
  rowsOf,
  validGraph,
} from '../../../../support/graphs.ts';

const states = (body) => validGraph(`stateDiagram-v2\n${body}`);

it('gives each scope one start and one end', () => {
  const graph = states('[*] --> a\n[*] --> b\nstate b {\n[*] --> c\n}\na --> [*]');
  expect(edgesOf(graph)).toEqual(['_start>a', '_start>b', '_start1>c', 'a>_end']);
  expect(graph.nodes.map(({ shape }) => shape)).toEqual([
    'state-start',
    'rounded',
    'state-start',
    'rounded',
    'state-end',
  ]);
  expect(parentsOf(graph)).toEqual({ _start1: 'b', c: 'b' });
});

it('labels a transition with all that follows its colon', () => {
  expect(labelsOf(states('a-->b: at 09:30 [n > 1] %% why').edges)).toEqual(['at 09:30 [n > 1]']);
});

it('shows the first description as the label and the others beneath', () => {
  const [node] = states('state "Brewing" as b\nb : entry / heat\nb : exit / pour').nodes;
  expect([labelsOf([node]), rowsOf(node)]).toEqual([['Brewing'], [['entry / heat', 'exit / pour']]]);
});

it('reads choices, forks and joins, also after their first use', () => {
  const { nodes } = states('c --> f\nstate c <<choice>>\nstate f <<fork>>\nstate j [[join]]');
  expect(nodes.map(({ shape, label }) => [shape, label])).toEqual([
    ['choice', []],
    ['fork', []],
    ['fork', []],
  ]);
});

it('reads titled composite states with their own direction', () => {
  const graph = states('direction LR\nstate "Outer one" as o\n{\ndirection BT\nstate i { a --> b }\n}');
  expect([graph.direction, graph.groups[0].direction, ...labelsOf(graph.groups)]).toEqual([
    'LR',
    'BT',
    'Outer one',
    'i',
  ]);
  expect(parentsOf(graph)).toEqual({ i: 'o', a: 'i', b: 'i' });
});

it('divides a composite state into regions', () => {
  const graph = states('state on {\nstate a {\nx\n}\n--\nb\n--\nc\n}');
  expect(graph.groups.filter(({ kind }) => kind === 'region').map(({ parent }) => parent)).toEqual(['on', 'on', 'on']);
  expect(parentsOf(graph)).toMatchObject({ x: 'a', a: 'region 1', b: 'region 2', c: 'region 3' });
});

it('ties a note to its state, on the side asked for and in the same frame', () => {
  const graph = states('state s {\na\n}\nnote left of a : first\nnote right of a\n  two\n  lines\nend note');
  expect(labelsOf(graph.nodes)).toEqual(['a', 'first', 'two\nlines']);
  expect(graph.nodes[1]).toMatchObject({ shape: 'note', parent: 's' });
  expect(edgesOf(graph)).toEqual(['note 1>a', 'a>note 2']);
  expect(graph.edges[0]).toMatchObject({ style: 'dotted', source: { head: 'none' }, target: { head: 'none' } });
});

it('applies classes and passes over settings', () => {
  const { nodes } = states('hide empty description\nclassDef hot fill:red;\na:::hot --> b\nc\nclass b, c hot');
  expect(nodes.map(({ look }) => look.fill.hex)).toEqual(['#ff0000', '#ff0000', '#ff0000']);
});

it.each([
  ['a -> b : go', 'graph-bad-arrow', 'a --> b : go'],
  ['state s {\na', 'mermaid-unclosed-block', 'state s {\na\n}'],
  ['note left of a\nhello', 'mermaid-unclosed-block', 'note left of a\nhello\nend note'],
  ['a\n--', 'mermaid-stray-end', 'a\n'],
])('draws %j as meant, with %s', (wrong, code, right) => expectMend('stateDiagram-v2', wrong, code, right));

it('reports a line that it cannot read', () => {
  expect(faultsOf(readGraph('stateDiagram\n  a -->\n  note near a : x'))).toEqual([
    'mermaid-syntax 2:3',
    'mermaid-syntax 3:3',
  ]);
});
