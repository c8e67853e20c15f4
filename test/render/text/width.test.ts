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
