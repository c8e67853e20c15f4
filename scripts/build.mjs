import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { execa } from 'execa';
import { copyAssets, writeNotices } from './build/assets.mjs';
import { writeCodeCaches } from './build/code-cache.mjs';
import { buildPrograms } from './build/programs.mjs';

/** The library leaves its dependencies to the package manager, so that an application holds one copy of each. */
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
    packages: 'external',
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
