import fc from 'fast-check';
import { expect, it } from 'vitest';
import { apportion } from '../../../render/numbers/apportion.ts';
import { sum } from '../../../render/numbers/sum.ts';

it('divides by weight what the needy leave', () => {
  const claims = [
    { weight: 1, least: 10 },
    { weight: 1, least: 0 },
    { weight: 4, least: 0 },
  ];
  expect(apportion(30, claims)).toEqual([10, 4, 16]);
});

it('gives out the total exactly, and each claim at least its least', () => {
  const claims = fc.array(fc.record({ weight: fc.integer({ min: 1, max: 30 }), least: fc.nat(20) }), { minLength: 1 });
  const property = fc.property(fc.nat(200), claims, (total, all) => {
    const parts = apportion(total, all);
    expect(sum(parts)).toBe(Math.max(total, sum(all.map(({ least }) => least))));
    expect(parts.filter((part, at) => part < all[at].least)).toEqual([]);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});
