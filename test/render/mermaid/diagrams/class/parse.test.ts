import { expect, it } from 'vitest';
import { edgesOf, expectMend, labelsOf, parentsOf, plain, rowsOf, validGraph } from '../../../../support/graphs.ts';

const classes = (body) => validGraph(`classDiagram\n${body}`);

it('puts attributes above methods, however they are declared', () => {
  const [node] = classes('class Pot {\n+pour(cup) bool\n-int level\n}\nPot : ~lid').nodes;
  expect(rowsOf(node)).toEqual([['-int level', '~lid'], ['+pour(cup): bool']]);
});

it('shows generics in angle brackets', () => {
  const [node] = classes('class Box~T~ {\n~List~List~b~~ rows\n+get(Map~K, V~ m) Set~T~\n}').nodes;
  expect([node.id, plain(node.label)]).toEqual(['Box', 'Box<T>']);
  expect(rowsOf(node)).toEqual([['~List<List<b>> rows'], ['+get(Map<K, V> m): Set<T>']]);
});

it('underlines static members and slants abstract ones', () => {
  const [node] = classes('class A {\nint n$\nf()* int\ng() int$\n}').nodes;
  expect(rowsOf(node).flat()).toEqual(['int n', 'f(): int', 'g(): int']);
  expect(node.compartments.flat(4).map(({ style }) => style)).toEqual([
    { underline: true },
    { italic: true },
    { underline: true },
  ]);
});

it.each(['class A <<service>>', '<<service>> A', 'class A { <<service>> }'])('reads the annotation in %j', (body) => {
  const [node] = classes(body).nodes;
  expect([plain(node.stereotype), node.compartments]).toEqual(['service', undefined]);
});

it.each([
  ['A <|-- B', 'A triangle solid none B'],
  ['A --|> B', 'B triangle solid none A'],
  ['A ..|> B', 'B triangle dotted none A'],
  ['A <|--|> B', 'A triangle solid triangle B'],
  ['A*--B', 'A diamond solid none B'],
  ['A --o B', 'A none solid hollow-diamond B'],
  ['A --other', 'A none solid none other'],
  ['A <.. B', 'A arrow dotted none B'],
  ['A --() B', 'A none solid lollipop B'],
])('reads %j', (body, expected) => {
  const [{ source, target, style }] = classes(body).edges;
  expect([source.id, source.head, style, target.head, target.id].join(' ')).toBe(expected);
});

it('keeps each multiplicity with its class when the parent is put first', () => {
  const [edge] = classes('Cup "0..*" --|> "1" Ware : is').edges;
  expect([edge.source.id, ...labelsOf([edge.source, edge.target, edge])]).toEqual(['Ware', '1', '0..*', 'is']);
});

it('draws the interface of a lollipop as bare text', () => {
  expect(classes('Pourable ()-- Pot').nodes.map(({ shape }) => shape)).toEqual(['text', 'rectangle']);
});

it('reads labels and names in backticks', () => {
  expect(labelsOf(classes('class A["Tea (green)"]\n`Milk jug` --> A').nodes)).toEqual(['Tea (green)', 'Milk jug']);
});

it('nests namespaces by braces and by dots, unless told not to', () => {
  const body = 'namespace a.b {\nclass X\nnamespace c {\nclass Y\n}\n}';
  expect(parentsOf(classes(body))).toEqual({ 'a.b': 'a', 'a.b.c': 'a.b', X: 'a.b', Y: 'a.b.c' });
  const flat = validGraph(`%%{init: {"class": {"hierarchicalNamespaces": false}}}%%\nclassDiagram\n${body}`);
  expect(labelsOf(flat.groups)).toEqual(['a.b', 'c']);
});

it('keeps a class that has the name of its namespace', () => {
  const { nodes, groups } = classes('namespace Shop {\nclass Shop\n}');
  expect([labelsOf([...nodes, ...groups]), nodes[0].parent]).toEqual([['Shop', 'Shop'], groups[0].id]);
});

it('reads notes, styles and links', () => {
  const graph = classes(
    'class A\nnote for A "a\\nb"\nnote "free"\ncssClass "A" hot\nclassDef hot fill:red\nlink A "x"',
  );
  expect([labelsOf(graph.nodes), edgesOf(graph)]).toEqual([['A', 'a\nb', 'free'], ['A>note 1']]);
  expect(graph.nodes[0].look.fill.hex).toBe('#ff0000');
});

it.each([
  ['A -> B', 'graph-bad-arrow', 'A --> B'],
  ['A <|--- B', 'graph-bad-arrow', 'A <|-- B'],
  ['enum Size {\nBIG\n}', 'graph-class-keyword', 'class Size <<enumeration>> {\nBIG\n}'],
  ['abstract class Ware', 'graph-class-keyword', 'class Ware <<abstract>>'],
  ['class A {\n+x', 'mermaid-unclosed-block', 'class A {\n+x\n}'],
])('draws %j as meant, with %s', (wrong, code, right) => expectMend('classDiagram', wrong, code, right));
