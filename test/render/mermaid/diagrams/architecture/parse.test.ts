import { describe, expect, it } from 'vitest';
import { downward } from '../../../../../render/mermaid/diagrams/architecture/downward.ts';
import { parseDiagram } from '../../../../../render/mermaid/pipeline/parse.ts';
import { renderMermaidSVG, renderMermaidText } from '../../../../../src/mermaid.ts';
import { codesOf, mended } from '../../../../support/charts.ts';

const diagram = (body) => `architecture-beta\n${body}`;
const graphOf = (body) => parseDiagram(diagram(body)).model;
const PAIR = 'service a(server)[Till]\nservice b(database)[Ledger]\n';

describe('an architecture diagram', () => {
  it('reads groups, services and junctions, in any order', () => {
    const body =
      'service till(server) ["Till [2]"] in shop\ngroup town\ngroup shop(cloud)[Shop] in town\njunction j in town\nservice pay "£"[Bank]';
    const { nodes, groups } = graphOf(body);
    expect(nodes).toMatchObject([
      { id: 'till', label: [[{ text: 'Till [2]' }]], icon: 'server', parent: 'shop' },
      { id: 'j', shape: 'junction', parent: 'town' },
      { id: 'pay', detail: [[{ text: '£' }]] },
    ]);
    expect(groups).toMatchObject([{ id: 'town' }, { id: 'shop', icon: 'cloud', parent: 'town' }]);
    expect(codesOf(diagram(body))).toEqual([]);
  });

  it.each(['a:R -[sales]-> L:b', 'b:L <-[sales]- R:a'])('keeps the sides and the head of %j', (edge) => {
    expect(graphOf(PAIR + edge).edges).toMatchObject([
      {
        source: { id: 'a', side: 'right', head: 'none' },
        target: { id: 'b', side: 'left', head: 'arrow' },
        label: [[{ text: 'sales' }]],
      },
    ]);
  });

  it('ends an edge on the group of a service', () => {
    expect(graphOf('group g\nservice a in g\nservice b\na{group}:B --> T:b').edges).toMatchObject([
      { source: { id: 'g' }, target: { id: 'b' } },
    ]);
  });

  it('draws an icon of another pack as its nearest kin, and fetches nothing', () => {
    const body = 'service a(logos:aws-s3)\nservice b(logos:postgresql)\nservice c(mdi:barley)';
    expect(graphOf(body).nodes.map(({ icon }) => icon)).toEqual(['disk', 'database', 'cube']);
    expect(renderMermaidSVG(diagram(body))).not.toMatch(/href|<image|url\(/);
  });

  it('draws each built-in icon differently', () => {
    const paths = ['cloud', 'database', 'disk', 'internet', 'server'].map(
      (icon) => /<path d="([^"]*)" transform="[^"]*scale/.exec(renderMermaidSVG(diagram(`service a(${icon})[A]`)))[1],
    );
    expect(new Set(paths).size).toBe(5);
  });
});

describe('an architecture diagram that is too wide as arranged', () => {
  const FORK = `${PAIR}service c[Weighbridge office]\njunction j\njunction k\na:R -- L:j\nj:R --> L:b\nj:B -- T:k\n`;
  const pairsOf = ({ edges }) => edges.map(({ source, target }) => `${source.id}${target.id}`);

  it('is drawn downward, and says so once', () => {
    const source = diagram(`${FORK}k:R --> L:c`);
    expect(renderMermaidText(source, { width: 80 }).text).toMatch(/Till.*●.*►/);
    const { text, diagnostics } = renderMermaidText(source, { width: 30 });
    expect(text).toMatch(/Till.*\n[^●]*Ledger/);
    expect(diagnostics).toMatchObject([{ code: 'diagram-turned' }]);
  });

  it('loses its junctions only where direct edges say the same', () => {
    expect(pairsOf(downward(graphOf(`${FORK}k:R --> L:c`)))).toEqual(['ab', 'ac']);
    expect(pairsOf(downward(graphOf(`${FORK}k:R -[weights]-> L:c`)))).toEqual(['aj', 'jb', 'jk', 'kc']);
    expect(downward(graphOf(`${PAIR}junction j\na:R -- L:j\nj:R -- L:b`)).nodes).toHaveLength(3);
  });
});

describe('a mistake in an architecture diagram', () => {
  it.each([
    ['a --> b', 'a:R --> L:b'],
    ['a:B --> b:T', 'a:B --> T:b'],
    ['a:right -> left:b', 'a:R --> L:b'],
    ['a --> b: sales', 'a:R -[sales]-> L:b'],
    ['a:R -->|sales| L:b', 'a:R -[sales]-> L:b'],
    ['a:R -- sales --> L:b', 'a:R -[sales]-> L:b'],
    ['database c[Stock]', 'service c(database)[Stock]'],
    ['service c[Stock](disk)', 'service c(disk)[Stock]'],
    ['group g[Shop] {\nservice c\n}', 'group g[Shop]\nservice c in g\n'],
    ['group g\nservice c in g\ng:R --> L:a', 'group g\nservice c in g\nc{group}:R --> L:a'],
    ['service Bank(cloud)\na:R --> L:Bank', 'service bank(cloud)[Bank]\na:R --> L:bank'],
  ])('%j is mended', (lines, meant) => {
    expect(codesOf(diagram(PAIR + lines))).not.toContain('mermaid-syntax');
    expect(mended(diagram(PAIR + lines))).toBe(diagram(PAIR + meant));
    expect(codesOf(diagram(PAIR + meant))).toEqual([]);
  });

  it.each([
    ['a:R --> L:c', 'graph-undeclared'],
    ['service c in g', 'graph-undeclared'],
    ['service a(disk)[Tape]', 'graph-id-reused'],
    ['service c(abacus)[Sums]', 'mermaid-misread'],
  ])('%j is drawn, and reported', (line, code) => {
    expect(codesOf(diagram(PAIR + line))).toEqual([code]);
    expect(graphOf(PAIR + line).nodes).toHaveLength(3);
  });
});
