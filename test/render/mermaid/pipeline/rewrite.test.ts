import { describe, expect, it } from 'vitest';
import { mend } from '../../../../render/diagnostics/fix.ts';
import { looksLikeMermaid } from '../../../../render/mermaid/pipeline/parse.ts';
import { validateDirectives } from '../../../../src/index.ts';
import { renderMermaidText } from '../../../../src/mermaid.ts';
import { diagnose, expectMended } from '../diagrams/mistakes.ts';

const MISWRITTEN = {
  'flowchart TD': [
    ['// pond\na', '%% pond\na'],
    ['a --> b # pond', '%% pond\na --> b'],
    ['  a --> b %% pond', '  a --> b\n  %% pond'],
    ['a --&gt; b', 'a --> b'],
    ['a[Pond] <--|feeds| b', 'b -->|feeds| a[Pond]'],
    ['a -. seeps --> b', 'a -. seeps .-> b'],
    ['a --|seeps| b', 'a -->|seeps| b'],
    ['a -->|seeps|--> b', 'a -->|seeps| b'],
    ['a -->[seeps] b', 'a -->|"seeps"| b'],
    ['a -->|ls | wc| b', 'a -->|"ls | wc"| b'],
    ['a -x b', 'a --x b'],
    ['a{Deep?] --> b', 'a{Deep?} --> b'],
    ['a[Pond --> b[Weir]', 'a[Pond] --> b[Weir]'],
    ['a[Pond (deep)\nand cold] --> b', 'a["Pond (deep)<br>and cold"] --> b'],
    ['a --> [Mill race]', 'a --> Mill_race[Mill race]'],
    ['[*] --> a', '_start@{ shape: start } --> a'],
    ['ann@mill --> b', 'ann_mill["ann@mill"] --> b'],
    ['a[Pond] b[Weir]', 'a[Pond]\nb[Weir]'],
    ['a[Pond] :::wet', 'a[Pond]:::wet'],
    ['a\nnote right of a: icy', 'a\na -.- a_note3["icy"]'],
    ['a\nnote left of a\nicy\nnow\nend note', 'a\na -.- a_note3["icy<br>now"]'],
    ['subgraph s "Mill yard"\na\nend', 'subgraph s["Mill yard"]\na\nend'],
    ['subgraph s[Yard]:::wet\na\nend', 'subgraph s[Yard]\nclass s wet\na\nend'],
    ['a\nclassdef wet fill:#00f', 'a\nclassDef wet fill:#00f'],
    ['a & b\nclass a, b wet', 'a & b\nclass a,b wet'],
    ['a\nstyle a fill:rgba(0, 0, 255, 0.5)', 'a\nstyle a fill:#0000ff80'],
  ],
  sequenceDiagram: [
    ['A->>B: {\n  size: 2\n}', 'A->>B: {<br>size: 2<br>}'],
    ['note over A\nicy\nnow\nend note', 'note over A: icy<br>now'],
    ['A->>B: hi\n== Supper ==', 'A->>B: hi\nNote over A,B: Supper'],
    ['A->>B,C: hi', 'A->>B: hi\nA->>C: hi'],
    ['A->>B++: hi', 'A->>+B: hi'],
    ['if dry\nA->>B: go\nend', 'alt dry\nA->>B: go\nend'],
    ['participant A: Ann', 'participant A as Ann'],
  ],
  'stateDiagram-v2': [
    ['a --> b --> c : go', 'a --> b\nb --> c : go'],
    ['a -->|go| b', 'a --> b : go'],
    ['[*] --> Half Open : go', '[*] --> Half_Open : go'],
    ['a[Half open] --> b', 'state "Half open" as a\na --> b'],
    ['state Mill yard {\na\n}', 'state "Mill yard" as Mill_yard {\na\n}'],
    ['note left of a : at 9:30', 'note left of a : at 9#58;30'],
  ],
  classDiagram: [
    ['class Oak extends Tree implements Shade {\n}', 'Tree <|-- Oak\nShade <|.. Oak\nclass Oak {\n}'],
    ['class Tall Oak', 'class TallOak["Tall Oak"]'],
    ['Oak 1 --> * Leaf', 'Oak "1" --> "*" Leaf'],
    ['Oak ||--o{ Leaf', 'Oak "1" -- "0..*" Leaf'],
    ['wood::Oak --> Leaf', '`wood::Oak` --> Leaf'],
    ['note for Oak: old', 'note for Oak "old"'],
    ['Oak : +age(): int', 'Oak : +age()#58; int'],
    ['class Oak;', 'class Oak'],
    ['class Oak %% old', 'class Oak\n%% old'],
  ],
  erDiagram: [
    ['OAK |--o} LEAF : grows', 'OAK ||--o{ LEAF : grows'],
    ['Tall Oak ||--o{ LEAF : grows', '"Tall Oak" ||--o{ LEAF : grows'],
    ['OAK {\nint id PK_FK UNIQUE NULL\n}', 'OAK {\nint id PK, FK "UNIQUE NULL"\n}'],
    ['OAK {\ndouble precision girth\n}', 'OAK {\n`double precision` girth\n}'],
    ['OAK {\nage: int\n}', 'OAK {\nint age\n}'],
  ],
  C4Context: [['Person(a, "Ann")\nSHOW_LEGEND()', 'Person(a, "Ann")\n%% SHOW_LEGEND()']],
  gantt: [['Dig :completed, a, 2030-01-01, 2d', 'Dig :done, a, 2030-01-01, 2d']],
};

