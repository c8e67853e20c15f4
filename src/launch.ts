// Starts a bundled program from V8's compiled form of it, which spares a short run about a quarter of its time.
import type * as Fs from 'node:fs';
import { createRequire } from 'node:module';
import type * as Url from 'node:url';
import type * as Vm from 'node:vm';

interface Chunk {
  readonly module: { exports: unknown };
  readonly source: Buffer;
  readonly script: Vm.Script;
  readonly cachePath: string;
}

/** The chunks that have run, by name. The build takes its caches from these. */
export const chunks = new Map<string, Chunk>();

/**
 * Runs programs/`name`.cjs. V8 checks only the length of a source against its cache, so a cache begins with a copy of
 * its source, which is quicker to compare than to hash. It is named for the Node that made it. Only the build writes
 * caches; a chunk that has none is compiled.
 */
export function launch(name: string, dist: string): void {
  const folder = new URL('programs/', dist);
  // Importing a built-in as an ES module evaluates all its lazy exports, streams among them; requiring it does not.
  const load = createRequire(folder);
  const { existsSync, readFileSync }: typeof Fs = load('node:fs');
  const { fileURLToPath }: typeof Url = load('node:url');
  const { Script }: typeof Vm = load('node:vm');
  const path = fileURLToPath(folder);

  function run(id: string): Chunk {
    const filename = path + id.slice('./'.length);
    const source = readFileSync(filename);
    const cachePath = `${filename}.${process.versions.v8}-${process.platform}-${process.arch}.cache`;
    const cache = existsSync(cachePath) ? readFileSync(cachePath) : undefined;
    const script = new Script(`(function(require,module,exports,__filename){${source}\n})`, {
      filename,
      cachedData: cache?.subarray(0, source.length).equals(source) ? cache.subarray(source.length) : undefined,
    });
    const chunk = { module: { exports: {} }, source, script, cachePath };
    chunks.set(id, chunk);
    script.runInThisContext()(requireFromChunk, chunk.module, chunk.module.exports, filename);
    return chunk;
  }

  function requireFromChunk(id: string): unknown {
    if (id.endsWith('.cjs')) return (chunks.get(id) ?? run(id)).module.exports;
    if (!id.endsWith('.mjs')) return load(id);
    // A cached script cannot `import()`, so the bundler has it resolve a promise with what it requires.
    const imported = import(new URL(id, folder).href);
    // biome-ignore lint/suspicious/noThenProperty: that promise is meant to adopt this one
    return { then: imported.then.bind(imported) };
  }

  // Node maps a stack to the sources only in files that it has loaded itself.
  const mapsStacks =
    process.sourceMapsEnabled && 'require_module' in process.features && process.features.require_module;
  (mapsStacks ? load : requireFromChunk)(`./${name}.cjs`);
}
