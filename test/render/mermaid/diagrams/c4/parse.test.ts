import { expect, it } from 'vitest';
import { edgesOf, faultsOf, labelsOf, parentsOf, plain, readGraph, validGraph } from '../../../../support/graphs.ts';

const PAIR = 'System(a, "A")\nSystem(b, "B")';

it.each([
  ['Person(a, "Ann", "Buys tea, often")', ['person', 'Person', 'Ann', 'Buys tea, often']],
  ['System_Ext(a, Bank)', ['rounded', 'External System', 'Bank', undefined]],
  [
    'ContainerDb(a, "Stock", "SQL", "Counts (daily)")',
    ['cylinder', 'Container Database', 'Stock', '[SQL]\nCounts (daily)'],
  ],
  [
    'ComponentQueue(a, "Jobs",\n$descr="Say "go" now", $tags="x")',
    ['queue', 'Component Queue', 'Jobs', 'Say "go" now'],
  ],
])('reads %j', (body, expected) => {
  const [{ shape, stereotype, label, detail }] = validGraph(`C4Container\n${body}`).nodes;
  expect([shape, ...[stereotype, label, detail].map(plain)]).toEqual(expected);
});

it('nests boundaries and reads the title', () => {
  const graph = validGraph(
    'C4Deployment\ntitle Live\nNode(n, "Host", "Linux") {\nSystem_Boundary(s, "Shop")\n{\nSystem(a, "A")\n}\n}',
  );
  expect([plain(graph.title), ...labelsOf(graph.groups)]).toEqual(['Live', 'Host\n[Linux]', 'Shop\n[System]']);
  expect(parentsOf(graph)).toEqual({ a: 's', s: 'n' });
});

it('keeps an element that has the alias of its boundary', () => {
  const { nodes, groups } = validGraph('C4Context\nBoundary(a, "Frame") {\nSystem(a, "Core")\n}');
  expect([labelsOf([...nodes, ...groups]), nodes[0].parent]).toEqual([['Core', 'Frame'], groups[0].id]);
});

it('puts heads on the ends that a relationship names', () => {
  const { edges } = validGraph(`C4Context\nRel_U(a, b, "x", "HTTP")\nBiRel(b, a, "y")\nRel_Back(a, a, "z")\n${PAIR}`);
  expect(edges.map(({ source, target }) => `${source.head} ${target.head}`)).toEqual([
    'none arrow',
    'arrow arrow',
    'arrow none',
  ]);
  expect(labelsOf(edges)).toEqual(['x\n[HTTP]', 'y', 'z']);
});

it('numbers the steps of a dynamic diagram', () => {
  const { edges } = validGraph(`C4Dynamic\n${PAIR}\nRel(a, b, "ask")\nRelIndex(9, b, a, "tell")`);
  expect(labelsOf(edges)).toEqual(['1: ask', '2: tell']);
});

it('applies style updates', () => {
  const updates =
    'UpdateElementStyle(a, $bgColor="navy")\nUpdateRelStyle(a, b, "red", "blue")\nUpdateLayoutConfig("3")';
  const { nodes, edges } = validGraph(`C4Context\n${PAIR}\n${updates}\nRel(a, b, "x")`);
  expect(nodes[0].look).toEqual({ fill: { hex: '#000080', alpha: 1 } });
  expect(edges[0].look).toMatchObject({ color: { hex: '#ff0000' }, stroke: { hex: '#0000ff' } });
});

it('draws a relationship to an undeclared alias, and names the nearest one', () => {
  const graph = readGraph('C4Context\nSystem(shop, "Shop")\nRel(shop, shpo, "x")\nWidget(w)');
  expect([faultsOf(graph), edgesOf(graph)]).toEqual([['mermaid-syntax 4:1', 'graph-undeclared 3:1'], ['shop>shpo']]);
  expect(graph.diagnostics[1].message).toContain('Did you mean "shop"?');
});

it.each([
  ['Rel_U', 'top', 'bottom'],
  ['Rel_Down', 'bottom', 'top'],
  ['Rel_L', 'left', 'right'],
  ['BiRel_Right', 'right', 'left'],
  ['Rel', undefined, undefined],
  ['Rel_Back', undefined, undefined],
])('takes the sides of its ends from %s', (name, from, to) => {
  const [{ source, target }] = readGraph(`C4Context\n${PAIR}\n${name}(a, b, "x")`).edges;
  expect([source.id, source.side, target.id, target.side]).toEqual(['a', from, 'b', to]);
});

it.each([
  ['Rel_Neighbor(a, b, "x")', 'none arrow'],
  ['Rel_Back_Neighbor(a, b, "x")', 'arrow none'],
  ['BiRel_Neighbor(a, b, "x")', 'arrow arrow'],
  ['BiRel_U(a, b, "x")', 'arrow arrow'],
  ['RelIndex_Back(1, a, b, "x")', 'arrow none'],
  ['RelIndex_D(1, a, b, "x")', 'none arrow'],
])('draws %s of C4-PlantUML, and says that Mermaid lacks it', (line, heads) => {
  const graph = readGraph(`C4Context\n${PAIR}\n${line}`);
  const [{ source, target }] = graph.edges;
  expect([`${source.head} ${target.head}`, edgesOf(graph).length, labelsOf(graph.edges)]).toEqual([heads, 1, ['x']]);
  expect(faultsOf(graph)).toEqual(['mermaid-miswritten 4:1']);
});
