import { describe, expect, it } from 'vitest';
import { readQuantity } from '../../../render/numbers/quantity.ts';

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
    ['$5m', 5e6],
    ['5m €', 5e6],
    ['£2b', 2e9],
    ['3 Million', 3e6],
    ['1.5 trillion', 1.5e12],
    ['2 crore', 2e7],
    ['3百万', 3e6],
    ['5千克', 5],
    ['3:30', 210],
    ['1:02:03', 3723],
    ['1H 30M', 5400],
    ['120 ms p95', 120],
    ['5 ± 2', 5],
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
    ['10^6', 10],
    ['2×10³', 2],
    ['1½', 1],
    ['$5-$10', 5],
    ['1万2千', 1e4],
    ['2024 100', 2024],
    ['(500)', -500],
  ])('says how it read %s', (text, value) => {
    expect(readQuantity(text)).toMatchObject({ value, doubt: expect.stringContaining(`read as ${value}.`) });
  });

  it.each(['many', '', '1.2.3', '1e999', 'NaN'])('does not read "%s"', (text) => {
    expect(readQuantity(text)).toBeUndefined();
  });
});
