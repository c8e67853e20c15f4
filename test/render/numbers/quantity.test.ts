import { describe, expect, it } from 'vitest';
import { onOneScale, readQuantity } from '../../../render/numbers/quantity.ts';

describe('numbers as people write them', () => {
  it.each([
    ['12,400', 12_400],
    ['12 400', 12_400],
    ['1,23,456', 123_456],
    ['12.4k', 12_400],
    ['3M users', 3e6],
    ['1.5e3', 1500],
    ['$5', 5],
    ['-$5', -5],
    ['−2.5', -2.5],
    ['.5', 0.5],
    ['45%', 45],
    ['0', 0],
    ['5km', 5],
    ['1.1k', 1100],
    ['2 million', 2e6],
    ['$1.2B', 1.2e9],
    ['2B users', 2e9],
    ['512 B', 512],
    ['USD 5M', 5e6],
    ['１２３', 123],
    ['¥1,200万', 12e6],
    ['1h 30m', 5400],
    ['8MB (2 files)', 8],
  ])('reads %s with no doubt', (text, value) => {
    expect(readQuantity(text)).toMatchObject({ value, doubt: undefined });
  });

  it.each([
    ['1,5', 1.5],
    ['0,125', 0.125],
    ['1.234,5', 1234.5],
    ['1.234.567', 1_234_567],
    ['10-20', 10],
    ['3 of 4', 3],
  ])('says how it read %s', (text, value) => {
    expect(readQuantity(text)).toMatchObject({ value, doubt: expect.stringContaining(`read as ${value}.`) });
  });

  it.each(['many', '', '1.2.3', '1e999', 'NaN'])('does not read "%s"', (text) => {
    expect(readQuantity(text)).toBeUndefined();
  });

  it.each([
    ['2 s;300 ms', [2, 0.3]],
    ['1h 30m;45m;2m10s', [5400, 2700, 130]],
    ['5m;30s', [300, 30]],
    ['$2B;$500M', [2e9, 5e8]],
    ['1 kB;512 B', [1000, 512]],
    ['1 item;2 items', [1, 2]],
    ['2 s;3 GB', undefined],
    ['$2;€3', undefined],
  ])('puts %s on one scale, if there is one', (list, values) => {
    expect(onOneScale(list.split(';').map(readQuantity))).toEqual(values);
  });
});
