import { parseMermaid as parseWithPeer } from 'beautiful-mermaid';
import { expect, it } from 'vitest';
import { parseMermaid, RenderError } from '../../../src/mermaid.ts';

it.each([
  `graph LR
  subgraph out [Kitchen]
    direction TB
    a[Fill<br>kettle] -->|cold| b{Hot?}
    subgraph in [Hob]
      c([Wait]):::slow
    end
  end
  b -.-> c
  c <==> d[(Pot)]
  d --- a
  classDef slow fill:#eee,stroke:#333
  style a fill:#f00
  linkStyle 1 stroke:#0f0
  linkStyle default stroke-width:2px`,
  'stateDiagram-v2\n[*] --> Cold\nCold --> Hot : heat\nHot --> [*]',
])('gives what beautiful-mermaid gives for %j', (source) => {
  const { nodes, edges, ...rest } = parseWithPeer(source);
  const graph = parseMermaid(source);
  expect(graph.nodes).toEqual(nodes);
  expect(graph.edges).toMatchObject(JSON.parse(JSON.stringify(edges)));
  expect(graph).toMatchObject({ ...JSON.parse(JSON.stringify({ subgraphs: rest.subgraphs })), diagnostics: [] });
  for (const key of ['classDefs', 'classAssignments', 'nodeStyles', 'linkStyles'])
    expect(graph[key]).toEqual(rest[key]);
});

it('gives members, heads and multiplicities as plain text', () => {
  const { nodes, edges } = parseMermaid('classDiagram\ndirection LR\nPot "1" *-- "2" Cup\nPot : +pour()\n<<ware>> Pot');
  expect(nodes.get('Pot')).toEqual({
    id: 'Pot',
    label: 'Pot',
    shape: 'rectangle',
    stereotype: 'ware',
    members: ['+pour()'],
  });
  expect(edges).toMatchObject([{ sourceHead: 'diamond', targetHead: 'none', sourceLabel: '1', targetLabel: '2' }]);
});

it('reads ER and C4 diagrams', () => {
  expect(parseMermaid('erDiagram\nPOT { int id PK }').nodes.get('POT').members).toEqual(['int id PK']);
  expect(parseMermaid('C4Context\nPerson(a, "Ann", "Pours")').nodes.get('a').detail).toBe('Pours');
});

it('returns what it could not read', () => {
  expect(parseMermaid('graph TD\na -->').diagnostics).toMatchObject([{ code: 'mermaid-syntax', line: 2 }]);
});

it('refuses a diagram that is not a graph', () => {
  const parse = () => parseMermaid('sequenceDiagram\na->>b: hi');
  expect(parse).toThrow(RenderError);
  expect(parse).toThrow('not this sequence diagram');
});
