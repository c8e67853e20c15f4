import { describe, expect, it } from 'vitest';
import { parseDiagram } from '../../../../../render/mermaid/pipeline/parse.ts';
import { codesOf, textOf } from '../../../../support/charts.ts';
import { diagnose, expectMended } from '../mistakes.ts';

const modelOf = (body) => parseDiagram(`radar-beta\n${body}`).model;

describe('a radar chart', () => {
  it.each([
    'axis a, b, c\ncurve x{1, 2, 3}',
    'axis a["A, a"]\naxis b, c\ncurve x["X"] {\n c: 3,\n a 1, b: 2\n}',
    'axis a,b,c curve x{1,2,3} max 9, min 0 ticks 3',
    'curve x{1,2,3}, y{3,2,1}\naxis maximum, minor, ticks2\ngraticule polygon\nshowLegend false',
  ])('reads %j', (body) => {
    expect(modelOf(body).curves[0].values).toEqual([1, 2, 3]);
    expect(codesOf(`radar-beta\n${body}`)).toEqual([]);
  });

  it('runs from min to max, or from zero to the greatest value', () => {
    expect(modelOf('axis a, b\ncurve x{4, 6}').range).toEqual({ from: 0, to: 6 });
    expect(modelOf('axis a, b\ncurve x{4, 6}\nmin 2\nmax 10').range).toEqual({ from: 2, to: 10 });
  });

  it('widens a range that leaves out a value, and says so', () => {
    expect(modelOf('axis a, b\ncurve x{4, 60}\nmax 10').range.to).toBe(60);
    expect(diagnose('radar-beta\naxis a, b\ncurve x{4, 60}\nmax 10')).toMatchObject([
      { code: 'chart-misread', line: 4 },
    ]);
  });
});

describe('a mistake in a radar chart', () => {
  it.each([
    ['axis "Yield", Dry weight\ncurve x{1, 2}', 'chart-unquoted', 'axis a1["Yield"], a2["Dry weight"]\ncurve x{1, 2}'],
    [
      'axis 収量, b[Taste]\ncurve x{収量: 1, taste: 2}',
      'chart-unquoted',
      'axis a1["収量"], b["Taste"]\ncurve x{a1: 1, b: 2}',
    ],
    ['axis a, b\ncurve "Rye"{1, 2}', 'chart-unquoted', 'axis a, b\ncurve c1["Rye"]{1, 2}'],
    ['axis a,\n  b\ncurve x{1, 2}', 'chart-punctuation', 'axis a, b\ncurve x{1, 2}'],
    ['axis [a, b]\ncurve x{1, 2}', 'chart-punctuation', 'axis a, b\ncurve x{1, 2}'],
    ['axis a, b\ncurve x[1, 2]', 'chart-punctuation', 'axis a, b\ncurve x{1, 2}'],
    ['axis a, b\ncurve x: 1, 2', 'chart-punctuation', 'axis a, b\ncurve x{1, 2}'],
    ['axis a, b\ncurve x{1, 2,}', 'chart-punctuation', 'axis a, b\ncurve x{1, 2}'],
    ['axis a, b\ncurve x{1, 2}\nmax: 5', 'chart-punctuation', 'axis a, b\ncurve x{1, 2}\nmax 5'],
  ])('%j is drawn as meant, and mended', (body, code, meant) => {
    expectMended(`radar-beta\n${body}`, code, `radar-beta\n${meant}`);
  });

  it('leaves a gap for a missing value, and does not make it zero', () => {
    expect(modelOf('axis a, b, c\ncurve x{a: 1, c: 3}').curves[0].values).toEqual([1, undefined, 3]);
    expect(codesOf('radar-beta\naxis a, b, c\ncurve x{1, 3}')).toEqual(['chart-order']);
  });

  it.each(['curve x{1, 2, 3}', 'curve x{a: 1, b: 2, z: 3}', 'curve x{1, high}'])('shows %j as source', (line) => {
    expect(textOf(`radar-beta\naxis a, b\n${line}`)).toContain(`Not drawn: ${line}`);
  });
});
