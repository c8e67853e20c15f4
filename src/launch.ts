// Starts a bundled program from V8's compiled form of it, which spares a short run about a quarter of its time.
import type * as Vm from 'node:vm';

interface Chunk {
  readonly module: { exports: unknown };
  readonly source: string;
  readonly script: Vm.Script;
  readonly cachePath: string;
}

/**
 * Importing a built-in as an ES module evaluates all its lazy exports, streams among them; this does not. Node 21 to
 * 22.2 have no `getBuiltinModule`.
 */
const builtIn: typeof process.getBuiltinModule =
  process.getBuiltinModule ?? (await import('node:module')).createRequire(import.meta.url);

/** Enough for any chunk or cache of the build. Only the part that is written to takes memory. */
const BUFFER_BYTES = 2 ** 21;

/** The chunks that have run, by name. The build takes its caches from these. */
export const chunks = new Map<string, Chunk>();

/**
 * Runs programs/`name`.cjs. V8 checks only the length of a source against its cache, so a cache ends with a copy of
 * its source, which is quicker to compare than to hash. It is named for the Node that made it. Only the build writes
 * caches; a chunk that has none is compiled.
 */
export function launch(name: string, dist: string): void {
  const folder = new URL('programs/', dist);
  const { closeSync, existsSync, openSync, readSync } = builtIn('node:fs');
  const { fileURLToPath } = builtIn('node:url');
  const { Script } = builtIn('node:vm');
  const path = fileURLToPath(folder);
  // Touching new memory costs more than reading does, so all the chunks pass through the same two buffers.
  const sourceBuffer = Buffer.allocUnsafe(BUFFER_BYTES);
  const cacheBuffer = Buffer.allocUnsafe(BUFFER_BYTES);

  function read(file: string, buffer: Buffer, before = '', after = ''): Buffer {
    const descriptor = openSync(file, 'r');
    let end = buffer.write(before);
    let count: number;
    do {
      count = readSync(descriptor, buffer, end, buffer.length - end, null);
      end += count;
    } while (count > 0);
    closeSync(descriptor);
    end += buffer.write(after, end);
    return end < buffer.length ? buffer.subarray(0, end) : read(file, Buffer.allocUnsafe(2 * end), before, after);
  }

  function run(id: string): Chunk {
    const filename = path + id.slice('./'.length);
    const bytes = read(filename, sourceBuffer, '(function(require,module,exports,__filename){', '\n})');
    const cachePath = `${filename}.${process.versions.v8}-${process.platform}-${process.arch}.cache`;
    const cache = existsSync(cachePath) ? read(cachePath, cacheBuffer) : undefined;
    const source = bytes.toString();
    const script = new Script(source, {
      filename,
      cachedData: cache?.subarray(-bytes.length).equals(bytes) ? cache.subarray(0, -bytes.length) : undefined,
    });
    const chunk = { module: { exports: {} }, source, script, cachePath };
    chunks.set(id, chunk);
    script.runInThisContext()(requireFromChunk, chunk.module, chunk.module.exports, filename);
    return chunk;
  }

  function requireFromChunk(id: string): unknown {
    if (id.endsWith('.cjs')) return (chunks.get(id) ?? run(id)).module.exports;
    if (!id.endsWith('.mjs')) return builtIn(id);
    // A cached script cannot `import()`, so the bundler has it resolve a promise with what it requires.
    const imported = import(new URL(id, folder).href);
    // biome-ignore lint/suspicious/noThenProperty: that promise is meant to adopt this one
    return { then: imported.then.bind(imported) };
  }

  // Node maps a stack to the sources only in files that it has loaded itself.
  const mapsStacks =
    process.sourceMapsEnabled && 'require_module' in process.features && process.features.require_module;
  (mapsStacks ? builtIn('node:module').createRequire(folder) : requireFromChunk)(`./${name}.cjs`);
}
