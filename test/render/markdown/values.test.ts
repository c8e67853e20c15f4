import { describe, expect, it } from 'vitest';
import { renderMarkdown } from '../../../src/index.ts';

async function drawn(source) {
  const { text, diagnostics } = await renderMarkdown(source, { width: 50, useAscii: true });
  return { text, codes: diagnostics.map(({ code }) => code) };
}

describe('a bar chart', () => {
  it.each([
    ['hay: 2:00\noats:1:00', []],
    ['hay：2：00\noats｜1:00', []],
    ['hay: $1m\noats: $500k', []],
    ['hay: 8 (was: 1)\noats: 4', []],
    ['09:30: 8\n10:30: 4', []],
    ['hay: 1.600\noats: 800', ['ambiguous-number']],
    ['hay | 1 | 8\noats | 4', ['ambiguous-number']],
  ])('draws the first of %j twice as long, and reports %j', async (body, expected) => {
    const { text, codes } = await drawn(`:::bar\n${body}\n:::`);
    const [first, second] = text.match(/#+/g).map(({ length }) => length);
    expect(Math.abs(first - 2 * second)).toBeLessThanOrEqual(1);
    expect(codes).toEqual(expected);
  });
});

describe('a meter', () => {
  it.each([
    [':::gauge{value="40%" max=800 unit=GB}', '40% of 800 GB', []],
    [':::progress{value="40%" max=800}', '40% of 800  40%', []],
    [':::gauge{value="40%" max=50 unit="%"}', '(80%)', []],
    [':::gauge{value="500 MB" max=2 unit=GB}', '500 MB / 2 GB (25%)', []],
    [':::progress{value="３／４"}', '75%', []],
    [':::progress{value=600 max=2.400}', '25%', ['ambiguous-number']],
  ])('reads %s as %j', async (source, shown, expected) => {
    expect(await drawn(source)).toEqual({ text: expect.stringContaining(shown), codes: expected });
  });
});

it.each([
  ['down 4%', /\| +v down 4% +\|/],
  ['4% faster', /\| +4% faster +\|/],
])('gives a delta of %j an arrow only if its direction is sure', async (delta, row) => {
  expect((await drawn(`:::stat{value=9 delta="${delta}"}\n:::`)).text).toMatch(row);
});

it.each([
  [':::timeline\n- 08：15：开门\n- 1990｜开张\n:::', /08：15 . 开门[\s\S]*1990 . 开张/],
  [':::tasklist\n- ［x］烧水\n- 【 】泡茶\n:::', /^\[x\] 烧水\n\[ \] 泡茶$/],
])('takes full-width punctuation in the body of %j', async (source, shown) => {
  expect(await drawn(source)).toEqual({ text: expect.stringMatching(shown), codes: [] });
});
