// Each program is one CommonJS bundle, which src/launch.ts runs from a code cache. So none may use top-level await.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';

const PROGRAMS = ['cli', 'server', 'worker', 'viewer'];
const DOCUMENT_PATH = ['src/jobs/text.ts', 'src/api/markdown.ts'];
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

/**
 * Reading a program and its cache costs time in proportion to their size. So the CLI keeps only what drawing a document
 * needs, and takes every other module that it imports on demand from a second program. Those are noted in `deferred`.
 */
function deferAllBut(kept, deferred) {
  return {
    name: 'defer-all-but',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) => {
        const file = relative('.', resolve(resolveDir, path)).replaceAll(sep, '/');
        if (kind !== 'dynamic-import' || kept.includes(file)) return undefined;
        deferred.add(file);
        return { path: file, namespace: 'rest' };
      });
      onResolve({ filter: /^program:/ }, ({ path }) => ({ path, external: true }));
      onLoad({ filter: /./, namespace: 'rest' }, ({ path }) => ({
        contents: `module.exports = require('program:cli-rest')['${path}']();`,
      }));
    },
  };
}

/** Our parser neither linkifies nor normalises addresses, so what markdown-it loads for that is left out. */
const dropLinkify = {
  name: 'drop-linkify',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(?:linkify-it|mdurl|punycode\.js)$/ }, () => ({ path: 'linkify', namespace: 'dropped' }));
    onLoad({ filter: /./, namespace: 'dropped' }, () => ({ contents: 'exports.LinkifyIt = class {};' }));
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
      contents: `#!/usr/bin/env node\nimport { launch, launched } from './src/launch.ts';\n${statement}`,
      resolveDir: '.',
    },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
}

/** Writes one program, and returns the files that went into it. */
async function writeProgram(name, entry, plugins) {
  const { outputFiles, metafile } = await build({
    ...BUNDLE,
    ...entry,
    write: false,
    // A script run from a cache has no module loader behind `import()`.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'programUrl' },
    banner: { js: '(function(require,module,programUrl){"use strict";' },
    footer: { js: '})' },
    plugins,
  });
  writeFileSync(`dist/programs/${name}.js`, asciiOnly(outputFiles[0].text));
  return Object.keys(metafile.inputs);
}

/** Returns the paths of all the files that went into the programs. */
export async function buildPrograms() {
  mkdirSync('dist/programs', { recursive: true });
  const vendored = {};
  const deferred = new Set();
  const plugins = [deferEntities, dropLinkify, setAside(vendored)];
  const inputs = await Promise.all(
    PROGRAMS.map((name) => {
      const own = name === 'cli' ? [deferAllBut(DOCUMENT_PATH, deferred)] : [];
      return writeProgram(name, { entryPoints: [`src/${name}.ts`] }, [...plugins, ...own]);
    }),
  );
  const contents = [...deferred]
    .sort()
    .map((file) => `module.exports['${file}'] = () => require('./${file}');`)
    .join('\n');
  inputs.push(await writeProgram('cli-rest', { stdin: { contents, resolveDir: '.' } }, plugins));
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
  return [...new Set([...inputs.flat(), ...Object.keys(vendor.metafile.inputs)])];
}
