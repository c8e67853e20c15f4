// Loads a module at its first use, from synchronous code. `import()` cannot do that, but the programs are CommonJS,
// where the chunk that it names can be required. The library holds such a module, and only waits to run it.

/** What the bundler makes of the `import()` in `requireNow`. */
const IMPORTED = /requireNow\(Promise\.resolve\(\)\.then\(\(\) => (require\("[^"]+"\))\)\)/g;

/** Gives an expression for the exports of a module, in a bundle of the given format. */
export function requireNow(id, format) {
  return format === 'cjs' ? `requireNow(import(${JSON.stringify(id)}))` : `require(${JSON.stringify(id)})`;
}

export const requireChunks = {
  name: 'require-chunks',
  renderChunk(code) {
    if (!code.includes('requireNow(')) return undefined;
    // The padding keeps every column where the source map has it.
    const direct = code.replace(IMPORTED, (whole, call) => call.padEnd(whole.length));
    if (direct.includes('requireNow(')) throw new Error('The bundler writes import() in a new way. Update IMPORTED.');
    return { code: direct, map: null };
  },
};
