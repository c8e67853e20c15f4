import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeWhole } from '../../../src/files/write.ts';
import { privateFolder } from '../../support/sandbox.ts';

describe('writeWhole', () => {
  it('replaces a file, keeps its permissions and leaves nothing else behind', () => {
    const folder = privateFolder();
    const path = join(folder, 'a.svg');
    writeFileSync(path, 'old', { mode: 0o600 });
    writeWhole(path, 'new');
    expect(readFileSync(path, 'utf8')).toBe('new');
    expect(statSync(path).mode & 0o777).toBe(0o600);
    expect(readdirSync(folder)).toEqual(['a.svg']);
  });

  it('writes through a link and keeps the link', () => {
    const folder = privateFolder();
    writeFileSync(join(folder, 'real.svg'), 'old');
    symlinkSync('real.svg', join(folder, 'link.svg'));
    writeWhole(join(folder, 'link.svg'), 'new');
    expect(lstatSync(join(folder, 'link.svg')).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(folder, 'real.svg'), 'utf8')).toBe('new');
  });

  it('says why it cannot write', () => {
    const folder = privateFolder();
    mkdirSync(join(folder, 'a.svg'));
    expect(() => writeWhole(join(folder, 'a.svg'), '')).toThrow('not a regular file');
    expect(() => writeWhole(join(folder, 'absent/a.svg'), '')).toThrow('no such file or folder');
    expect(readdirSync(folder)).toEqual(['a.svg']);
  });
});
