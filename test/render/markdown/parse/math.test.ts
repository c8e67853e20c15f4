import { describe, expect, it } from 'vitest';
import { draw, faults, rows, source } from '../draw.ts';

const raw = String.raw;

describe('maths on lines of its own', () => {
  it.each([
    source('$$', 'p', '=', raw`q \cdot r`, '$$'),
    source(raw`\[`, raw`p = q \cdot r`, raw`\]`),
    raw`$$p = q \cdot r$$`,
    source('```math', raw`p = q \cdot r`, '```'),
    raw`\begin{equation}p = q \cdot r\end{equation}`,
  ])('is Unicode where it is simple: %j', async (text) => {
    expect(await draw(text)).toBe('  p = q · r');
  });

  it('is otherwise as it was written', async () => {
    const lines = ['$$', raw`\begin{cases}`, raw`  (p)_{a} & (q)_{b} \\`, '', raw`- 1 & \,`, raw`\end{cases}`, '$$'];
    expect(await rows(source(...lines))).toEqual(lines.map((line) => line && `  ${line}`));
  });

  it('may start and end among words', async () => {
    expect(await rows(source('Then $$', 'p', '- q', '$$ holds.'))).toEqual(['Then', '', '  p - q', '', 'holds.']);
  });

  it('interrupts the text of a list item', async () => {
    expect(await rows(source('- sum:', '  $$', '  p', '  + q', '  $$'))).toEqual(['• sum:', '    p + q']);
  });

  it('does not run over the end of a directive', () => {
    expect(faults(source(':::panel', '$$', 'p', ':::', '$$'))).toEqual([]);
  });

  it.each([
    [source('Lunch: $$', 'Dinner: $$'), 'Lunch: $$ Dinner: $$'],
    [raw`\[draft\]`, '[draft]'],
  ])('is not %j', async (text, drawn) => {
    expect(await draw(text)).toBe(drawn);
  });
});

it('a pipe in maths does not part the cells of a table', async () => {
  const text = source('| $P(a|b)$ | c |', '|---|---|', '| $|k|$ | $3 |');
  expect(await rows(text)).toEqual(expect.arrayContaining(['│ P(a|b) │ c  │', '│ |k|    │ $3 │']));
  expect(faults(text)).toEqual([]);
});
