import { mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';

const ALL = 'dist/all-types';
const RELATIVE_IMPORT = /(?:\bfrom |\bimport\(?\s*)['"](\.[^'"]*)\.ts['"]/g;

/** Publishes the declarations that the entries lead to. The others would name packages that a user does not have. */
export async function buildTypes(names) {
  await execa('tsc', ['--project', 'tsconfig.build.json', '--outDir', ALL], { preferLocal: true });
  const reached = new Set(names.map((name) => join('src', `${name}.d.ts`)));
  for (const file of reached) {
    for (const [, path] of readFileSync(join(ALL, file), 'utf8').matchAll(RELATIVE_IMPORT)) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
    mkdirSync(join('dist/types', dirname(file)), { recursive: true });
    renameSync(join(ALL, file), join('dist/types', file));
  }
  rmSync(ALL, { recursive: true });
}
