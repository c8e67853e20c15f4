import { describe, expect, it } from 'vitest';
import { Trunk } from '../../../../../../render/mermaid/paint/svg/graph/trunks.ts';
import { contrast } from '../../../../../../render/theme/color.ts';
import { renderMermaidSVG, THEMES } from '../../../../../../src/mermaid.ts';

const partsOf = (svg, kind) => svg.split('\n').filter((line) => line.includes(`class="${kind}"`));
const valuesOf = (markup, name) =>
  Array.from(markup.matchAll(new RegExp(` ${name}="([^"]*)"`, 'g')), ([, value]) => value);
const through = (...points) => points.map(([x, y]) => ({ x, y }));

describe('a trunk', () => {
  it('rounds the corners of its first line', () => {
    expect(new Trunk().branch(through([0, 0], [0, 20], [50, 20]))).toEqual({
      d: 'M0 0L0 12Q0 20 8 20L50 20',
      skipped: 0,
    });
  });

  it('starts each later line where it leaves the others, with the length that it skips', () => {
    const trunk = new Trunk();
    trunk.branch(through([0, 0], [0, 20], [50, 20], [50, 40]));
    expect(trunk.branch(through([0, 0], [0, 40]))).toEqual({ d: 'M0 12L0 40', skipped: 12 });
    const { d, skipped } = trunk.branch(through([0, 0], [0, 20], [90, 20], [90, 40]));
    expect(d).toBe('M42 20L82 20Q90 20 90 28L90 40');
    expect(skipped).toBeCloseTo(12 + 13 + 34, 0);
  });
});

it('draws the head and the dashes of a bundle once', () => {
  const edges = partsOf(renderMermaidSVG('flowchart TD\nA & B & C & D -.-> E'), 'edge');
  expect(edges.map((edge) => valuesOf(edge, 'd').length)).toEqual([2, 1, 1, 1]);
  expect(edges.map((edge) => valuesOf(edge, 'stroke-dashoffset').length)).toEqual([0, 1, 1, 1]);
});

it.each(['LR', 'RL'])('runs a pair of labelled edges straight in %s', (direction) => {
  const edges = partsOf(renderMermaidSVG(`flowchart ${direction}\nA -->|ask| B\nB -->|answer| A`), 'edge');
  expect(edges.map((edge) => valuesOf(edge, 'd')[0].replace(/[^A-Z]/g, ''))).toEqual(['ML', 'ML']);
});

it('sets a note flush left', () => {
  const svg = renderMermaidSVG('stateDiagram-v2\nnote right of A\nshort\na longer line\nend note');
  const note = partsOf(svg, 'node').find((node) => node.includes('short'));
  const [first, second] = valuesOf(note, 'x');
  expect([second, valuesOf(note, 'text-anchor')]).toEqual([first, []]);
});

it("sets a boundary's type lighter than its name", () => {
  const svg = renderMermaidSVG('C4Context\nSystem_Boundary(a, "Farm") {\nSystem(b, "Silo")\n}');
  expect(svg).toMatch(/font-weight="600"[^>]*>Farm<.*font-weight="400"[^>]*>\[System\]/);
});

describe("an author's fill on a frame", () => {
  const fillsOf = (fill, theme) => {
    const svg = renderMermaidSVG(`flowchart TD\nsubgraph S\nA --> B\nend\nstyle S fill:${fill}`, THEMES[theme]);
    const [body, band, , title] = valuesOf(partsOf(svg, 'subgraph')[0], 'fill');
    return { body, band, title, arrow: valuesOf(partsOf(svg, 'edge')[0], 'fill')[1] };
  };

  it('fills it where it suits the theme', () => {
    expect(fillsOf('#e1f5fe', 'zinc-light').body).toBe('#e1f5fe');
  });

  it.each([
    ['#e1f5fe', 'zinc-dark'],
    ['#1a237e', 'zinc-light'],
  ])('becomes a wash where %s would hide the arrows of %s', (fill, theme) => {
    const { body, band, title, arrow } = fillsOf(fill, theme);
    expect(contrast(body, THEMES[theme].bg)).toBeLessThan(1.5);
    expect(contrast(title, band)).toBeGreaterThan(4.5);
    expect(contrast(arrow, body)).toBeGreaterThan(4.5);
  });
});

it('tells the people, the systems in focus and the external systems of a C4 diagram apart', () => {
  const svg = renderMermaidSVG('C4Context\nPerson(a, "Farmer")\nSystem(b, "Silo")\nSystem_Ext(c, "Mill")');
  expect(new Set(partsOf(svg, 'node').map((node) => valuesOf(node, 'fill')[0])).size).toBe(3);
});
