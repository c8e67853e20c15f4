import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Leeway } from '../../../../render/mermaid/layout/leeway.ts';

const COUNT = 6;

/** A system of differences has a solution unless a cycle of its gaps adds up to more than nothing. */
function isSolvable(bounds) {
  const positions = new Array(COUNT).fill(0);
  for (let round = 0; round < COUNT; round++)
    for (const [from, to, gap] of bounds) positions[to] = Math.max(positions[to], positions[from] + gap);
  return bounds.every(([from, to, gap]) => positions[to] - positions[from] >= gap);
}

test('an equation is taken exactly when all that came before can still hold', () => {
  const variable = fc.nat(COUNT - 1);
  const answers = new Set();
  const property = fc.property(
    fc.array(fc.nat(20), { minLength: COUNT, maxLength: COUNT }),
    fc.array(fc.tuple(variable, variable, fc.nat(6)), { maxLength: 10 }),
    fc.array(fc.tuple(variable, variable, fc.integer({ min: -12, max: 12 })), { maxLength: 8 }),
    (positions, slacks, equations) => {
      const bounds = slacks.map(([from, to, slack]) => [from, to, positions[to] - positions[from] - slack]);
      const leeway = new Leeway(positions);
      for (const bound of bounds) leeway.keep(...bound);
      for (const [from, to, gap] of equations) {
        const both = [
          [from, to, gap],
          [to, from, -gap],
        ];
        const holds = isSolvable([...bounds, ...both]);
        expect(leeway.fix(from, to, gap)).toBe(holds);
        if (holds) bounds.push(...both);
        answers.add(holds);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 400 });
  expect(answers.size).toBe(2);
});
