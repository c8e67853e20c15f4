import { expect, it } from 'vitest';
import { renderMermaidText } from '../../../../src/mermaid.ts';
import { expectMended } from '../diagrams/mistakes.ts';

it.each([
  ['classes <|-- Pupils', 'classDiagram'],
  ['class Pond {\n+depth\n}', 'classDiagram'],
  ['POND ||--o{ FISH : holds', 'erDiagram'],
  ['Ann->>Bo: hi', 'sequenceDiagram'],
  ['[*] --> Calm', 'stateDiagram-v2'],
  ['pies --> tarts', 'flowchart TD'],
])('adds a header above %j, and keeps its first word', (source, header) => {
  expectMended(source, 'mermaid-header', `${header}\n${source}`);
});

it.each([
  ['sequence diagram\nAnn->>Bo: hi', 'sequenceDiagram\nAnn->>Bo: hi'],
  ['flow chart LR\na --> b', 'flowchart LR\na --> b'],
  ['clasDiagram\nclass Pond', 'classDiagram\nclass Pond'],
])('respells the header of %j', (source, meant) => {
  expectMended(source, 'mermaid-header', meant);
});

it.each(['classA : +depth', 'stateB\nstateB --> stateC', 'classB\nclassC', 'pies and tarts'])(
  'takes no name for a header in %j',
  (source) => {
    expect(() => renderMermaidText(source)).toThrow('is not a diagram type');
  },
);

it('reads a header and its statements through colour codes', () => {
  expectMended('\x1b[1mpie\x1b[0m\n"Hay" : \x1b[32m4\x1b[0m', 'mermaid-miswritten', 'pie\n"Hay" : 4');
});
