import { expect, it } from 'vitest';
import { deadline } from '../../../src/runtime/deadline.ts';

const refusal = expect.objectContaining({ diagnostic: expect.objectContaining({ code: 'limit-exceeded' }) });

it('gives the result of work that ends in time, and passes on its errors', () => {
  const guard = deadline(60);
  const fault = new RangeError('no');
  expect(guard(() => 6 * 7)).toBe(42);
  expect(() =>
    guard(() => {
      throw fault;
    }),
  ).toThrow(fault);
});

it('ends a loop that catches every error', () => {
  const spin = () => {
    for (;;) {
      try {
        JSON.parse('{');
      } catch {}
    }
  };
  expect(() => deadline(0.02)(spin)).toThrow(refusal);
});

it('ends a regular expression that backtracks, and names the deadline', () => {
  expect(() => deadline(0.02)(() => /^(a+)+$/.test(`${'a'.repeat(80)}!`))).toThrow('deadline of 0.02 s');
});
