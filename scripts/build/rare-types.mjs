// A program reads the code of a rare diagram type only when a source is of that type. Drawing is synchronous, which
// `import()` is not; but the programs are CommonJS, where a chunk can be required. The library cannot do this.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const RARE = /^\.\/(?:architecture|block|kanban|packet|radar|requirement|sankey|tree-view|treemap)\/index\.ts$/;
const STAND_IN = '\0rare-type:';
/** What the bundler makes of the stand-in's `import()`. */
const IMPORTED = /requireNow\(Promise\.resolve\(\)\.then\(\(\) => (require\("[^"]+"\))\)\)/g;

/** Has the type's keywords, which are all that finding a source's type needs, and loads the rest at its first use. */
function standIn(file) {
  const [, name, keywords] = /export const (\w+)[\s\S]*?keywords: (\[.*\])/.exec(readFileSync(file, 'utf8'));
  return `const type = () => requireNow(import(${JSON.stringify(file)})).${name};
    export const ${name} = new Proxy({ keywords: ${keywords} }, { get: (known, key) => known[key] ?? type()[key] });`;
}

export const deferRareTypes = {
  name: 'defer-rare-types',
  resolveId: {
    filter: { id: RARE },
    handler: (id, importer) =>
      /diagrams[/\\]index\.ts$/.test(importer) ? STAND_IN + join(dirname(importer), id) : undefined,
  },
  load: {
    filter: { id: /^\0rare-type:/ },
    handler: (id) => ({ code: standIn(id.slice(STAND_IN.length)), moduleType: 'js' }),
  },
  renderChunk(code) {
    if (!code.includes('requireNow(')) return undefined;
    // The padding keeps every column where the source map has it.
    const direct = code.replace(IMPORTED, (whole, call) => call.padEnd(whole.length));
    if (direct.includes('requireNow(')) throw new Error('The bundler writes import() in a new way. Update IMPORTED.');
    return { code: direct, map: null };
  },
};
