import { expect, it } from 'vitest';
import { place } from '../../../src/pane/placement.ts';

const caller = (width, height = 40) => ({ id: '%0', window: '@0', width, height });

it.each([
  [300, undefined, 'right', 80],
  [151, undefined, 'right', 80],
  [150, undefined, 'right', 79],
  [131, undefined, 'right', 60],
  [130, undefined, 'below', 20],
  [80, undefined, 'below', 20],
  [200, 120, 'right', 120],
  [100, 500, 'right', 79],
  [40, 30, 'below', 20],
])('in %i columns, asked for %s, goes %s with size %i', (room, wanted, side, size) => {
  expect(place(caller(room), [], wanted)).toEqual({ from: '%0', side, size });
});

it('halves a caller that is too short to split below', () => {
  expect(place(caller(100, 8), [], undefined)).toEqual({ from: '%0', side: 'right', size: 50 });
});

it('puts a further pane under the first, unless the caller has columns to spare', () => {
  const first = { id: '%1', window: '@0', width: 80, height: 40, mark: { caller: '%0' } };
  expect(place(caller(119), [first], undefined)).toEqual({ from: '%1', side: 'below', size: 20 });
  expect(place(caller(219), [first], undefined)).toEqual({ from: '%0', side: 'right', size: 80 });
});
