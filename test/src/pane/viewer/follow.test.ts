import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { followFile } from '../../../../src/pane/viewer/follow.ts';
import { eventually } from '../../../support/eventually.ts';
import { privateFolder } from '../../../support/sandbox.ts';

/** Returns what waits until the follower has last been told of a given text. */
function follow(path) {
  let seen = '';
  onTestFinished(
    followFile(path, () => {
      seen = existsSync(path) ? readFileSync(path, 'utf8') : 'missing';
    }),
  );
  return (text) => eventually(() => expect(seen).toBe(text));
}

it('follows writes in place, renames onto the file, and a backup moved away first', async () => {
  const path = join(privateFolder(), 'log.md');
  writeFileSync(path, 'first');
  const sees = follow(path);
  writeFileSync(path, 'in place');
  await sees('in place');
  writeFileSync(`${path}.new`, 'renamed');
  renameSync(`${path}.new`, path);
  await sees('renamed');
  renameSync(path, `${path}~`);
  writeFileSync(path, 'after a backup');
  await sees('after a backup');
});

it('follows a file whose folder is removed and made again', async () => {
  const folder = join(privateFolder(), 'docs');
  const path = join(folder, 'deep', 'log.md');
  const write = (text) => {
    mkdirSync(join(folder, 'deep'), { recursive: true });
    writeFileSync(path, text);
  };
  write('first');
  const sees = follow(path);
  rmSync(folder, { recursive: true });
  await sees('missing');
  write('again');
  await sees('again');
  write('and again');
  await sees('and again');
});

it('follows the target of a link', async () => {
  const [link, target] = [privateFolder(), privateFolder()].map((folder) => join(folder, 'log.md'));
  writeFileSync(target, 'first');
  symlinkSync(target, link);
  const sees = follow(link);
  writeFileSync(target, 'second');
  await sees('second');
});
