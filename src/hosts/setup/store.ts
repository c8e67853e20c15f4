// inkpane's own folder for one user. Hosts run the copy of the package that is kept there, so they go on working when
// a checkout is moved or rebuilt, or npx clears its cache.
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { distPath } from '../../files/assets.ts';
import { fileError } from '../../files/file-error.ts';
import type { Machine } from '../machine.ts';
import { readText } from './settings-file.ts';

/** Every dependency is bundled into these. */
const OWN_FOLDERS = ['dist', 'prompts'];
/** No host loads the library, its types or a source map, and they are half of the package. */
const UNUSED = /^dist[\\/](?:library|types)\b|\.map$/;
const STAMP = 'fingerprint';

export interface Store {
  readonly folder: string;
  readonly package: string;
  /** The marketplace that holds the plugin of Claude Code and Codex. */
  readonly marketplace: string;
  /** A file for each host that has been set up, with what it takes to undo that. */
  readonly receipts: string;
}

export function storeOf({ env, home, platform }: Machine): Store {
  const data = (platform === 'win32' ? env.LOCALAPPDATA : env.XDG_DATA_HOME) || join(home, '.local', 'share');
  const folder = join(data, 'inkpane');
  const within = (name: string): string => join(folder, name);
  return { folder, package: within('package'), marketplace: within('marketplace'), receipts: within('receipts') };
}

export function fingerprintOf(contents: Iterable<string | Uint8Array>): string {
  const hash = createHash('sha256');
  for (const content of contents) hash.update(content).update('\0');
  return hash.digest('hex').slice(0, 12);
}

function inPackage(name: string): string {
  return join(distPath('..'), name);
}

function filesIn(folder: string): string[] {
  return readdirSync(inPackage(folder), { withFileTypes: true }).flatMap((entry) => {
    const name = join(folder, entry.name);
    return UNUSED.test(name) ? [] : entry.isDirectory() ? filesIn(name) : name;
  });
}

function packageFiles(): string[] {
  return ['package.json', ...OWN_FOLDERS.flatMap(filesIn)].sort();
}

function packageFingerprint(): string {
  return fingerprintOf(packageFiles().flatMap((name) => [name, readFileSync(inPackage(name))]));
}

/** Whether the copy is of the very build that is running. */
export function isCopyCurrent(store: Store): boolean {
  return readText(join(store.package, STAMP)) === packageFingerprint();
}

/** The old copy gives way only once the new one is whole. */
export function copyPackage(store: Store): void {
  const draft = `${store.package}.${process.pid}`;
  try {
    for (const name of packageFiles()) {
      mkdirSync(dirname(join(draft, name)), { recursive: true });
      copyFileSync(inPackage(name), join(draft, name));
    }
    writeFileSync(join(draft, STAMP), packageFingerprint());
    rmSync(store.package, { recursive: true, force: true });
    renameSync(draft, store.package);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft, { recursive: true });
    throw fileError('write', store.package, error);
  }
}

/** Removes what setup put there, and the folder too unless someone has put more in it. */
export function removeStore(store: Store): void {
  for (const part of [store.package, store.marketplace, store.receipts]) rmSync(part, { recursive: true, force: true });
  if (readdirSync(store.folder).length === 0) rmSync(store.folder, { recursive: true });
}
