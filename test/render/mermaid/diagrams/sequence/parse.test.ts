import { describe, expect, it } from 'vitest';
import { parseDiagram } from '../../../../../render/mermaid/pipeline/parse.ts';
import { renderMermaidText } from '../../../../../src/mermaid.ts';
import { diagnose, expectMended } from '../mistakes.ts';

const source = (body) => `sequenceDiagram\n${body}`;
const parse = (body) => parseDiagram(source(body)).model;
const said = ({ label }) => label.map((line) => line.map(({ text }) => text).join('')).join('/');

describe('the syntax of sequence diagrams', () => {
  it.each([
    ['->', 'none', 'none', false],
    ['-->>', 'none', 'filled', true],
    ['<<-->>', 'filled', 'filled', true],
    ['--x', 'none', 'cross', true],
    ['-)', 'none', 'open', false],
    ['-|\\', 'none', 'upper-half', false],
    ['--|/', 'none', 'lower-half', true],
    ['-\\\\', 'none', 'upper-barb', false],
    ['--//', 'none', 'lower-barb', true],
    ['/|--', 'upper-half', 'none', true],
    ['\\|-', 'lower-half', 'none', false],
    ['//-', 'upper-barb', 'none', false],
    ['\\\\--', 'lower-barb', 'none', true],
  ])('reads the arrow %s', (arrow, tail, head, dotted) => {
    const { participants, steps } = parse(`Ant${arrow}Bee: hum`);
    expect(participants.map(({ id }) => id)).toEqual(['Ant', 'Bee']);
    expect(steps).toMatchObject([{ from: { lane: 0, head: tail }, to: { lane: 1, head }, dotted }]);
  });

  it('takes names with spaces, dashes and the names of object properties', () => {
    const ids = parse('api-xml->>Front Desk: a\nconstructor-)__proto__: b').participants.map(({ id }) => id);
    expect(ids).toEqual(['api-xml', 'Front Desk', 'constructor', '__proto__']);
  });

  it('numbers messages from a start, by a step, and counts on while switched off', () => {
    const { steps } = parse('autonumber 10 2.5\nA->>B: a\nA->>B: b\nautonumber off\nA->>B: c\nautonumber\nA->>B: d');
    expect(steps.map(({ number }) => number)).toEqual([10, 12.5, undefined, 17.5]);
  });

  it('tells the colour of a box from its title', () => {
    const groups = parse(
      'box rgb(1, 2, 3) Hall\nactor A\nend\nbox transparent Aqua\nactor B\nend\nbox Back room\nactor C\nend',
    );
    expect(groups.participants.map(({ group }) => [group.color, said(group)])).toEqual([
      ['#010203', 'Hall'],
      [undefined, 'Aqua'],
      [undefined, 'Back room'],
    ]);
  });

  it('reads several statements on a line', () => {
    const { steps } = parseDiagram('sequenceDiagram; A->>B: one; loop twice; B->>A: two; end').model;
    expect(steps).toMatchObject([
      { kind: 'message' },
      { sections: [{ keyword: 'loop', steps: [{ kind: 'message' }] }] },
    ]);
  });

  it('hides unused participants when the settings say so', () => {
    const front = '---\nconfig:\n  sequence:\n    hideUnusedParticipants: true\n---\n';
    expect(renderMermaidText(front + source('participant Idle\nopt x\nA->>+B: hi\nend')).text).toBe(
      renderMermaidText(source('opt x\nA->>+B: hi\nend')).text,
    );
  });

  it.each([
    'A->>B: done;',
    'A->>B: one#59; two',
    'A->>B: ticket #12; urgent',
    'A->>B: 5 &gt;',
    'A->>B:',
    'A->>B: see https://example.org/a->b',
    'LOOP a->b: c\nA->>B: x\nEND %% done',
    'par_over both\nA->>B: x\nNote over A: y\nend',
    'alt\nA->>B: x\nelse if late\nA->>B: y\nend',
    '# a remark\nparticipant A # another\nactivate A',
    'participant Loop\nactivate Loop\ndeactivate Loop',
    'title: Tea\nproperties A: {"class": "pot"}\ndetails A: panel\nlinks A: {"Menu": "https://example.org"}',
    'A()->>()B: x\nA ->> + B: y\nB -->> - A: z',
    'Endpoint->>Notes: x\nOptions->>Parser: y',
  ])('finds nothing wrong with %j', (body) => {
    expect(diagnose(source(body))).toEqual([]);
  });
});

