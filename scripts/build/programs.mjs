// The programs are CommonJS, which src/launch.ts can run from a code cache. So none may use top-level await.
import { writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { bundle } from './bundling.mjs';

/** What nearly every run needs. Left to the bundler it would be twenty small chunks, and each costs half a millisecond. */
const COMMON =
  /[/\\](?:render[/\\](?:diagnostics|numbers|text|theme(?=[/\\](?:color|palette|series)\.))|src[/\\](?:runtime|files(?=[/\\](?:assets|descriptor|read)\.)))[/\\][\w-]+\.ts$/;

/** Writes a script that runs `statement` with the exports of src/launch.ts in scope. */
export async function writeLauncher(file, statement) {
  const { output } = await build({
    input: 'src/launch.ts',
    platform: 'node',
    write: false,
    output: { comments: false },
  });
  writeFileSync(file, `#!/usr/bin/env node\n${output[0].code}${statement}\n`, { mode: 0o755 });
}

export async function buildPrograms(names) {
  const chunks = await bundle(names, {
    dir: 'dist/programs',
    format: 'cjs',
    strict: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
    codeSplitting: { groups: [{ name: 'common', test: COMMON }] },
    dynamicImportInCjs: false,
    // Lines stay short, because Node prints the whole line that an uncaught error comes from.
    minify: { compress: true, mangle: true, codegen: { removeWhitespace: false, asciiOnly: true } },
  });
  for (const name of names) await writeLauncher(`dist/${name}.js`, `launch('${name}', import.meta.url);`);
  return chunks;
}
