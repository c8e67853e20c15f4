// A program reads the code of a rare diagram type only when a source is of that type.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { requireNow } from './first-use.mjs';

const RARE = /^\.\/(?:architecture|block|kanban|packet|radar|requirement|sankey|tree-view|treemap)\/index\.ts$/;
const STAND_IN = '\0rare-type:';

/** Has the type's keywords, which are all that finding a source's type needs, and loads the rest at its first use. */
function standIn(file) {
  const [, name, keywords] = /export const (\w+)[\s\S]*?keywords: (\[.*\])/.exec(readFileSync(file, 'utf8'));
  return `const type = () => ${requireNow(file, 'cjs')}.${name};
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
};