describe('mistakes in sequence diagrams', () => {
  it.each([
    ['sequence-semicolon', 'A->>B: stir; then pour', 'A->>B: stir#59; then pour'],
    ['sequence-semicolon', 'A->>B: try; break if cold; and wait', 'A->>B: try#59; break if cold#59; and wait'],
    ['sequence-semicolon', 'Note over A: 1 &lt; 2', 'Note over A: 1 #lt; 2'],
    [
      'sequence-not-active',
      'A->>+B: a\nalt x\nB->>-A: b\nelse\nB->>-A: c\nend',
      'A->>+B: a\nalt x\nB->>-A: b\nelse\nB->>A: c\nend',
    ],
    ['sequence-not-active', 'A->>B: a\ndeactivate B', 'A->>B: a\n'],
    ['sequence-bad-arrow', 'A==>B: a', 'A->>B: a'],
    ['sequence-bad-arrow', 'A-.->B: a', 'A-->>B: a'],
    ['sequence-bad-arrow', 'A<->B: a', 'A<<->>B: a'],
    ['sequence-bad-arrow', 'Ant <-- B: a', 'B -->> Ant: a'],
    ['sequence-missing-colon', 'A->>B', 'A->>B:'],
    ['sequence-missing-colon', 'A->>B: a\nB->>A thank you', 'A->>B: a\nB->>A: thank you'],
    ['sequence-note-place', 'A->>B: a\nNote over A,B,C: b', 'A->>B: a\nNote over A,C: b'],
    ['sequence-note-place', 'Note right of A,B: a', 'Note over A,B: a'],
    ['sequence-note-place', 'Note A: a', 'Note over A: a'],
    ['sequence-block-keyword', 'opt a\nA->>B: b\nelse c\nend', 'alt a\nA->>B: b\nelse c\nend'],
    ['sequence-block-keyword', 'par a\nA->>B: b\nelse c\nend', 'par a\nA->>B: b\nand c\nend'],
    ['sequence-block-keyword', 'loop a\nA->>B: b\nend loop', 'loop a\nA->>B: b\nend'],
    ['sequence-declaration', 'database D as Store', 'participant D@{ "type": "database" } as Store'],
    ['sequence-declaration', 'create B\nA->>B: a', 'create participant B\nA->>B: a'],
    ['sequence-reserved-id', 'participant Loop\nLoop->>B: a', 'participant Loop_ as Loop\nLoop_->>B: a'],
    ['sequence-reserved-id', 'A->>end: a', 'A->>end_: a\nparticipant end_ as end'],
    ['mermaid-unclosed-block', 'loop a\nA->>B: b', 'loop a\nA->>B: b\nend'],
    ['mermaid-unclosed-block', 'loop a\n  A->>B: b\nB->>A: c', 'loop a\n  A->>B: b\nend\nB->>A: c'],
    ['mermaid-unclosed-block', 'alt a\nloop b\nA->>B: c\nelse d\nend', 'alt a\nloop b\nA->>B: c\nend\nelse d\nend'],
    ['mermaid-unclosed-block', 'box Hall\nactor A\nA->>B: b', 'box Hall\nactor A\nend\nA->>B: b'],
    ['mermaid-stray-end', 'A->>B: a\nend', 'A->>B: a\n'],
    ['mermaid-ignored', 'A->>B: a\nstyle A fill:#f00', 'A->>B: a\n%% style A fill:#f00'],
  ])('%s: draws %j as meant, and mends it', (code, body, meant) => {
    expectMended(source(body), code, source(meant));
  });

  it('shows a statement that it cannot read, and draws the rest', () => {
    const { text, diagnostics } = renderMermaidText(source('A->>B: tea\n\n  and then some cake'));
    expect(diagnostics).toMatchObject([{ code: 'mermaid-syntax', line: 4, column: 3 }]);
    expect(text).toMatch(/tea.*Not drawn: and then some cake/s);
  });

  it.each([
    ['messages', 'A->>B: x\n'.repeat(5001)],
    ['nodes', Array.from({ length: 2001 }, (_, at) => `actor p${at}`).join('\n')],
    ['nesting', 'loop x\n'.repeat(51)],
  ])('refuses too many %s', (what, body) => {
    expect(() => parse(body)).toThrow(new RegExp(`More than .*${what}`));
  });
});
