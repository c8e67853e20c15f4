import { describe, expect, it } from 'vitest';
import { replacement } from '../../../render/diagnostics/diagnostic.ts';
import { mend } from '../../../render/diagnostics/fix.ts';
import { splitLines } from '../../../render/text/sanitize.ts';

/** Offers to replace each `from` by `to`. */
const replacing = (from, to) => (source) =>
  splitLines(source).flatMap((text, at) =>
    Array.from(text.matchAll(from), (found) => ({
      fix: replacement('', { line: at + 1, column: found.index + 1 }, found[0].length, to),
    })),
  );

describe('mend', () => {
  it('keeps line endings and a byte-order mark', () => {
    expect(mend('\ufeffa x\r\nx', replacing(/x/g, 'b\nc'))).toBe('\ufeffa b\r\nc\r\nb\r\nc');
  });

  it('applies only the first of two fixes that overlap', () => {
    const both = (source) => [...replacing(/ab/g, '1')(source), ...replacing(/bc/g, '2')(source)];
    expect(mend('abc bc', both)).toBe('1c 2');
  });

  it('goes on while a fix uncovers another', () => {
    expect(mend('((()))!', replacing(/\(\)/g, ''))).toBe('!');
  });

  it('ends where fixes never do', () => {
    expect(mend('a', replacing(/a$/g, 'aa'))).toMatch(/^a{2,100}$/);
  });
});
