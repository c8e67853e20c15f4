// Where Mermaid would read a source otherwise, or a reading had to be guessed, a diagnostic says so.
import { describe, expect, it } from 'vitest';
import { parseLabel } from '../../../render/mermaid/source/label.ts';
import { diagnosticsOf, mended, textOf } from '../../support/charts.ts';

function expectTold(source, shown, told) {
  expect(textOf(source, { width: 100 })).toContain(shown);
  expect(diagnosticsOf(source).map(({ message }) => message)).toContainEqual(expect.stringContaining(told));
}

describe('a value', () => {
  it.each([
    ['pie\n"Hay" : £3m\n"Oats" : £750k', '80%', 'stands for 3000000'],
    ['pie showData\n"Hay" : 2:15\n"Oats" : 0:45', '75%  2:15', 'length of time'],
    ['pie\n"Hay" : 1 s\n"Oats" : 250 ms', '80%', 'read as 1000 ms'],
    ['pie\n"Hay" : 1,5\n"Oats" : 4,5', '25%', 'stands for 1.5'],
    ['pie\n"Hay" : 2.400\n"Oats" : 800', '0.3%', 'read as 2.4, not 2400'],
    ['pie\n"Hay" : 30%\n"Oats" : 30%', '50%', 'add up to 60'],
    ['pie\n"Hay" : 1\n"Hay" : 3', '75%', 'would drop this one'],
    ['xychart\nx-axis [a]\nbar [2m]\nbar [500k]', '2000000', 'stands for 2000000'],
    ['xychart\nx-axis [a, b, c]\nbar [2,400, 800]', '400', 'read as two values'],
    ['xychart\nbar [5, 6, 7]\nline [1, 2]', '7', 'stretch both'],
    ['xychart\nx-axis [a, b, a]\nbar [5, 6, 7]', '7', 'stands twice'],
    ['xychart\nbar [5, 6]\nx-axis [a, b]', '6', 'Put the x-axis first'],
    ['quadrantChart\nRoof: [2, 7]', 'Roof', 'out of 10'],
    ['journey\nQueue: 8/10: Guest', '8', 'read as the score 8'],
    ['sequenceDiagram\nautonumber 0\nA->>B: hi', '0. hi', 'ignore a start of 0'],
    ['sequenceDiagram\nautonumber 4 0\nA->>B: hi\nA->>B: ho', '5. ho', 'step of 0'],
    ['gitGraph\ncommit\nbranch a\nbranch b order: 0', 'b', 'ignore "order: 0"'],
  ])('in %j shows %j and is explained', expectTold);

  it('keeps its unit in a comment when it is mended', () => {
    expect(mended('pie\n"Hay" : 4 kg\n"Oats" : 2 kg')).toBe('pie\n%% Unit: kg\n"Hay" : 4\n"Oats" : 2');
  });
});

describe('a date or a length of time', () => {
  const ISO = 'dateFormat YYYY-MM-DD';
  it.each([
    [`${ISO}\nA :a, 2030-05-06, 2,5d\nB :after a, 9d`, 'May 6 → May 8 12:00', 'stands for 2.5d'],
    [`${ISO}\nA :2030-05-06, 9d\nB :0,5d`, 'May 15 → May 15 12:00', 'stands for 0.5d'],
    [`${ISO}\nA :2030-05-06, 9d\nB :1d 6h`, 'May 15 → May 16 06:00', 'stands for 30h'],
    [`${ISO}\nA :2030-05-06, 4.5d`, 'May 10 12:00', 'round "4.5d" to 5d. Write 108h'],
    [`${ISO}\nA :2030-05-06, 9d\nB :2m`, 'May 15', 'Months are 2M'],
    [`${ISO}\nA :milestone, 2030-05-06, 6d`, 'May 9', 'middle of it, on May 9'],
    [`${ISO}\nA :2030-05-06, 9d\nB :05-20, 2d`, 'May 20 → May 22', 'read as 2030-05-20'],
    [`${ISO}\nA :2030-05-06, 2030-05-08, 2d`, 'May 8', "read as the task's id"],
    [`${ISO}\nA :03/05/2030, 2d`, 'Mar 5', 'read as March 5'],
    ['A :2030-05-06, 2030-05-08', 'May 6 → May 8', 'There is no dateFormat'],
    ['dateFormat : DD.MM.YYYY\nA :03.05.2030, 2d', 'May 3', 'stands for "dateFormat"'],
    ['dateFormat "DD.MM.YYYY"\nA :03.05.2030, 2d', 'May 3', 'stands for DD.MM.YYYY'],
    ['dateFormat dd.mm.yyyy\nA :03.05.2030, 2d', 'May 3', 'stands for DD.MM.YYYY'],
    ['dateFormat %d.%m.%Y\nA :03.05.2030, 2d', 'May 3', 'stands for DD.MM.YYYY'],
    ['dateFormat DD.MM.YYYY\nA :03/05/2030, 2d', 'May 3', 'swap day and month'],
    ['dateFormat DD.MM.YYYY\nexcludes weekends\nA :03.05.2030, 07.05.2030', 'May 3 → May 7', 'push this end back'],
    ['dateFormat DD.MM\nA :28.12, 03.01', 'Dec 28 → Jan 3', 'name no year'],
    [`${ISO}\naxisFormat DD/MM\nA :2030-05-06, 2d`, '07/05', 'stands for %d/%m'],
    [
      `${ISO}\nexcludes weekends\nB :b, 2030-05-08, 1d\nA :2030-05-03, until b`,
      'May 3 → May 8',
      'or an end date written',
    ],
    [`${ISO}\nexcludes sat\nA :2030-05-03, 3d`, 'May 3 → May 7', 'stands for saturday'],
    [`${ISO}\nA :a, 2030-05-06, 1d\nB :a, 2030-05-09, 1d\nC :after a, 1d`, 'May 10 → May 11', 'means the last'],
  ])('in %j shows %j and is explained', (body, shown, told) => expectTold(`gantt\n${body}`, shown, told));
});

