import { describe, expect, it } from 'vitest';
import { valueFormat } from '../../../../../render/mermaid/diagrams/treemap/format.ts';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { codesOf, elementsOf, mended, textOf } from '../../../../support/charts.ts';
import { diagnose, expectMended } from '../mistakes.ts';

describe('a treemap', () => {
  it('sums its sections, and gives each part its share of the whole', () => {
    const source = 'treemap\n"Grain"\n  "Rye": 1,500\n  "Oats", 500\n"Roots": 2000';
    expect(textOf(source)).toMatch(/Grain +2,000 +50.0%.*Rye +1,500 +37.5%.*Oats +500 +12.5%.*Roots +2,000 +50.0%/s);
    expect(codesOf(source)).toEqual([]);
  });

  it('gives tiles areas that follow their values', () => {
    const tiles = elementsOf(renderMermaidSVG('treemap\n"Rye": 1\n"Oats": 3'), 'rect').filter(({ rx }) => rx === 4);
    const [oats, rye] = tiles.map(({ width, height }) => width * height);
    expect(oats / rye).toBeCloseTo(3, 0);
  });

  it('lists a part that is too small for its name', () => {
    const svg = renderMermaidSVG('treemap\n"Rye": 90000\n"Herbs"\n  "Saffron": 1\n  "Fallow": 0');
    expect(svg.replace(/<\/?tspan[^>]*>/g, '')).toMatch(/>Herbs \/ Saffron: 1<.*>Herbs \/ Fallow: 0</s);
  });

  it.each([
    ['$0,0', 1234567, '$1,234,567'],
    ['$,.2f', 1234.5, '$1,234.50'],
    ['.1%', 0.357, '35.7%'],
    ['.2s', 1_240_000, '1.2M'],
    ['.3~f', 2.5, '2.5'],
    [',', 1234.56789, '1,234.56789'],
  ])('writes the format %j', (specifier, value, written) => {
    expect(valueFormat(specifier)(value)).toBe(written);
  });
});

describe('a mistake in a treemap', () => {
  it.each([
    ['Winter rye: 12', 'chart-unquoted', '"Winter rye": 12'],
    ['"Grain":\n  "Rye": 12', 'chart-punctuation', '"Grain"\n  "Rye": 12'],
    ['"Rye":::dry: 12', 'chart-punctuation', '"Rye": 12:::dry'],
    ['"Rye": 1.2k', 'chart-number', '"Rye": 1200'],
    ['"Rye": 1_200', 'chart-number', '"Rye": 1200'],
  ])('%j is drawn as meant, and mended', (body, code, meant) => {
    expectMended(`treemap\n${body}`, code, `treemap\n${meant}`);
  });

  it('does not count a section twice when it states its own sum', () => {
    const source = 'treemap\n"Grain": 5\n  "Rye": 2\n  "Oats": 3';
    expect(textOf(source)).toMatch(/^Grain +5 +100%/);
    expect(mended(source)).toBe('treemap\n"Grain"\n  "Rye": 2\n  "Oats": 3');
  });

  it('names both numbers when a section states another sum', () => {
    expect(diagnose('treemap\n"Grain": 4\n  "Rye": 2\n  "Oats": 3')).toMatchObject([
      { line: 2, message: expect.stringMatching(/states 4.*come to 5/) },
    ]);
  });

  it('shows a row with a negative value as source', () => {
    expect(textOf('treemap\n"Rye": 2\n"Oats": -3')).toContain('Not drawn: "Oats": -3');
  });
});
