import { expect, it } from 'vitest';
import {
  expectMend,
  faultsOf,
  labelsOf,
  parentsOf,
  readGraph,
  rowsOf,
  validGraph,
} from '../../../../support/graphs.ts';

const entities = (body) => validGraph(`erDiagram\n${body}`);

it.each([
  ['A ||--o{ B', 'exactly-one solid zero-or-more'],
  ['A}|..o|B', 'one-or-more dotted zero-or-one'],
  ['A }o--|{ B', 'zero-or-more solid one-or-more'],
  ['A only one to one or many B', 'exactly-one solid one-or-more'],
  ['A zero or one optionally to many(0) B', 'zero-or-one dotted zero-or-more'],
  ['A 1+ TO MANY B', 'one-or-more solid zero-or-more'],
])('reads %j', (relationship, expected) => {
  const { nodes, edges } = entities(`${relationship} : "is in"`);
  const [{ source, style, target }] = edges;
  expect([source.head, style, target.head].join(' ')).toBe(expected);
  expect(labelsOf([...nodes, ...edges])).toEqual(['A', 'B', 'is in']);
});

it('gives each attribute a type, a name, keys and a comment', () => {
  const [node] = entities('A {\nint id PK,FK "the } key"\ndecimal(8,2) cost\nList~b~ tags UK text[] notes\n}').nodes;
  expect(rowsOf(node)).toEqual([
    ['int|id|PK, FK|the } key', 'decimal(8,2)|cost||', 'List<b>|tags|UK|', 'text[]|notes||'],
  ]);
});

it('reads aliases, quoted names and classes', () => {
  const { nodes } = entities('a["Tea shop"]:::hot {}\na ||--|| "Back room" : has\nLINE-ITEM\nclassDef hot fill:red');
  expect(labelsOf(nodes)).toEqual(['Tea shop', 'Back room', 'LINE-ITEM']);
  expect(nodes.map(({ look }) => look?.fill.hex)).toEqual(['#ff0000', undefined, undefined]);
});

it('reads subgraphs', () => {
  expect(parentsOf(entities('subgraph s [Stock]\nA\nend\nB'))).toEqual({ A: 's' });
});

it.each([
  ['A ||--|| B', 'graph-unquoted-label', 'A ||--|| B : ""'],
  ['A ||--|| B : is part of', 'graph-unquoted-label', 'A ||--|| B : "is part of"'],
  ['A {\nint id PK FK\n}', 'graph-key-list', 'A {\nint id PK, FK\n}'],
])('draws %j as meant, with %s', (wrong, code, right) => expectMend('erDiagram', wrong, code, right));

it('reports an attribute without a type and a flowchart arrow', () => {
  expect(faultsOf(readGraph('erDiagram\nA {\n  id PK\n}\nA --> B'))).toEqual([
    'mermaid-miswritten 3:3',
    'mermaid-syntax 5:1',
  ]);
});
