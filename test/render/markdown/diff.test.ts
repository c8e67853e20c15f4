import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readDiff } from '../../../render/markdown/directives/diff/read.ts';
import { renderMarkdownHTML } from '../../../src/api/html.ts';
import { draw, rows, source } from './draw.ts';

const read = (lines, title = 'diff') => readDiff({ values: { title }, rows: lines.map((text) => ({ text })) });
const linesOf = (...lines) => read(lines).files.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines));
const numbers = (...lines) =>
  linesOf(...lines).map(({ oldNumber = '', newNumber = '' }) => `${oldNumber}|${newNumber}`);
const words = (...lines) =>
  linesOf(...lines).map(({ text, changed }) => changed.map(({ start, end }) => text.slice(start, end)));

const PATCH = [
  'diff --git a/tide.py b/tide.py',
  'index 1a2b3c4..5d6e7f8 100644',
  '--- a/tide.py',
  '+++ b/tide.py',
  '@@ -9,2 +9,3 @@ class Tide:',
  ' def height(hour):',
  '-    return 2 * hour',
  '+    # In metres.',
  '+    return 3 * hour',
];

describe('reading a diff', () => {
  it('numbers lines from their hunk, and none without one', () => {
    expect(numbers(...PATCH)).toEqual(['9|9', '10|', '|10', '|11']);
    expect(numbers('@@ -0,0 +1 @@', '+a', '\\ No newline at end of file')).toEqual(['|1', '|']);
    expect(numbers('@@ height @@', '-a', '+b')).toEqual(['|', '|']);
  });

  it('counts blank and unsigned context, goes on past a wrong count, and stops at lines left out', () => {
    expect(numbers('@@ -4,2 +4,2 @@', 'a', '', '+b', '...', '+c')).toEqual(['4|4', '5|5', '|6', '|', '|']);
  });

  it('tells a removed comment from the next file', () => {
    const { files } = read([
      '--- a.sql',
      '+++ a.sql',
      '@@ -1,2 +1,2 @@',
      '--- old',
      '+++ new',
      ' x',
      ...PATCH.slice(2),
    ]);
    expect(files.map(({ language, hunks }) => [language, hunks[0].lines.length])).toEqual([
      ['sql', 3],
      ['py', 4],
    ]);
  });

  it.each([
    [['-a'], 'src/tide.rs:12 (after)', 'rs'],
    [['-a'], 'diff title="tide.h"', 'c'],
    [['-a'], 'diff-ts', 'ts'],
    [['-a'], 'Python', 'python'],
    [['-a'], 'diff', ''],
    [['--- a/ci/Dockerfile\t2026-01-02 10:00:00.000', '+++ /dev/null', '-a'], 'notes.md', 'dockerfile'],
    [['*** Update File: tide.go', '@@ func', '-a'], 'diff', 'go'],
  ])('takes the language of %j under the title %j to be %j', (lines, title, language) => {
    expect(read(lines, title).files[0].language).toBe(language);
  });

  it('marks the words that changed, in the lines that replace one another', () => {
    expect(words(...PATCH)).toEqual([[], ['2'], [], ['3']]);
    expect(words('-open the old harbour gate', '+open the new north harbour gate')).toEqual([['old'], ['new north']]);
    expect(words('-潮が満ちる', '+潮が満ちた')).toEqual([['る'], ['た']]);
    expect(words('-moor(boat)', '+moor(boat)  ')).toEqual([[], ['  ']]);
  });

  it('marks nothing in lines that have little in common', () => {
    expect(words('-moor(boat)', '+const wind = north;')).toEqual([[], []]);
  });

  it('leaves the same words unmarked on both sides', () => {
    const line = fc.array(fc.constantFrom('ebb', 'flood', ' ', '(', '潮', '👍🏽'), { maxLength: 12 });
    const unmarked = ({ text, changed }) =>
      changed.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text).replaceAll(' ', '');
    const property = fc.property(line, line, line, (same, before, after) => {
      const [a, b] = linesOf(`-${[...same, ...before].join('')}`, `+${[...same, ...after].join('')}`);
      if (a.changed.length + b.changed.length > 0) expect(unmarked(a)).toBe(unmarked(b));
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});

describe('drawing a diff', () => {
  const fence = source('```diff', ...PATCH, '```');
  const inside = async (width) => (await rows(fence, { width })).slice(1, -1).map((row) => row.slice(2, -2).trimEnd());

  it('keeps every line and sign without colour, beside its numbers', async () => {
    expect(await inside(60)).toEqual([
      ...PATCH.slice(0, 5),
      ' 9  9  def height(hour):',
      '10    -    return 2 * hour',
      '   10 +    # In metres.',
      '   11 +    return 3 * hour',
    ]);
  });

  it('gives up a column of numbers where it is narrow', async () => {
    expect((await inside(40)).at(-1)).toBe('11 +    return 3 * hour');
  });

  it.each([
    ['a fence', fence],
    ['the directive', source(':::diff', ...PATCH, ':::')],
    ['the code directive', source(':::code{lang=diff}', ...PATCH, ':::')],
  ])('highlights the code of %s, and inverts changed words on an unknown background', async (_, text) => {
    const drawn = (await draw(text, { width: 60, colorMode: 'ansi16' })).replaceAll('\x1b', '^');
    expect(drawn).toMatch(/\^\[35m *return.*\^\[7;31m2.*\^\[35m *return.*\^\[7;32m3/s);
  });

  it('sets changed lines on bands where the background is known', async () => {
    const drawn = await rows(fence, { width: 60, colorMode: 'truecolor', theme: 'github-light' });
    const grounds = drawn.slice(6, -1).map((row) => new Set(row.match(/48;2;[\d;]+/g)).size);
    expect(grounds).toEqual([0, 2, 2, 2]);
  });

  it('shows the same on a page', async () => {
    const { html } = await renderMarkdownHTML(fence);
    expect(html).toMatch(/<ins [^\n]*data-numbers=" {3}11"[^\n]*<mark><span[^>]*>3<\/span><\/mark>/);
  });
});
