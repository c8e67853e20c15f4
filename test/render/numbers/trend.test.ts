import { expect, it } from 'vitest';
import { trendOf } from '../../../render/numbers/trend.ts';

it.each([
  ['up', ['+6%', '3%', '12 ms', '$40', '▲ 2', '2 ↑', 'up 4%', '4 more', 'rose by 2', '+3% (down from 5%)', '＋５％']],
  ['down', ['-6%', '−$1', '$-1', 'down 3%', '3% lower', '4 fewer', 'vs May: -2', '(-2%)', '2% ⬇️', '－５％', 'falling']],
  ['flat', ['0', '+0.0%', '0% vs 2024', 'unchanged', '—']],
  [
    undefined,
    ['(3%)', '±3%', '3-5%', '9 → 4', '0 → 4', '0.5x', '3% faster', 'baisse de 3%', 'up to 5', 'less than 1%', 'n/a'],
  ],
])('finds the direction %s', (trend, changes) => {
  expect(changes.filter((change) => trendOf(change) !== trend)).toEqual([]);
});
