import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { copyAssets } from './build/assets.mjs';
import { writeCodeCaches } from './build/code-cache.mjs';
import { buildLibrary } from './build/library.mjs';
import { writeNotices } from './build/notices.mjs';
import { buildPlugins } from './build/plugins.mjs';
import { buildPrograms } from './build/programs.mjs';
import { buildTypes } from './build/types.mjs';
import { buildView } from './build/view.mjs';

// A file directly in src/ is an entry of the library if package.json exports it, and otherwise a program.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).flatMap((paths) => (paths.default ? basename(paths.default, '.js') : []));
const programs = readdirSync('src')
  .flatMap((file) => (file.endsWith('.ts') ? basename(file, '.ts') : []))
  .filter((name) => name !== 'launch' && !entries.includes(name));

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
const [, ...bundles] = await Promise.all([
  buildTypes(entries),
  buildPrograms(programs),
  buildLibrary(entries),
  buildPlugins(),
  buildView(),
]);
const copied = copyAssets();
writeNotices([...copied, ...bundles.flat().flatMap(({ moduleIds }) => moduleIds)]);
await writeCodeCaches();
