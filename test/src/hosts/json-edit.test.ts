import { parse } from 'jsonc-parser';
import { describe, expect, it } from 'vitest';
import { without, withValue } from '../../../src/hosts/setup/json-edit.ts';

function read(text) {
  const errors = [];
  const value = parse(text.replace('\ufeff', ''), errors, { allowTrailingComma: true });
  expect(errors).toEqual([]);
  return value;
}

describe('a member that is added', () => {
  it.each([
    '{}',
    '{"a":1}',
    '{ /* none */ }',
    '{ "a": 1, }\n',
    '{\n  "a": 1\n}\n',
    '\ufeff{\r\n\t"a": [1, 2] // why\r\n}\r\n',
    '{\n    "a": 1, // why\n    // "b": 2,\n}',
    '// top\n{\n  /* nothing yet */\n}\n// end',
    '{\n  "a": "}, // no comment" /* one */ , /* two */\n}',
  ])('leaves the rest of %j as it is, and removing it gives the same text back', (text) => {
    const added = withValue(text, ['list', 'new'], { args: ['x'] });
    expect(read(added)).toEqual({ ...read(text), list: { new: { args: ['x'] } } });
    expect(without(added, ['list'])).toBe(text);
  });

  it('is laid out as the file is', () => {
    expect(withValue('{\r\n\t"a": 1 // why\r\n}', ['b', 0], 'x')).toBe(
      '{\r\n\t"a": 1, // why\r\n\t"b": [\r\n\t\t"x"\r\n\t]\r\n}',
    );
  });

  it.each(['', '// only this'])('starts an object in %j', (text) => {
    expect(withValue(text, ['a'], 1)).toBe(`${text && `${text}\n`}{\n  "a": 1\n}\n`);
  });
});

describe('a member that is removed', () => {
  it.each([
    ['{\n  "x": 1,\n  // of b\n  "b": 2\n}', '{\n  // of b\n  "b": 2\n}'],
    ['{\n  "a": 1, // of a\n  "x": 1, "b": 2\n}', '{\n  "a": 1, // of a\n "b": 2\n}'],
    ['{\n  "a": 1, // of a\n  "x": 1 }', '{\n  "a": 1 // of a\n }'],
  ])('takes no comment with it from %j', (text, left) => {
    expect(without(text, ['x'])).toBe(left);
  });
});
