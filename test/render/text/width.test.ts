import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { cells, cjkCells, graphemes } from '../../../render/text/width.ts';

const SAMPLES = [
  ...'a Zé±→─紅茶한ｶ。Ωж✓⚡☑',
  '👩‍👩‍👧',
  '🇯🇵',
  '❤️',
  '⚠️',
  '1️⃣',
  '👍🏽',
  'e\u0301',
  'कि',
  'ก้',
  'ﾊﾟ',
  '\u1112\u1161\u11ab',
];
const text = fc.array(fc.constantFrom(...SAMPLES), { maxLength: 300, size: 'max' }).map((parts) => parts.join(''));

test('width agrees with string-width, also where ambiguous characters are wide', () => {
  const property = fc.property(text, (sample) => {
    expect(cells(sample)).toBe(stringWidth(sample));
    expect(cjkCells(sample)).toBe(stringWidth(sample, { ambiguousIsNarrow: false }));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('every single character up to the CJK symbols has the width that string-width gives it', () => {
  const characters = Array.from({ length: 0x3400 - 32 }, (_, at) => String.fromCodePoint(at + 32));
  expect(characters.filter((one) => cells(one) !== stringWidth(one))).toEqual([]);
});

test('long text is split into the same graphemes as the segmenter gives for it whole', () => {
  const property = fc.property(text, (sample) => {
    expect(graphemes(sample)).toEqual(Array.from(new Intl.Segmenter().segment(sample), ({ segment }) => segment));
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test('short texts, and every emoji beside its neighbours, are split as the segmenter splits them', () => {
  const segmenter = new Intl.Segmenter();
  const differs = (sample) =>
    graphemes(sample).join('|') !== Array.from(segmenter.segment(sample), ({ segment }) => segment).join('|');
  const emoji = Array.from({ length: 0x1fb00 - 0x1f1e0 }, (_, at) => String.fromCodePoint(0x1f1e0 + at));
  expect(emoji.map((one) => `a${one}👍${one}${one}\ufe0f茶`).filter(differs)).toEqual([]);
  const short = fc.array(fc.constantFrom(...SAMPLES, '\ufe0f', '🍵'), { maxLength: 4 }).map((parts) => parts.join(''));
  expect(fc.sample(short, { seed: 3, numRuns: 2000 }).filter(differs)).toEqual([]);
});
