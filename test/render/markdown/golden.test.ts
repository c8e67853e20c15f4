import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { example } from './documents.ts';
import { draw, faults } from './draw.ts';

const read = (name) => readFileSync(new URL(`golden/${name}.md`, import.meta.url), 'utf8');

describe('whole documents', () => {
  it.each([
    ['release-report', 40],
    ['release-report', 80],
    ['release-report', 120],
    ['prose', 24],
    ['prose', 60],
  ])('draws %s in %i columns', async (name, width) => {
    await expect(`${await draw(read(name), { width })}\n`).toMatchFileSnapshot(`golden/${name}.${width}.txt`);
  });

  it('draws in ASCII alone, but for what the author wrote', async () => {
    const text = await draw(read('release-report') + read('prose').slice(read('prose').indexOf('# ')), {
      useAscii: true,
    });
    expect(text.match(/[^ -~\n]/g)).toEqual(['—', '鶯']);
  });

  it.each(['dashboard', 'architecture'])('finds nothing wrong with the %s example', (name) => {
    expect(faults(example(name))).toEqual([]);
  });

  it.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['a byte-order mark and no final newline', (text) => `\ufeff${text.trimEnd()}`],
    ['spaces and no-break spaces around fences', (text) => text.replace(/^:::.*/gm, '\u00a0$& \u00a0\t')],
    ['curly quotes', (text) => text.replace(/="([^"]*)"/g, '=“$1”')],
    ['single quotes', (text) => text.replace(/="([^"]*)"/g, "='$1'")],
    ['capitals', (text) => text.replace(/::[a-z]+|:badge|color="?\w+|type="\w+|\w+=/g, (part) => part.toUpperCase())],
  ])('gives the same picture of a file saved with %s', async (_, save) => {
    const clean = example('dashboard');
    expect(await draw(save(clean), { width: 80 })).toBe(await draw(clean, { width: 80 }));
    expect(faults(save(clean))).toEqual([]);
  });
});
