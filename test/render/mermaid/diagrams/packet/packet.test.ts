import { describe, expect, it } from 'vitest';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { codesOf, elementsOf, mended, textOf } from '../../../../support/charts.ts';
import { diagnose, expectMended } from '../mistakes.ts';

const rangesOf = (source, options) => textOf(source, options).match(/\d+–\d+/g);

describe('a packet', () => {
  it('counts +n from the field above', () => {
    expect(rangesOf('packet\n0-3: "Kind"\n+12: "Depth"\n+16: "Heading"')).toEqual(['0–3', '4–15', '16–31']);
  });

  it('has a ruler only while every field is to scale', () => {
    expect(textOf('packet\n0-15: "Depth"\n16-31: "Heading"')).toContain(' 0 1 2 3 4 5 6 7 8 9 0 1');
    expect(textOf('packet\n0: "Submerged"\n1-31: "Heading"')).not.toContain(' 0 1 2');
  });

  it('marks the rest of a field that runs on to the next row', () => {
    expect(textOf('packet\n0-23: "Depth"\n24-39: "Heading"')).toMatch(/Heading.*24–39.*Heading.*cont\./s);
  });

  it('is no taller for a field of a million bits than for one of a hundred', () => {
    const rows = (last) => textOf(`packet\n0-${last}: "Cargo"`).split('\n').length;
    expect(rows(1_048_575)).toBe(rows(127));
  });

  it('follows bitsPerRow and showBits', () => {
    const config = (text) => `---\nconfig:\n  packet:\n    ${text}\n---\npacket\n0-7: "Depth"\n8-15: "Heading"`;
    expect(textOf(config('bitsPerRow: 8'))).not.toMatch(/Depth.*Heading/);
    expect(textOf(config('showBits: false'))).not.toMatch(/\d/);
    expect(codesOf(config('bitsPerRow: 0'))).toEqual(['mermaid-ignored']);
  });

  it('is always to scale in SVG', () => {
    const svg = renderMermaidSVG('packet\n0: "Submerged"\n1-7: "Depth"\n8-31: "Heading"');
    const [flag, depth, heading] = elementsOf(svg, 'rect').filter(({ rx }) => rx === 5);
    expect((heading.x - flag.x) / (depth.x - flag.x)).toBeCloseTo(8);
  });
});

describe('a mistake in a packet', () => {
  it.each([
    ['0-7: Depth', 'chart-unquoted', '0-7: "Depth"'],
    ['0..7: "Depth"', 'chart-punctuation', '0-7: "Depth"'],
    ['0-7 "Depth",', 'chart-punctuation', '0-7: "Depth"'],
    ['2 bytes: "Depth"', 'chart-punctuation', '+16: "Depth"'],
    ['7-0: "Depth"', 'chart-order', '0-7: "Depth"'],
    ['8-15: "Heading"\n0-7: "Depth"', 'chart-order', '0-7: "Depth"\n8-15: "Heading"'],
    ['0-3: "Depth"\n8-15: "Heading"', 'chart-order', '0-3: "Depth"\n4-7: ""\n8-15: "Heading"'],
  ])('%j is drawn as meant, and mended', (body, code, meant) => {
    expectMended(`packet\n${body}`, code, `packet\n${meant}`);
  });

  it('shows a field that overlaps another as source, and offers no filler for its bits', () => {
    const source = 'packet\n0-8: "Depth"\n8-15: "Heading"\n16-23: "Speed"';
    expect(diagnose(source)).toMatchObject([{ code: 'mermaid-bad-value', line: 3 }]);
    expect(textOf(source)).toContain('Not drawn: 8-15: "Heading"');
    expect(mended(source)).toBe(source);
  });
});
