import fc from 'fast-check';
import { expect, it } from 'vitest';
import { screenOf } from '../../../../render/text/screen.ts';
import { span, textOf, widthOf } from '../../../../render/text/span.ts';
import { Pager } from '../../../../src/pane/viewer/pager.ts';
import { statusLine } from '../../../../src/pane/viewer/status.ts';

function status(screen, { title = 'Harbour log', notes = [], keys = [] } = {}) {
  const pager = new Pager();
  pager.load(
    Array.from({ length: 200 }, (_, n) => [span(`row ${n}`)]),
    { ...screen, width: 80, height: 20 },
    false,
  );
  for (const key of keys) pager.press(key);
  return statusLine(pager, { title, notes }, screen);
}

const words = (line) => textOf(line).trim().split(/ {3,}/);

it('shows the title, the keys, the notes and the position', () => {
  const line = status(screenOf(80), { notes: ['watching'] });
  expect(words(line)).toEqual(['Harbour log', '/ search  ? keys  q close', 'watching', '1-20/200 10%']);
});

it('gives up the keys, then the end of the title, and keeps the position', () => {
  expect(words(status(screenOf(40)))).toEqual(['Harbour log', '? keys', '1-20/200 10%']);
  expect(words(status(screenOf(34)))).toEqual(['Harbour log', '1-20/200 10%']);
  expect(textOf(status(screenOf(24)))).toBe(' Harbour … 1-20/200 10% ');
});

it('counts matches, or says that there are none', () => {
  expect(words(status(screenOf(80), { keys: [...'/row 19', 'enter', 'n'] }))).toContain('/row 19 2 of 11');
  expect(words(status(screenOf(80), { keys: '/ebb' }))).toContain('no match');
});

it('is exactly as wide as the screen', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '語', '🙂', 'é'), maxLength: 60, size: 'max' });
  const inputs = [fc.integer({ min: 2, max: 120 }), fc.boolean(), text, text, fc.boolean()];
  const property = fc.property(...inputs, (width, cjk, title, query, typing) => {
    const screen = screenOf(width, { cjk });
    const keys = ['/', ...query, ...(typing ? [] : ['enter'])];
    expect(widthOf(status(screen, { title, keys, notes: ['2 errors'] }), screen.measure)).toBe(width);
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});
