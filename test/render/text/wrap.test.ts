import fc from 'fast-check';
import { expect, test } from 'vitest';
import { span, textOf } from '../../../render/text/span.ts';
import { cells } from '../../../render/text/width.ts';
import { narrowest, wrap, wrapEvenly } from '../../../render/text/wrap.ts';

const wrapped = (text, width) => wrap([span(text)], width, cells).map(textOf);

test.each([
  ['at spaces', 'one two three', 8, ['one two', 'three']],
  ['at punctuation before humps', 'myApp.loadAll', 9, ['myApp.', 'loadAll']],
  ['at humps', 'HTTPRequestHandler', 11, ['HTTPRequest', 'Handler']],
  ['between ideographs, but not before a full stop', '春の川。白い花', 6, ['春の', '川。白', 'い花']],
  ['inside a word only when it is wider than the room', 'a abcdefgh', 5, ['a', 'abcde', 'fgh']],
  ['around a number, not in it', 'total=12,400', 8, ['total=', '12,400']],
])('a line breaks %s', (_, text, width, expected) => {
  expect(wrapped(text, width)).toEqual(expected);
});

test('styles follow their words across a break', () => {
  const bold = { bold: true };
  expect(wrap([span('aa '), span('bb cc', bold)], 5, cells)).toEqual([
    [span('aa '), span('bb', bold)],
    [span('cc', bold)],
  ]);
});

test('an even wrap leaves no short last line', () => {
  expect(wrapEvenly([[span('fetch the new access token')]], 22, cells).map(textOf)).toEqual([
    'fetch the new',
    'access token',
  ]);
});

test('the narrowest width is that of the longest unbreakable piece', () => {
  expect(narrowest([[span('call userService.authenticate')]], cells)).toBe(12);
});

test('no line is wider than the width and no character is lost', () => {
  const text = fc
    .array(fc.constantFrom(...'ab Z.(/1紅。', '👍🏽', 'e\u0301'), { maxLength: 60 })
    .map((parts) => parts.join(''));
  const property = fc.property(text, fc.integer({ min: 2, max: 20 }), (sample, width) => {
    for (const lines of [wrapped(sample, width), wrapEvenly([[span(sample)]], width, cells).map(textOf)]) {
      expect(Math.max(...lines.map((line) => cells(line)))).toBeLessThanOrEqual(width);
      expect(lines.join('').replaceAll(' ', '')).toBe(sample.replaceAll(' ', ''));
    }
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