describe('a text that another replaces', () => {
  it.each([
    'flowchart TD\na[Lost] --> b\na[Kept]',
    'flowchart TD\nsubgraph s[Kept]\na\nend\nsubgraph s[Lost]\nb\nend',
    'classDiagram\nclass a["Lost"]\nclass a["Kept"]',
    'classDiagram\nclass a~Kept~\na~Lost~ --> b',
    'classDiagram\nnamespace n["Lost"] {\nclass a\n}\nnamespace n["Kept"] {\nclass b\n}',
    'C4Context\nSystem(a, "Lost")\nSystem(a, "Kept")',
    'erDiagram\na[Kept]\na[Lost]',
    'sequenceDiagram\nparticipant a as Lost\nparticipant a as Kept',
    'sequenceDiagram\ntitle Lost\ntitle Kept\na->>b: hi',
    '---\ntitle: Lost\n---\npie title Kept\n"a" : 1',
    'timeline\ntitle Lost\ntitle Kept\n1990 : a',
    'gitGraph\ncommit id: "Lost" id: "Kept"',
    'xychart\nx-axis [Lost]\nx-axis [Kept]\nbar [1]',
    'quadrantChart\nquadrant-1 Lost\nquadrant-1 Kept',
  ])('is reported in %j', (source) => {
    expectTold(source, 'Kept', 'Lost');
    expect(textOf(source)).not.toContain('Lost');
  });

  it('is not reported where both are the same', () => {
    expect(diagnosticsOf('flowchart TD\na[Mill] --> b\na[Mill] --> c')).toEqual([]);
  });
});

describe('a text that Mermaid would cut', () => {
  it.each([
    ['sequenceDiagram\nA->>B: see #4 now', 'see #4 now', 'from this "#" on'],
    ['stateDiagram-v2\nA --> B : stop; wait', 'stop; wait', 'at this semicolon'],
    ['C4Context\nSystem(a, A)\nSystem(b, B)\nRel(a, b, asks)\nRel(a, b, pays)', 'asks', 'only the last'],
    ['sequenceDiagram\nparticipant A as F# tool', 'F# tool', 'from this "#" on'],
    ['flowchart LR\na@{ shape: sm-circ, label: Go } --> Mill', 'Mill', '"Go" is not shown'],
    ['flowchart LR\ndev---ops', 'ps', 'head of the link'],
  ])('in %j shows %j and is explained', expectTold);
});

describe('generics', () => {
  it.each([
    ['classDiagram\nclass Bin~Map~K, List~Set~V~~~~', 'Bin<Map<K, List<Set<V>>>>'],
    ['classDiagram\nA~Pair~List~X~, List~Y~~~ <|-- B~T~', 'A<Pair<List<X>, List<Y>>>'],
    ['classDiagram\nclass Bin<Map<K, V>>', 'Bin<Map<K, V>>'],
    ['classDiagram\nBin : +find() Map~K, List~Set~V~~~', 'Map<K, List<Set<V>>>'],
    ['erDiagram\nBin {\nMap~K,List~V~~ parts\n}', 'Map<K,List<V>>'],
  ])('nest to any depth in %j', (source, shown) => {
    expect(textOf(source)).toContain(shown);
    expect(textOf(source)).not.toContain('Not drawn');
  });
});

describe('a label', () => {
  const spansOf = (text) => parseLabel(text)[0].map((span) => (span.style?.italic ? `<${span.text}>` : span.text));

  it('takes underscores around words for emphasis', () => {
    expect(spansOf('a _very big_ pond, (_cold_).').join('')).toBe('a <very big> pond, (<cold>).');
  });

  it.each(['__init__', 'a_b_c', '_id', '_a_b_', 'src/_old_/x', '_tmp_.txt', '_start and _stop', 'we are #1; yes'])(
    'keeps %s',
    (text) => {
      expect(spansOf(text)).toEqual([text]);
    },
  );

  it('decodes an entity with no semicolon as a browser does, except in an address', () => {
    expect(spansOf('a &amp b &lt3 ?x=1&copy=2 R&D')).toEqual(['a & b <3 ?x=1&copy=2 R&D']);
  });
});

it.each([
  'radar-beta\ntitle Oats\ntitle Rye\naxis a, b\ncurve x{1, 2}',
  'packet\ntitle Oats\ntitle Rye\n0-7: "a"',
  'treemap\ntitle Oats\ntitle Rye\n"a": 2',
  'architecture-beta\ntitle Oats\ntitle Rye\nservice a[A]',
  'sankey\ntitle Oats\ntitle Rye\na,b,2',
  'block\ntitle Oats\ntitle Rye\na',
  'requirementDiagram\ntitle Oats\ntitle Rye\nelement a {\n}',
  'kanban\nLater\n  a[Sow]@{ ticket: Oats, ticket: Rye }',
  'radar-beta\naxis a, b\ncurve x{1, 2}\nmax 5\nmax 9',
])('reports the text that a later one replaces in %j', (source) => {
  const messages = diagnosticsOf(source).map(({ message }) => message);
  expect(messages.join()).toMatch(/"Rye" is used and "Oats" is not|"9" is used and "5" is not/);
});
