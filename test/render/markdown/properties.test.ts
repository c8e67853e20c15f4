import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { renderMarkdown } from '../../../src/api/markdown.ts';
import { validateDirectives } from '../../../src/api/validate.ts';
import { damaged, documents, examples, wordsOf } from './documents.ts';

const runs = (numRuns) => ({ seed: 20, numRuns, endOnFailure: true });
const widths = fc.oneof(fc.integer({ min: 20, max: 44 }), fc.integer({ min: 20, max: 140 }));
const tooWide = (text, width, cjk) =>
  text.split('\n').filter((line) => stringWidth(line, { ambiguousIsNarrow: !cjk }) > width);

/** The words of `source` that `text` has fewer of. */
function lost(source, text) {
  const counts = new Map();
  for (const word of wordsOf(source)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].filter(([word, count]) => text.split(word).length <= count).map(([word]) => word);
}

describe('a valid document', () => {
  it('is never wider than the width, loses no word, and gets no diagnostic', () =>
    fc.assert(
      fc.asyncProperty(documents, widths, fc.boolean(), async (source, width, cjk) => {
        const { text, diagnostics } = await renderMarkdown(source, { width, cjk });
        expect(tooWide(text, width, cjk)).toEqual([]);
        expect(lost(source, text)).toEqual([]);
        expect(text).not.toMatch(/ $/m);
        expect(diagnostics).toEqual([]);
      }),
      runs(150),
    ));

  it('fits in colour too', () =>
    fc.assert(
      fc.asyncProperty(documents, widths, async (source, width) => {
        const { text } = await renderMarkdown(source, { width, colorMode: 'truecolor' });
        expect(tooWide(text, width)).toEqual([]);
        expect(lost(source, text)).toEqual([]);
      }),
      runs(50),
    ));

  it('is drawn at any width at all', () =>
    fc.assert(
      fc.asyncProperty(documents, fc.integer({ min: 2, max: 19 }), async (source, width) => {
        expect(tooWide((await renderMarkdown(source, { width })).text, width)).toEqual([]);
      }),
      runs(60),
    ));
});

describe('a damaged document', () => {
  const sources = damaged(fc.oneof(examples, documents));

  it('still fits, and gives the same diagnostics when drawn as when validated', () =>
    fc.assert(
      fc.asyncProperty(sources, widths, async (source, width) => {
        const { text, diagnostics } = await renderMarkdown(source, { width });
        expect(tooWide(text, width)).toEqual([]);
        expect(text).not.toContain('\u001b');
        expect(validateDirectives(source, { width }).diagnostics).toEqual(diagnostics);
      }),
      runs(80),
    ));

  it('is mended at one go: nothing fixable is left, and no word is lost', () =>
    fc.assert(
      fc.property(sources, (source) => {
        const { fixed } = validateDirectives(source);
        const again = validateDirectives(fixed);
        expect(again.diagnostics.filter(({ fix }) => fix)).toEqual([]);
        expect(again.fixed).toBe(fixed);
        expect(lost(source, fixed)).toEqual([]);
      }),
      runs(150),
    ));
});
