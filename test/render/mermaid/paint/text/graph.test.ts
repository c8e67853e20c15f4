import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { renderMermaidASCII, renderMermaidSVG, renderMermaidText } from '../../../../../src/mermaid.ts';
import { flowcharts } from '../../layout/flowcharts.ts';

const GALLERY = {
  flowchart: `flowchart TD
    read[Read request] --> valid{Token valid?}
    valid -->|yes| serve([Serve it])
    valid -->|no| refresh[[Refresh token]]
    refresh -.->|retry| valid
    subgraph Storage
      cache[(Cache)] ==> disk[(Disk)]
    end
    serve --> cache
    serve --> serve`,
  sideways: 'flowchart LR\n  a((Tap)) -->|opens| b{{Valve}} --o c>Tank]\n  b --x d[/Drain/]\n  c <--> d',
  state: `stateDiagram-v2
    state split <<fork>>
    state pick <<choice>>
    [*] --> split
    split --> Washing
    split --> Heating
    state Washing {
      [*] --> Soak
      Soak --> Rinse: clear
      Rinse --> Soak: cloudy
    }
    Washing --> pick
    Heating --> pick
    pick --> [*]: dry
    note right of Heating: up to 60 degrees`,
  class: `classDiagram
    class Vessel { <<abstract>> \n +String name \n +sail(knots) bool }
    Vessel <|-- Ferry
    Vessel <|.. Raft
    Ferry "1" *-- "2..4" Deck : carries
    Ferry o-- Crew`,
  er: `erDiagram
    HIVE ||--o{ FRAME : holds
    KEEPER }|..o| HIVE : tends
    HIVE { int id PK "painted on the lid" \n date settled }`,
  c4: `C4Container
    Person(baker, "Baker", "Starts at four")
    System_Boundary(shop, "Bakery") {
      Container(till, "Till", "Go", "Takes orders")
      ContainerDb(book, "Order book", "SQLite")
    }
    Rel(baker, till, "Reads orders", "HTTP")
    Rel(till, book, "Writes")`,
};

const widthOf = (text) => Math.max(...text.split('\n').map((line) => stringWidth(line)));
const fitted = (source, width) => renderMermaidText(source, { width });
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

test.each(Object.entries(GALLERY))('the %s example looks as it should', async (name, source) => {
  const forms = [{}, { width: 36 }, { useAscii: true }].map((options) => renderMermaidText(source, options).text);
  await expect(`${forms.join('\n\n\n')}\n`).toMatchFileSnapshot(`golden/${name}.txt`);
  expect(forms[2]).toMatch(/^[ -~\n]+$/);
});

describe('fitting takes the first step that is enough', () => {
  const chain = 'flowchart LR\n a[Fetch the sources] --> b[Compile each one] --> c[Link them all]';

  test('as written', () => {
    expect(fitted(chain, 80).text.split('\n')).toHaveLength(3);
  });

  test('labels wrapped narrower, without a word about it', () => {
    const result = fitted(chain, 52);
    expect(result.text).toMatch(/Fetch the .*\n.*sources/);
    expect(result.diagnostics).toEqual([]);
  });

  test('turned downward', () => {
    const result = fitted(chain, 30);
    expect(codesOf(result)).toEqual(['diagram-turned']);
    expect(result.text).toContain('▼');
  });

  test('a wide rank folded onto further rows', () => {
    const result = fitted(`graph TD\n${lines(8, (at) => `hub --> worker${at}`)}`, 40);
    expect(result.text.split('\n').filter((line) => line.includes('worker')).length).toBeGreaterThan(2);
    expect(result.diagnostics).toEqual([]);
  });

  test('sibling subgraphs stacked', () => {
    const source = `graph TD\n${lines(2, (at) => `subgraph frame${at}\n left${at} \n right${at} \n end`)}`;
    expect(fitted(source, 80).text).toMatch(/frame0.*frame1/);
    expect(fitted(source, 24).text).toMatch(/frame0.*\n[\s\S]*frame1/);
  });

  test('labels replaced by keys, with a legend', () => {
    const result = fitted(`graph TD\n${lines(6, (at) => `a -->|acknowledgement ${at}| b`)}`, 24);
    expect(codesOf(result)).toEqual(['diagram-keyed']);
    expect(result.text).toMatch(/\[6\][\s\S]*\n\[6\] acknowledgement \d$/);
  });

  test('keys are numbered in reading order; a short label stays, unless it looks like a key', () => {
    const wide = lines(6, (at) => `b -->|acknowledgement ${at}| c`);
    const { text } = fitted(`graph TD\n${wide}\na -->|"[1]"| b\nc -->|stays| d`, 24);
    const [picture, legend] = text.split(/\n\n(?=\[1\] )/);
    expect(picture.match(/(?<=\[)\d+(?=\])/g)).toEqual(['1', '2', '3', '4', '5', '6', '7']);
    expect(picture).toContain('stays');
    expect(legend).toMatch(/^\[1\] \[1\]\n\[2\] acknowledgement/);
  });

  test('last, an outline of every node and edge', () => {
    const result = fitted(`graph TD\nsubgraph Yard\nb\nend\n${lines(12, (at) => `a -.->|e${at}| b`)}`, 20);
    expect(result.form).toBe('outline');
    expect(codesOf(result)).toEqual(['diagram-outlined']);
    expect(result.text).toContain('Yard\n└── b\na\n├── ╌╌► b: e0\n');
    expect(result.text.match(/╌╌► b/g)).toHaveLength(12);
  });
});

test('a label that all the edges of a fold share is written once, on their common line', () => {
  const { text } = fitted(`graph TD\n${lines(8, (at) => `hub -->|starts| worker${at}`)}`, 40);
  expect(text.match(/starts/g)).toHaveLength(1);
});

test('no line is wider than the width, down to the narrowest, in any character set or padding', () => {
  const options = fc.record({
    width: fc.integer({ min: 8, max: 70 }),
    useAscii: fc.boolean(),
    paddingX: fc.nat(12),
    paddingY: fc.nat(4),
    boxBorderPadding: fc.nat(3),
  });
  const property = fc.property(flowcharts, options, (source, chosen) => {
    expect(widthOf(renderMermaidText(source, chosen).text)).toBeLessThanOrEqual(chosen.width);
  });
  fc.assert(property, { seed: 11, numRuns: 200 });
});

test('the roomy form has five cells between boxes, a padded label, and no width limit', () => {
  expect(renderMermaidASCII('graph LR; A --> B', { colorMode: 'none' }).split('\n')).toEqual([
    '┌───┐     ┌───┐',
    '│   │     │   │',
    '│ A ├────►│ B │',
    '│   │     │   │',
    '└───┘     └───┘',
  ]);
  expect(
    widthOf(renderMermaidASCII(`graph LR\n${lines(20, (at) => `n${at} --> n${at + 1}`)}`, { colorMode: 'none' })),
  ).toBeGreaterThan(200);
});

test('a graph past the tangle limit is outlined as text and refused as SVG', () => {
  const source = `graph TD\n${lines(900, (at) => `n${at} --> n${at + 1}\nn${at % 7} --- n${at + 8}`)}`;
  expect(fitted(source, 1000).form).toBe('outline');
  expect(() => renderMermaidSVG(source)).toThrow(/More than 60000 places where an edge passes a rank/);
});
