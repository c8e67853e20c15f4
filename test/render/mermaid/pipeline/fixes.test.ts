// Whatever the mistake, its fix must leave the diagram saying what it said.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isRenderError } from '../../../../render/diagnostics/diagnostic.ts';
import { mend } from '../../../../render/diagnostics/fix.ts';
import { parseDiagram } from '../../../../render/mermaid/pipeline/parse.ts';
import { renderMermaidText } from '../../../../src/mermaid.ts';
import { CHARTS } from '../../../support/charts.ts';

const DIAGRAMS = [
  ...Object.values(CHARTS),
  'flowchart LR\nmill["Old mill"] -->|grinds 40| flour(Flour)\nsubgraph yard["Back yard"]\nhens{Hens}\nend\nflour --> hens',
  'classDiagram\nclassRoom <|-- Library : lends\nclass Library~Book~ {\n+shelves int\n}\nLibrary "1" --> "30" Reader',
  'stateDiagram-v2\nstateOne --> Boiling : after 90 seconds\nstate "Gone cold" as Cold\nBoiling --> Cold',
  'erDiagram\nPOND ||--o{ FISH : "holds many"\nFISH {\nint weight PK "in grams"\n}',
  'sequenceDiagram\nparticipant Ann as Ann Baker\nAnn->>Shop: order 12 loaves\nNote over Ann,Shop: by noon',
  'C4Context\nPerson(ann, "Ann Baker")\nSystem(shop, "Village shop")\nRel(ann, shop, "orders 12")',
  'gitGraph\ncommit id: "first draft"\nbranch proofs order: 2\ncommit tag: "final"',
  'mindmap\ngarden((Walled garden))\n  beds["Raised beds"]\n    Leeks',
  'architecture-beta\ngroup farm(cloud)[Home farm]\nservice barn(disk)[Grain barn] in farm\njunction fork\nbarn:R -[carts 40]-> L:fork',
  'requirementDiagram\nrequirement roof {\nid: 12\ntext: "Keeps out rain"\n}\nelement slate {\ntype: "Welsh stone"\n}\nslate - satisfies -> roof',
];

const wide = (mark) => String.fromCharCode(mark.charCodeAt(0) + 0xfee0);

