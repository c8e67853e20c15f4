import { writeFileSync } from 'node:fs';
import { bundle } from './bundling.mjs';

/** All the code goes in dist/library/, since src/files/assets.ts counts on lying one folder below dist/. */
export async function buildLibrary(names) {
  const chunks = await bundle(names, { dir: 'dist/library', format: 'esm' });
  for (const { name, fileName, exports } of chunks.filter(({ isEntry }) => isEntry)) {
    writeFileSync(`dist/${name}.js`, `export { ${exports.join(', ')} } from './library/${fileName}';\n`);
  }
  return chunks;
}
