import { expect, it } from 'vitest';
import { commonScale } from '../../../render/numbers/common-scale.ts';
import { readQuantity } from '../../../render/numbers/quantity.ts';

const scaleOf = (list, options) => commonScale(list.split(';').map(readQuantity), options);

it.each([
  ['2 s;300 ms', [2000, 300]],
  ['1h 30m;45m;2m10s', [5400, 2700, 130]],
  ['5m;30s', [300, 30]],
  ['5m;900k', [5e6, 9e5]],
  ['$2B;$500M;$3m', [2e9, 5e8, 3e6]],
  ['1 kB;512 B', [1000, 512]],
  ['1.2 km;300 m', [1200, 300]],
  ['1 item;2 items', [1, 2]],
  ['3:30;1:45', [210, 105]],
  ['1.125;2;3', [1.125, 2, 3]],
  ['1.250;950;0.5', [1.25, 950, 0.5]],
  ['1.250 s;950 ms', [1250, 950]],
  ['1,200;950', [1200, 950]],
])('puts %s on one scale with no guess', (list, values) => {
  expect(scaleOf(list)).toMatchObject({ values, guesses: [], mismatch: undefined });
});

it.each([
  ['1.400;820;2.050', [1400, 820, 2050], 'read as 1400, not 1.4.'],
  ['1.400;2,5', [1400, 2.5], 'read as 1400, not 1.4.'],
  ['1,400;2,5', [1.4, 2.5], 'read as 1.4, not 1400.'],
  ['5m;900', [5e6, 900], 'times 1,000,000'],
  ['3:30;45s', [210, 45], 'minutes and seconds'],
  ['512;2 GB', [512, 2], 'has no unit'],
  ['0.3;45%', [0.3, 45], 'less than 1%'],
])('says what it guessed about %s', (list, values, reason) => {
  expect(scaleOf(list)).toMatchObject({ values, guesses: [{ index: 0, reason: expect.stringContaining(reason) }] });
});

it('keeps a point as a decimal where the notation says so, and still reports it', () => {
  expect(scaleOf('820;1.400', { pointIsDecimal: true })).toMatchObject({ values: [820, 1.4], guesses: [{ index: 1 }] });
});

it.each(['2 s;0;3 GB', '$2;7;€3', 'CA$2;$7;US$3'])('names the two of %s that cannot be compared', (list) => {
  expect(scaleOf(list).mismatch).toEqual([0, 2]);
});
