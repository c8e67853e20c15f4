// Each program is one CommonJS bundle, which src/launch.ts runs from a code cache. So none may use top-level await.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const PROGRAMS = ['cli', 'server', 'worker', 'viewer'];
/** Large and seldom needed: each gets a file of its own, read on first use. */
const HEAVY = /^(?:shiki|execa|entities|@resvg\/resvg-wasm)(?:$|\/)/;
/** Shiki's grammars and themes are data, a module apiece, and stay in their packages. */
export const DATA_PACKAGES = ['@shikijs/langs', '@shikijs/themes'];

const BUNDLE = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  minify: true,
  lineLimit: 400,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
};

/** Leaves heavy packages and other programs out of a bundle, and notes the former in `vendored`. */
function setAside(vendored) {
  return {
    name: 'set-aside',
    setup({ onResolve }) {
      onResolve({ filter: HEAVY }, ({ path }) => {
        const name = path.replace('@', '').replaceAll('/', '-');
        vendored[name] = path;
        return { path: `../vendor/${name}.cjs`, external: true };
      });
      onResolve({ filter: /^\.\/server\.ts$/ }, () => ({ path: 'program:server', external: true }));
    },
  };
}

/** The table of HTML entities is unpacked as it loads, and most sources have none: it loads at the first one. */
const deferEntities = {
  name: 'defer-entities',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^entities(?:\/decode)?$/, namespace: 'file' }, () => ({
      path: 'entities',
      namespace: 'deferred',
    }));
    onLoad({ filter: /./, namespace: 'deferred' }, () => ({
      contents: "export const decodeHTMLStrict = (text) => require('entities/decode').decodeHTMLStrict(text);",
    }));
  },
};

/** esbuild escapes all but patterns and raw templates. One wide character would double the string that Node reads. */
function asciiOnly(code) {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Writes a module that runs `statement` with `launch` in scope. */
export function writeLauncher(outfile, statement) {
  return build({
    stdin: {
      contents: `#!/usr/bin/env node\nimport { launch } from './src/launch.ts';\n${statement}`,
      resolveDir: '.',
    },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
}

/** Returns the paths of all the files that went into the programs. */
export async function buildPrograms() {
  const vendored = {};
  const own = await build({
    ...BUNDLE,
    entryPoints: PROGRAMS.map((name) => `src/${name}.ts`),
    outdir: 'dist/programs',
    write: false,
    // A script run from a cache has no module loader behind `import()`.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'programUrl' },
    banner: { js: '(function(require,module,programUrl){"use strict";' },
    footer: { js: '})' },
    plugins: [deferEntities, setAside(vendored)],
  });
  mkdirSync('dist/programs', { recursive: true });
  for (const { path, text } of own.outputFiles) writeFileSync(path, asciiOnly(text));
  const vendor = await build({
    ...BUNDLE,
    entryPoints: vendored,
    outdir: 'dist/vendor',
    outExtension: { '.js': '.cjs' },
    external: DATA_PACKAGES,
    // Importing CommonJS gives its whole `exports` as the default, so a real default has to take that place.
    footer: {
      js: 'if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports);',
    },
  });
  for (const name of PROGRAMS) {
    await writeLauncher(`dist/${name}.js`, `launch('${name}', import.meta.url);`);
    chmodSync(`dist/${name}.js`, 0o755);
  }
  return Object.keys({ ...own.metafile.inputs, ...vendor.metafile.inputs });
}
