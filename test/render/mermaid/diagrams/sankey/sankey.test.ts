import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arrange, slotsOf } from '../../../../../render/mermaid/diagrams/sankey/layout.ts';
import { parseDiagram } from '../../../../../render/mermaid/pipeline/parse.ts';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { codesOf, mended, textOf } from '../../../../support/charts.ts';
import { expectMended } from '../mistakes.ts';

const shownIn = (source) =>
  renderMermaidSVG(source)
    .match(/<text.*?<\/text>/g)
    .map((text) => text.replace(/<[^>]*>/g, ''));

describe('a sankey diagram', () => {
  it('reads quoted names, and lists upstream nodes first', () => {
    const source = 'sankey\nMill,"Flour, ""fine""",6\nField,Mill,6';
    expect(textOf(source)).toMatch(/^Field.*Mill.*\n\nMill.*Flour, "fine" +6 /s);
    expect(codesOf(source)).toEqual([]);
  });

  it('reads a quoted name that runs over lines', () => {
    const source = 'sankey\nField,"Old\nmill, east",6\n"Old\nmill, east","Top\nloft",4\nField,Barn,1';
    expect(textOf(source)).toBe(textOf(source.replace(/\n(?=[ml])/g, ' ')));
    expect(codesOf(source)).toEqual([]);
    expect(mended('sankey\n"Old\nmill",Barn,6 kg')).toBe('sankey\n%% Unit: kg\n"Old\nmill",Barn,6');
  });

  it('takes no further line into a quote that was left open', () => {
    expect(textOf('sankey\n"Field,Mill\nWell,Pond,2')).toMatch(/^Well +2\n└─► Pond.*Not drawn: "Field,Mill$/s);
  });

  it('says where more enters a node than leaves it', () => {
    expect(textOf('sankey\nField,Mill,0.1\nBarn,Mill,0.2\nMill,Flour,0.25')).toMatch(/^Mill +0.25 out, 0.3 in$/m);
  });

  it('adds up what reaches each end', () => {
    expect(textOf('sankey\nField,Mill,4\nBarn,Mill,3\nBarn,Mice,1')).toMatch(/Ends in +8\n +Mill +7 .*\n +Mice +1 /);
  });

  it('shows in SVG the amount of each flow that no node states', () => {
    const shown = shownIn('sankey\nNorth,Mill,410\nNorth,Barn,230\nSouth,Mill,170\nSouth,Barn,1.5');
    expect(shown).toEqual(expect.arrayContaining(['North 640', '410', '230', '170', 'South → Barn: 1.5']));
  });

  it('keeps the slots of a column apart and inside the picture, whatever the flows', () => {
    const flows = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.nat(50)), { minLength: 1, maxLength: 20 });
    const property = fc.property(flows, (rows) => {
      const { columns, chains } = slotsOf(
        parseDiagram(`sankey\n${rows.map(([a, b, n]) => `n${a},n${b},${n}`).join('\n')}`).model,
      );
      const height = arrange(columns, (upper, lower) => ((upper?.amount ?? 0) + (lower?.amount ?? 0)) / 2);
      expect(chains).toHaveLength(rows.length);
      for (const column of columns) {
        const ends = [0, ...column.flatMap(({ middle, amount }) => [middle - amount / 2, middle + amount / 2]), height];
        for (const [at, end] of ends.slice(1).entries()) expect(end).toBeGreaterThan(ends[at] - 1e-6);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });
});

describe('a mistake in a sankey diagram', () => {
  it.each([
    ['Field --> Mill: 12', 'chart-punctuation', 'Field,Mill,12'],
    ['Field -->|12| Mill', 'chart-punctuation', 'Field,Mill,12'],
    ['Field [12] Mill', 'chart-punctuation', 'Field,Mill,12'],
    ['Field, "Mill, old", 12', 'chart-punctuation', 'Field,"Mill, old",12'],
    ['  "Field, wet",Mill,12', 'chart-punctuation', '"Field, wet",Mill,12'],
    ['Field,Mill,12,500', 'chart-number', 'Field,Mill,12500'],
  ])('%j is drawn as meant, and mended', (body, code, meant) => {
    expectMended(`sankey\n${body}`, code, `sankey\n${meant}`);
  });

  it('takes a row of headings for a comment', () => {
    expect(mended('sankey\nsource,target,value\nField,Mill,2')).toBe('sankey\n%% source,target,value\nField,Mill,2');
  });

  it('draws a cycle, which Mermaid refuses', () => {
    const source = 'sankey\nField,Barn,9\nBarn,Field,2';
    expect(codesOf(source)).toEqual(['mermaid-miswritten']);
    expect(shownIn(source)).toContain('back to Field 2');
  });

  it.each(['Field,Mill', 'Field,Barn,Mill,4', 'Field,Mill,-4', 'Field,Mill,lots'])('shows %j as source', (line) => {
    expect(textOf(`sankey\n${line}`)).toBe(`Not drawn: ${line}`);
  });
});
