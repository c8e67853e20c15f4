import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Constraints } from '../../../../render/mermaid/layout/constraints.ts';

const SPAN = 6;
const variable = fc.integer({ min: 0, max: 3 });
const wishes = fc.array(fc.tuple(variable, variable, fc.integer({ min: -4, max: 4 }), fc.integer({ min: 1, max: 9 })), {
  maxLength: 12,
});
const costOf = (list, at) =>
  list.reduce((sum, [a, b, gap, weight]) => sum + weight * Math.max(0, gap - (at[b] - at[a])), 0);

test('the solution costs as little as the best that trying everything finds', () => {
  const range = Array.from({ length: SPAN + 1 }, (_, at) => at);
  const everything = range.flatMap((a) => range.flatMap((b) => range.map((c) => [0, a, b, c])));
  const property = fc.property(wishes, (all) => {
    const list = all.filter(([a, b]) => a !== b);
    const system = new Constraints();
    for (const one of [system.variable(), system.variable(), system.variable()]) {
      system.apart(0, one, 0);
      system.within(0, one, SPAN);
    }
    for (const wish of list) system.apart(...wish);
    const least = Math.min(...everything.map((at) => costOf(list, at)));
    expect(costOf(list, system.lowest())).toBe(least);
    expect(costOf(list, system.centred())).toBe(least);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('what is free to move is centred', () => {
  const system = new Constraints();
  const [left, right, parent] = [system.variable(), system.variable(), system.variable()];
  system.near(0, left, 0, 9);
  system.apart(left, right, 10);
  system.within(0, right, 0, 1);
  system.near(parent, left, 0, 1);
  system.near(parent, right, 0, 1);
  expect(system.centred()).toEqual([0, 0, 10, 5]);
});
