import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { execa } from 'execa';
import { copyAssets, writeNotices } from './build/assets.mjs';
import { writeCodeCaches } from './build/code-cache.mjs';
import { buildPrograms } from './build/programs.mjs';

/**
 * The library leaves its dependencies to the package manager, so that an application holds one copy of each.
 * What it takes from `devDependencies` is bundled.
 */
function buildLibrary() {
  return build({
    entryPoints: ['src/index.ts', 'src/mermaid.ts'],
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies),
  });
}

function buildTypes() {
  return execa('tsc', ['--project', 'tsconfig.build.json'], { preferLocal: true });
}

rmSync('dist', { recursive: true, force: true });
const [bundled] = await Promise.all([buildPrograms(), buildLibrary(), buildTypes()]);
copyAssets();
writeNotices(bundled);
await writeCodeCaches();
