import { fileURLToPath } from 'node:url';

/**
 * The path of a file beside the built entry points. This module always lies two folders below the package's root: in
 * src/files as source, and in dist/library or dist/programs once built.
 */
export function distPath(name: string): string {
  return fileURLToPath(new URL(`../../dist/${name}`, import.meta.url));
}
