// Starts a bundled program from V8's compiled form of it, which halves the time that a short run spends loading.
import type * as Fs from 'node:fs';
import { createRequire } from 'node:module';
import type * as Url from 'node:url';
import type * as Vm from 'node:vm';

interface Launched {
  readonly script: Vm.Script;
  readonly cachePath: string;
  readonly exports: unknown;
}

/** By name. The build takes its caches from these. */
export const launched = new Map<string, Launched>();

/**
 * Runs programs/`name`.js, a function expression in ASCII, and gives its exports. The build writes the cache and
 * nothing else does. It is named for the Node that made it, and any other Node compiles the source.
 */
export function launch(name: string, dist: string): unknown {
  const known = launched.get(name);
  if (known) return known.exports;
  const url = new URL(`programs/${name}.js`, dist);
  // Importing a built-in as an ES module evaluates all its lazy exports, streams among them; requiring it does not.
  const load = createRequire(url);
  const { existsSync, readFileSync }: typeof Fs = load('node:fs');
  const { fileURLToPath }: typeof Url = load('node:url');
  const { Script }: typeof Vm = load('node:vm');
  const filename = fileURLToPath(url);
  const cachePath = `${filename}.${process.versions.v8}-${process.platform}-${process.arch}.cache`;
  const script = new Script(readFileSync(filename, 'latin1'), {
    filename,
    cachedData: existsSync(cachePath) ? readFileSync(cachePath) : undefined,
  });
  const loadPart = (id: string): unknown => {
    const program = /^program:([\w-]+)$/.exec(id)?.[1];
    return program ? launch(program, dist) : load(id);
  };
  const module = { exports: {} };
  launched.set(name, { script, cachePath, exports: module.exports });
  script.runInThisContext()(loadPart, module, url.href);
  return module.exports;
}
