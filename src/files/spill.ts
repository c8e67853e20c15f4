import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from './file-error.ts';

/** A long session must not fill the disk, so only the newest are kept. */
const KEPT = 100;

const written: string[] = [];
let folder: string | undefined;
let count = 0;

/** Saves text in a temporary file that only this user can read, and returns its path. */
export function spill(text: string, ending: string): string {
  try {
    if (!folder || !existsSync(folder)) folder = mkdtempSync(join(tmpdir(), 'inkpane-results-'));
    const path = join(folder, `${++count}.${ending}`);
    writeFileSync(path, text, { mode: 0o600 });
    written.push(path);
    for (const old of written.splice(0, written.length - KEPT)) rmSync(old, { force: true });
    return path;
  } catch (error) {
    throw fileError('write', `a long result to ${tmpdir()}`, error);
  }
}
