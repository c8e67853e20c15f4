import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * Finds a program that some tests need, by any of its names. Where it is missing they are skipped, loudly; under CI
 * that is a failure.
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found) return found;
  if (process.env.CI) throw new Error(`${names[0]} is not installed, and CI may not skip its tests.`);
  process.stderr.write(`\n*** SKIPPED: ${names[0]} is not installed, so the tests that need it do not run. ***\n\n`);
  return undefined;
}