/** Each is a pattern, and what a match is turned into. */
const MISTAKES = [
  [/"/g, () => ''],
  [/"[^"]*"/g, (string) => `'${string.slice(1, -1)}'`],
  [/[:,()[\]{}|]/g, wide],
  [/[:,()[\]{}|]/g, () => ''],
  [/^\S.*\n/g, () => ''],
  [/-->|->>/g, () => '=>'],
  ...[',\n%% zebra\n', ' %% zebra\n', ', # zebra\n'].map((comment) => [/, /g, () => comment]),
  ...['zebra crossing', '斑马'].map((id) => [/\b[a-z]+(?=[[({])/g, () => id]),
  ...[':30', ',5', ' kg', '-90', '/10', '%', 'k'].map((suffix) => [/\b\d+\b/g, (digits) => digits + suffix]),
  ...[' zebra', ' (zebra)', ': zebra', '; zebra', ' "zebra"'].map((extra) => [
    /\b[A-Z][a-z]+\b/g,
    (word) => word + extra,
  ]),
];

function withMistake(source, [pattern, mistake], pick) {
  const matches = [...source.matchAll(pattern)];
  const match = matches[pick % matches.length];
  return match
    ? source.slice(0, match.index) + mistake(match[0]) + source.slice(match.index + match[0].length)
    : source;
}

function diagnose(source) {
  try {
    return parseDiagram(source).diagnostics;
  } catch (error) {
    if (isRenderError(error)) return [];
    throw error;
  }
}

const mistaken = fc
  .tuple(fc.constantFrom(...DIAGRAMS), fc.constantFrom(...MISTAKES), fc.nat(200))
  .map((parts) => withMistake(...parts))
  .filter((source) => diagnose(source).some(({ fix }) => fix));

const pictureOf = (source) => renderMermaidText(source, { width: 200 }).text;

it('loses no word and changes no value', () => {
  const property = fc.property(mistaken, (source) => {
    const mended = mend(source, diagnose);
    const words = source.match(/\p{L}{2,}/gu).filter((word) => word !== 'end');
    expect(words.filter((word) => !mended.toLowerCase().includes(word.toLowerCase()))).toEqual([]);
    // A fix may let a line be drawn that was not. Otherwise the picture, and so each value in it, stays the same.
    if (!pictureOf(source).includes('Not drawn:')) expect(pictureOf(mended)).toBe(pictureOf(source));
    expect(diagnose(mended).filter(({ fix }) => fix)).toEqual([]);
  });
  fc.assert(property, { seed: 18, numRuns: 500 });
});

it.each(['pie\n"Dough" : 1:30\n"Oven" : 0:45', 'quadrantChart\nRoof: [1.2, 0.4]', 'journey\nQueue: 7/10: Guest'])(
  'is not offered where it would put another number in %j',
  (source) => {
    expect(diagnose(source)).not.toEqual([]);
    expect(mend(source, diagnose)).toBe(source);
  },
);

it.each([
  ['radar-beta\naxis dry weight["Mass"], b\ncurve x{1, 2}', '%% Was: dry weight\naxis a1["Mass"], b'],
  ['radar-beta\naxis a, b\ncurve 燕麦["Oats"]{1, 2}', '%% Was: 燕麦\ncurve c1["Oats"]'],
  ['radar-beta\naxis a, b\ncurve x{\n1 # wet year\n2\n}', '%% wet year\ncurve x{1, 2}'],
  ['radar-beta\naxis a, %% first\n%% second\nb\ncurve x{1, 2}', '%% first\n%% second\naxis a, b'],
  ['xychart\nbar [1, %% March\n2]', '%% March\nbar [1, 2]'],
  ['architecture-beta\njunction fork(gate)', '%% Was: gate\njunction fork'],
  ['architecture-beta\njunction fork "Gate"', '%% Was: junction\nservice fork "Gate"'],
  ['architecture-beta\njunction fork[Gate]', '%% Was: junction\nservice fork[Gate]'],
  ['architecture-beta\nservice 倉庫(納屋)[Barn]', '%% Was: 倉庫, 納屋\nservice n1[Barn]'],
  ['architecture-beta\ngroup farm "Old"[Farm]', '%% Was: "Old"\ngroup farm[Farm]'],
])('keeps what the mended form of %j has no place for', (source, kept) => {
  const mended = mend(source, diagnose);
  expect(mended).toContain(kept);
  expect(diagnose(mended)).toEqual([]);
  expect(pictureOf(mended)).toBe(pictureOf(source));
});

it.each([
  'xychart\nx-axis ["Market\nday", Mon]\nbar [1, 2]',
  'sequenceDiagram\nNote(s) over Ann,Bo: hello',
  'block["Yard"]\na b',
])('is not offered for %j, which is shown as source', (source) => {
  expect(pictureOf(source)).toContain('Not drawn:');
  expect(mend(source, diagnose)).toBe(source);
});

it('is described without control characters', () => {
  const [{ fix }] = diagnose('flowchart TD\nold\x07 \x9bzmill --> pond');
  expect(fix.description).toMatch(/^Write [ -~]+$/);
});

it('keeps the closer of a block whose opening line was not read', () => {
  const source = 'classDiagram\nclass Pond ?? deep {\n}';
  expect(diagnose(source).map(({ code }) => code)).toContain('mermaid-stray-end');
  expect(mend(source, diagnose)).toBe(source);
});

it('comes to an end on a value with quotes of its own', () => {
  expect(mend("kanban\nLater\n  a[Sweep]@{ assigned: 'Ann' };", diagnose).length).toBeLessThan(80);
});
