// Writes output without destroying anything of the user's, so that a host need not ask before each call.
import { statSync } from 'node:fs';
import { FileError } from './file-error.ts';
import { writeWhole } from './write.ts';

/** The state in which this process left each file that it wrote, by real path. */
const written = new Map<string, string | undefined>();

/** Changes with any edit. Nothing where there is no content to lose. */
function stateOf(path: string): string | undefined {
  const file = statSync(path, { throwIfNoEntry: false });
  return file?.isFile() && file.size > 0 ? `${file.ino} ${file.size} ${file.mtimeMs}` : undefined;
}

/** Writes a new file, or replaces one that this process wrote and nobody has changed since. */
export function writeOwnOutput(path: string, content: string | Uint8Array): void {
  const state = stateOf(path);
  if (state !== undefined && state !== written.get(path)) {
    const cause = written.has(path) ? 'it has been changed since it was written' : 'it already exists';
    throw new FileError(`Cannot write ${path}: ${cause}. Give another name, or delete the file first.`);
  }
  writeWhole(path, content);
  written.set(path, stateOf(path));
}
