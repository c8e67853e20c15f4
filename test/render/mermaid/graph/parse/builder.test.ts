import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readGraph } from '../../../../support/graphs.ts';

const SAMPLES = {
  'flowchart LR':
    'subgraph s [Shed]\na["x"] -->|y| b{z} & c((w)) -. v .-> t\nsubgraph t\nd@{ shape: cyl } e@==> s\nend\nend\nsubgraph u\ns --> t\nend\nclassDef k fill:#f00\nclass a,s k\nlinkStyle 0 stroke:red',
  'stateDiagram-v2':
    '[*] --> a : go\nstate "A" as a {\nb --> c\n--\nstate c {\n[*] --> d:::k\n}\n}\nstate d {\na\n}\nstate f <<fork>>\nb : x\nb : y\nnote left of a\nhi\nend note',
  classDiagram:
    'namespace a.A {\nclass A~T~ {\n<<i>>\n+f(x) List~T~$\n}\n}\nclass a["x"]\nA "1" <|-- "*" B : y\nB --() C\nnote for B "z"\nB : -n',
  erDiagram: 'subgraph s\nA["x"] ||--o{ B : "y"\nA {\nint id PK, FK "z"\n}\nend\nB many optionally to 1 s : w',
  C4Dynamic:
    'title T\nBoundary(a, "A") {\nPerson(a, "P", "d")\nNode(n, "N") {\nContainerDb(b, "B", $techn="t")\n}\n}\nRel(a, n, "r")\nUpdateRelStyle(a, n, "red")',
};
const PIECES = [...'\n"[](){}|;:&~@<>`-.\\ ', '\nend\n', '-->', ':::', '[*]', '__proto__', 'constructor', '%%', '茶'];

const splice = fc.tuple(fc.nat(), fc.nat(12), fc.oneof(fc.constantFrom('', ...PIECES), fc.nat()));

/** Each splice replaces a stretch with a piece of syntax, or with a stretch from elsewhere. */
function mutate(body, splices) {
  return splices.reduce((text, [place, length, piece]) => {
    const at = place % (text.length + 1);
    const inserted = typeof piece === 'string' ? piece : body.slice(piece % body.length).slice(0, 16);
    return text.slice(0, at) + inserted + text.slice(at + length);
  }, body);
}

function brokenInvariants({ nodes, edges, groups, diagnostics }, lines) {
  const ids = new Set([...nodes, ...groups].map(({ id }) => id));
  const listedBefore = (parent, end) => parent === undefined || groups.slice(0, end).some(({ id }) => id === parent);
  const places = diagnostics.flatMap((each) => [each, ...(each.fix?.edits.flatMap((e) => [e.start, e.end]) ?? [])]);
  const holds = {
    unique: ids.size === nodes.length + groups.length,
    ends: edges.every(({ source, target }) => ids.has(source.id) && ids.has(target.id)),
    lengths: edges.every(({ length }) => Number.isInteger(length) && length >= 1),
    parents: nodes.every(({ parent }) => listedBefore(parent)),
    forest: groups.every(({ parent }, at) => listedBefore(parent, at)),
    compartments: nodes.every(({ compartments = [[0]] }) => compartments.length && compartments.every((c) => c.length)),
    places: places.every(({ line, column }) => column >= 1 && column <= lines[line - 1].length + 1),
  };
  return Object.keys(holds).filter((name) => !holds[name]);
}

it.each(Object.entries(SAMPLES))('holds the invariants for any mangled %s', (header, body) => {
  const property = fc.property(fc.array(splice, { maxLength: 6 }), (splices) => {
    const text = `${header}\n${mutate(body, splices)}`;
    expect(brokenInvariants(readGraph(text), text.split('\n')), text).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});

const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));

it.each([
  ['nodes', `graph\n${many(2001, (at) => `n${at}`).join('\n')}`],
  ['edges', `graph\n${many(80, (at) => `a${at}`).join(' & ')} --> ${many(80, (at) => `b${at}`).join(' & ')}`],
  ['levels', `stateDiagram\n${many(51, (at) => `state s${at} {`).join('\n')}`],
  ['levels', `graph\n${many(51, (at) => `subgraph s${at + 1}\ns${at}\nend`).join('\n')}`],
])('refuses too many %s', (what, text) => {
  expect(() => readGraph(text)).toThrow(new RegExp(`More than \\d+ ${what}`));
});
