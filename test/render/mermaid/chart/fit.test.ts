import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { RenderError, renderMermaidASCII, renderMermaidSVG } from '../../../../src/mermaid.ts';
import { CHARTS, diagnosticsOf, mended, textOf } from '../../../support/charts.ts';

const SYNTAX =
  /^(?:xychart|beta|horizontal|title|axis|bar|line|pie|showData|gantt|dateFormat|YYYY|MM|DD|excludes|weekends|section|done|active|crit|survey|piles|frame|after|until|milestone|vert|timeline|br|journey|quadrant|quadrantChart|big|radius|classDef|color|cc|radar|curve|max|sankey|treemap|wet|fill|cf|treeView|highlight|kanban|ticket|assigned|priority|doing|packet|block|columns|space|end|right|silo|mill|stones|sift|sacks|bakery)$/;
const wordsOf = (source) => source.match(/[A-Za-z]{2,}|[^\0-~]/g).filter((word) => !SYNTAX.test(word));
const widthOf = (text) => Math.max(...text.split('\n').map((line) => stringWidth(line)));

describe.each(Object.entries(CHARTS))('%s', (name, source) => {
  it('is valid, and gets no diagnostic', () => {
    expect(diagnosticsOf(source)).toEqual([]);
  });

  it('looks as it should, wide, narrow and in ASCII', async () => {
    const forms = [{ width: 80 }, { width: 36 }, { width: 60, useAscii: true }].map((options) =>
      textOf(source, options),
    );
    await expect(`${forms.join('\n\n\n')}\n`).toMatchFileSnapshot(`golden/${name}.txt`);
  });

  it('fits every width, and from 20 columns up keeps every word whole', () => {
    for (let width = 2; width <= 100; width++) {
      const text = textOf(source, { width });
      expect(widthOf(text)).toBeLessThanOrEqual(width);
      if (width >= 20) expect(wordsOf(source).filter((word) => !text.includes(word))).toEqual([]);
    }
  });

  it('takes a sensible size where the width has no limit', () => {
    expect(widthOf(renderMermaidASCII(source, { colorMode: 'none' }))).toBeLessThanOrEqual(100);
  });

  it("adds only ASCII to the author's text when asked to", () => {
    const foreign = textOf(source, { useAscii: true }).match(/[^\0-~]/g) ?? [];
    expect(foreign.filter((character) => !source.includes(character))).toEqual([]);
  });

  it('shows every word in an SVG with no ids and no script', () => {
    const svg = renderMermaidSVG(source, { interactive: true });
    const shown = svg.match(/<text.*?<\/text>/g).join('');
    expect(wordsOf(source).filter((word) => !shown.includes(word))).toEqual([]);
    expect(svg).not.toMatch(/ id=|<script|url\(/);
  });
});

describe('mangled charts', () => {
  const PIECES = [
    ...'"[](),:;\n -.#%09',
    '-->',
    ':::',
    '1e308',
    '1e-320',
    '99999999999',
    'after ',
    'until ',
    'section ',
    'constructor',
    '\u001b[2J',
    '<b>',
    '漢',
  ];
  const mutation = fc.record({ at: fc.nat(1000), cut: fc.nat(6), piece: fc.constantFrom('', ...PIECES) });
  const mutate = (source, { at, cut, piece }) => {
    const body = source.indexOf('\n');
    const start = body + 1 + (at % (source.length - body));
    return source.slice(0, start) + piece + source.slice(start + cut);
  };
  const mangled = fc
    .tuple(fc.constantFrom(...Object.values(CHARTS)), fc.array(mutation, { minLength: 1, maxLength: 6 }))
    .map(([source, mutations]) => mutations.reduce(mutate, source));

  it('give a picture that fits and fixes that settle, or a refusal at a limit', () => {
    const check = (source, width) => {
      try {
        const text = textOf(source, { width });
        expect(widthOf(text)).toBeLessThanOrEqual(width);
        expect(text + renderMermaidSVG(source, { interactive: true })).not.toMatch(
          /NaN|Infinity|undefined|(?:width|height| r)="-/,
        );
        expect(text).not.toContain('\u001b');
        expect(diagnosticsOf(mended(source)).filter(({ fix }) => fix)).toEqual([]);
      } catch (error) {
        if (!(error instanceof RenderError && error.diagnostic.code === 'limit-exceeded')) throw error;
      }
    };
    fc.assert(fc.property(mangled, fc.integer({ min: 20, max: 100 }), check), {
      seed: 4,
      numRuns: 400,
    });
  }, 60_000);
});
