import { lstatSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Where processes of one user that did not start each other can leave files for each other. */
export function userTemporaryFolder(): string {
  return join(tmpdir(), `inkpane-${process.getuid?.() ?? 'user'}`);
}

/** Makes that folder. Its name can be foreseen, so one that someone else has made is refused. */
export function makeUserTemporaryFolder(): string {
  const folder = userTemporaryFolder();
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = lstatSync(folder);
  if (stats.isDirectory() && stats.uid === (process.getuid?.() ?? stats.uid)) return folder;
  throw new Error(`${folder} is not this user's folder.`);
}
