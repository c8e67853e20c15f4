import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { routeEdges } from '../../../../../render/mermaid/diagrams/block/route.ts';
import { parseDiagram } from '../../../../../render/mermaid/pipeline/parse.ts';
import { codesOf, textOf } from '../../../../support/charts.ts';
import { diagnose, expectMended } from '../mistakes.ts';

const sketch = ({ rows }) =>
  rows
    .map((row) =>
      row
        .map(
          (block) =>
            `${block.kind === 'grid' ? `(${sketch(block)})` : block.id || '_'}${block.span > 1 ? `:${block.span}` : ''}`,
        )
        .join(' '),
    )
    .join(' / ');
const modelOf = (body) => parseDiagram(`block\n${body}`).model;

describe('a block diagram', () => {
  it.each([
    ['a b\nc', 'a b c'],
    ['columns 2\na b c', 'a b / c'],
    ['a:2 b space:2 c\ncolumns 3', 'a:2 b / _:2 c'],
    ['columns 2\na space:3 b', 'a _ / _:2 / b'],
    ['columns 3\nblock:g:2\ncolumns 1\na b\nend\nc', '(a / b):2 c'],
    ['a space b\nb --> a\nb --> c', 'a _ b c'],
    ['endless spacer blocky', 'endless spacer blocky'],
  ])('sets %j in the rows %j', (body, rows) => {
    expect(sketch(modelOf(body).root)).toBe(rows);
    expect(codesOf(`block\n${body}`)).toEqual([]);
  });

  it('reads shapes, arrows and edges', () => {
    const { root, edges } = modelOf('a[("Silo")] b<["Cart"]>(x, down) c{{"Mill"}}\na <-- "grain" --> c\nc -.-x a');
    expect(root.rows[0]).toMatchObject([
      { shape: 'cylinder' },
      { kind: 'arrow', points: ['left', 'right', 'bottom'] },
      { shape: 'hexagon' },
    ]);
    expect(edges).toMatchObject([
      { source: { id: 'a', head: 'arrow' }, target: { id: 'c', head: 'arrow' }, label: [[{ text: 'grain' }]] },
      { style: 'dotted', target: { head: 'cross' } },
    ]);
  });

  it('joins neighbours with a straight line that has room for its label', () => {
    expect(textOf('block\na b\na -- "grain" --> b')).toMatch(/a +├─+ grain ─+►│ +b/);
  });

  it('slides a title aside for an edge, rather than bend the edge', () => {
    const text = textOf('block\ncolumns 2\na b\nblock:g["Mill yard"]:2\nc d\nend\na --> c');
    expect(text).toMatch(/╭┄+│ Mill yard ┄+╮/);
  });

  it('keeps its rows while it can, and says when they go on below', () => {
    const source = 'block\nPloughing Harrowing Threshing Winnowing';
    expect(textOf(source, { width: 47 })).toMatch(/Ploughing.*Winnowing/);
    expect(textOf(source, { width: 40 })).toMatch(/Ploughing.*Harrowing.*\n(?:.*\n)+.*Threshing.*Winnowing/);
  });

  it('lists an edge whose label has no room', () => {
    const text = textOf('block\nPloughing Harrowing\nPloughing -- "afterwards" --> Harrowing', { width: 26 });
    expect(text).toMatch(/Ploughing → Harrowing:\s+afterwards$/);
  });
});

describe('the edges of a block diagram', () => {
  const cellsOf = (points) =>
    points.slice(1).flatMap((to, at) => {
      const from = points[at];
      const length = Math.abs(to.x - from.x) + Math.abs(to.y - from.y);
      expect(from.x === to.x || from.y === to.y).toBe(true);
      return Array.from({ length }, (_, step) => ({
        x: from.x + (Math.sign(to.x - from.x) * (2 * step + 1)) / 2,
        y: from.y + (Math.sign(to.y - from.y) * (2 * step + 1)) / 2,
      }));
    });
  const inside = ({ x, y }, rect) =>
    x >= rect.x && x <= rect.x + rect.width - 1 && y >= rect.y && y <= rect.y + rect.height - 1;

  it('run from border to border, round the boxes and never along each other, or else are listed', () => {
    const placed = Array.from({ length: 9 }, (_, at) => ({
      block: { id: String(at), kind: 'box' },
      rect: { x: (at % 3) * 14, y: Math.floor(at / 3) * 6, width: 9, height: 3 },
    }));
    const terrain = { area: { x: -3, y: -3, width: 43, height: 21 }, placed, titles: [], stub: 1, aspect: 2 };
    const property = fc.property(fc.array(fc.tuple(fc.nat(8), fc.nat(8)), { minLength: 1, maxLength: 12 }), (pairs) => {
      const edges = pairs.map(([from, to]) => ({
        source: { id: String(from), head: 'none' },
        target: { id: String(to), head: 'arrow' },
        label: [],
        style: 'solid',
      }));
      const { routes, unplaced } = routeEdges(edges, terrain);
      expect(routes.length).toBeGreaterThan(0);
      expect(new Set([...routes.map(({ edge }) => edge), ...unplaced])).toEqual(new Set(edges));
      for (const { edge, points } of routes) {
        expect(
          inside(points[0], placed[edge.source.id].rect) && inside(points.at(-1), placed[edge.target.id].rect),
        ).toBe(true);
      }
      const steps = routes.flatMap(({ points }) => cellsOf(points));
      expect(steps.filter((step) => placed.some(({ rect }) => inside(step, rect)))).toEqual([]);
      expect(new Set(steps.map(({ x, y }) => `${x} ${y}`)).size).toBe(steps.length);
    });
    fc.assert(property, { seed: 8, numRuns: 60 });
  });
});

describe('a mistake in a block diagram', () => {
  it.each([
    ['a[Old mill] b', 'graph-unquoted-label', 'a["Old mill"] b'],
    ['a(Mill (old)) b', 'graph-unquoted-label', 'a("Mill (old)") b'],
    ['a b\na -->|cart| b', 'graph-bad-arrow', 'a b\na -- "cart" --> b'],
    ['a b\na -. cart .-> b', 'graph-bad-arrow', 'a b\na -. "cart" .-> b'],
    ['a b\na --> b : cart', 'graph-bad-arrow', 'a b\na -- "cart" --> b'],
    ['a --> b --> c', 'mermaid-miswritten', 'a --> b\nb --> c'],
    ['a:2["Mill"]', 'mermaid-miswritten', 'a["Mill"]:2'],
    ['a【“水車”】 b', 'mermaid-miswritten', 'a["水車"] b'],
    ['a["水車"]：2', 'mermaid-miswritten', 'a["水車"]:2'],
    ['columns: 1\na b', 'mermaid-miswritten', 'columns 1\na b'],
    ['subgraph g[Yard]\na\nend', 'mermaid-miswritten', 'block:g["Yard"]\na\nend'],
    ['a<["Cart"]> b', 'mermaid-miswritten', 'a<["Cart"]>(right) b'],
    ['old-mill["old-mill"] b\nold-mill --> b', 'graph-spaced-id', 'old_mill["old-mill"] b\nold_mill --> b'],
    ['block:g\na', 'mermaid-unclosed-block', 'block:g\na\nend'],
  ])('%j is drawn as meant, and mended', (body, code, meant) => {
    expectMended(`block\n${body}`, code, `block\n${meant}`);
  });

  it.each(['a["Mill"] a["Barn"]', 'columns 2\na b:2'])('reports that %j is not drawn as it reads', (body) => {
    expect(diagnose(`block\n${body}`)).toMatchObject([{ code: 'mermaid-misread' }]);
  });
});