describe.each(Object.entries(MISWRITTEN))('a miswritten statement in %s', (header, cases) => {
  it.each(cases)('%j is drawn as, and mended to, %j', (wrong, meant) => {
    expectMended(`${header}\n${wrong}`, 'mermaid-miswritten', `${header}\n${meant}`);
  });
});

describe('rewriting', () => {
  it('keeps the error of a line that no rewrite makes readable, beside one that is mended', () => {
    const source = 'flowchart TD\na -x b ((\nc -x d';
    expect(diagnose(source).map(({ code, line }) => [code, line])).toEqual([
      ['mermaid-syntax', 2],
      ['mermaid-miswritten', 3],
    ]);
    expect(renderMermaidText(source).text).toContain('Not drawn: a -x b ((');
  });

  it('mends a further mistake in a rewritten line', () => {
    expect(mend('flowchart TD\na[f(x)] -x end', diagnose)).toBe('flowchart TD\na["f(x)"] --x endNode["end"]');
  });

  it('places a fix of several lines inside a list in a document', () => {
    const inList = (body) => `- Mill\n\n  :::mermaid\n  stateDiagram\n${body}\n  :::\n`;
    const { diagnostics, fixed } = validateDirectives(inList('    a --> b --> c'));
    expect(diagnostics).toMatchObject([{ line: 5, column: 5 }]);
    expect(fixed).toBe(inList('    a --> b\n    b --> c'));
  });
});

describe('what surrounds a diagram', () => {
  it.each([
    ['Here:\n```mermaid\ngraph TD\na\n```\nEnjoy.', 'mermaid-fenced', '%% Here:\n\ngraph TD\na\n\n%% Enjoy.'],
    ['mermaid\ngraph TD\na```', 'mermaid-fenced', '\ngraph TD\na'],
    ['graph TD\\n  a["x\\ny"]\\n  b', 'mermaid-miswritten', 'graph TD\n  a["x\\ny"]\n  b'],
    ['graph td\na', 'mermaid-miswritten', 'graph TD\na'],
    ['graph TD\ntitle Mill: east\na', 'mermaid-miswritten', '---\ntitle: "Mill: east"\n---\ngraph TD\n\na'],
    ['graph TD\n---\ntitle: Mill\n---\na', 'mermaid-config', '---\ntitle: Mill\n---\ngraph TD\na'],
  ])('%j is mended, with %s', expectMended);

  it('does not take a document that holds a diagram for the diagram', () => {
    expect(looksLikeMermaid('Here:\n```mermaid\ngraph TD\na\n```')).toBe(false);
  });
});

describe('other statements that Mermaid refuses or misreads', () => {
  it.each([
    ['graph TD\na["`ls` it"]', 'graph-quote-in-label', 'graph TD\na["#96;ls#96; it"]'],
    ['graph TD\na[""]', 'graph-unquoted-label', 'graph TD\na[" "]'],
    ['graph TD\na[ "x"]', 'graph-unquoted-label', 'graph TD\na["x"]'],
    ['graph TD\na -. v1.2 .-> b', 'graph-unquoted-label', 'graph TD\na -."v1.2".-> b'],
    ['graph TD\nsubgraph 池（東）\na\nend', 'graph-unquoted-label', 'graph TD\nsubgraph "池（東）"\na\nend'],
    ['graph TD\na --> b✨', 'graph-spaced-id', 'graph TD\na --> b_["b✨"]'],
    ['graph TD\ncall --> b', 'graph-reserved-id', 'graph TD\ncallNode["call"] --> b'],
    [
      'graph TD\na:::end\nclassDef end fill:red',
      'graph-reserved-id',
      'graph TD\na:::endStyle\nclassDef endStyle fill:red',
    ],
    ['erDiagram\nA ||--|| B : in/out', 'graph-unquoted-label', 'erDiagram\nA ||--|| B : "in/out"'],
    ['mindmap\nroot\n  style root fill:red', 'mermaid-ignored', 'mindmap\nroot\n  %% style root fill:red'],
    ['quadrantChart\nA: [1.0, 0]', 'chart-number', 'quadrantChart\nA: [1, 0]'],
  ])('%j is mended, with %s', expectMended);

  it('reads a label before "as" as one participant, with a hint', () => {
    const [wrong, meant] = ['"Front desk" as F', 'F as Front desk'].map(
      (it) => `sequenceDiagram\nactor ${it}\nF->>B: hi`,
    );
    expect(renderMermaidText(wrong).text).toBe(renderMermaidText(meant).text);
    expect(mend(wrong, diagnose)).toBe(meant);
  });

  it('says when half a link takes the next line for its label', () => {
    expect(diagnose('graph TD\na -- b\nc --> d')).toMatchObject([{ code: 'mermaid-misread', line: 2, column: 3 }]);
  });

  it('draws an attribute that has no type, with a warning', () => {
    const { text, diagnostics } = renderMermaidText('erDiagram\nOAK {\ngirth\n}');
    expect([text.includes('│ girth'), diagnostics.map(({ severity }) => severity)]).toEqual([true, ['warning']]);
  });
});

describe('rare but valid source', () => {
  it.each([
    ['graph TD\na[|borders:lt|Pond]', '│ Pond │'],
    ['graph TD\na["<span style="color:red">Pond</span>"]', '│ Pond │'],
    ['graph TD\ncall[Pond] --> b\nstyle b fill:red stroke:blue', '│ Pond │'],
    ['graph TD\na["<B>Pond</B><br class=x><var>weir</var>"]', '│ weir │'],
    ['graph TD\na["C:\\Users\\nell"]', 'C:\\Users\\nell'],
    ['graph TD\na["Plan A:\\nnew\\nnow"]', ' now '],
    ['graph TD\na["$$\\frac{x^2}{\\nu + 1} \\neq \\sqrt{y_1}$$"]', 'x²/(ν + 1) ≠ √y₁'],
    ['sequenceDiagram\n% aside\nLink->>B: Bearer <code>', 'Bearer <code>'],
    ['stateDiagram\nstate a <<history>>', 'history'],
    ['erDiagram\nA ||--o{ B : has C ||--|| D : owns', '│ owns'],
  ])('%j shows %j, with no diagnostic', (source, shown) => {
    const { text, diagnostics } = renderMermaidText(source);
    expect(diagnostics).toEqual([]);
    expect(text).toContain(shown);
  });
});
