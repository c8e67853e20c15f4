// What the library and the programs share: every package is bundled, and what `import()` names is a chunk of its own.
import { build, RolldownMagicString } from 'rolldown';
import { requireChunks, requireNow } from './first-use.mjs';
import { plainExports } from './plain-exports.mjs';
import { deferRareTypes } from './rare-types.mjs';

/** Shiki's grammars and themes are data, a module apiece. They are copied to dist/shiki/ once, for both to import. */
const shikiData = {
  name: 'shiki-data',
  resolveId: {
    filter: { id: /^@shikijs\/(?:langs|themes)\// },
    handler: (id) => ({ id: `../shiki/${id.slice('@shikijs/'.length)}.mjs`, external: true }),
  },
};

/** The table of HTML entities is unpacked as it loads, and most sources have none: it loads at the first one. */
const DEFERRED_ENTITIES = '\0entities';
const deferEntities = (format) => ({
  name: 'defer-entities',
  resolveId: {
    filter: { id: /^entities(?:\/decode)?$/ },
    // parse5 uses more of the package, and only inkpane/remark loads it.
    handler: (_id, importer) =>
      importer === DEFERRED_ENTITIES || importer?.includes('parse5') ? undefined : DEFERRED_ENTITIES,
  },
  load: {
    filter: { id: /^\0entities$/ },
    handler: () =>
      `export const decodeHTMLStrict = (text) => ${requireNow('entities/decode', format)}.decodeHTMLStrict(text);`,
  },
});

/** Our parser neither finds nor normalises addresses, so what markdown-it loads for that is left out. */
const UNUSED_LINK_MODULE = '\0unused-link-module';
const dropLinkModules = {
  name: 'drop-link-modules',
  resolveId: {
    filter: { id: /^(?:linkify-it|mdurl|punycode\.js)$/ },
    handler: (_id, importer) => (importer?.includes('markdown-it') ? UNUSED_LINK_MODULE : undefined),
  },
  load: {
    filter: { id: /^\0unused-link-module$/ },
    handler: () => 'exports.LinkifyIt = class {};',
  },
};

/** d3 sets up its intervals and its locale as it loads, which takes about 2 ms. Only a Gantt chart needs them. */
const DEFERRED_TIME_FORMAT = '\0time-format';
const deferTimeFormat = {
  name: 'defer-time-format',
  resolveId: {
    filter: { id: /^d3-time-format$/ },
    handler: (_id, importer) => (importer === DEFERRED_TIME_FORMAT ? undefined : DEFERRED_TIME_FORMAT),
  },
  load: {
    filter: { id: /^\0time-format$/ },
    handler: () => "export const utcFormat = (format) => require('d3-time-format').utcFormat(format);",
  },
};

/** The SDK's validator of JSON Schema is a third of the server, and serves only features that we do not use. */
const SDK_SHIMS = '\0sdk-shims';
const dropSchemaValidator = {
  name: 'drop-schema-validator',
  resolveId: { filter: { id: /^@modelcontextprotocol\/server\/_shims$/ }, handler: () => SDK_SHIMS },
  load: {
    filter: { id: /^\0sdk-shims$/ },
    handler: () => `export { default as process } from 'node:process';
      export class DefaultJsonSchemaValidator {
        getValidator() { throw new Error('The build leaves the validator of JSON Schema out.'); }
      }`,
  },
};

/** The SDK builds a schema for every message of the protocol as it loads. Marked as pure, the unused ones are left out. */
const dropUnusedSchemas = {
  name: 'drop-unused-schemas',
  transform: {
    filter: { id: /@modelcontextprotocol[/\\]core[/\\]dist[/\\]schemas-/ },
    handler(code) {
      const marked = new RolldownMagicString(code);
      for (const { id, init } of this.parse(code).body.flatMap(({ declarations = [] }) => declarations)) {
        if (id.name.endsWith('Schema'))
          marked.appendLeft(init.start, '/* @__PURE__ */ (() => ').appendRight(init.end, ')()');
      }
      return { code: marked.toString(), map: marked.generateMap({ hires: 'boundary' }).toString() };
    },
  },
};

/** Bundles src/NAME.ts for each name, and gives the chunks. `output` holds Rolldown's options of that name. */
export async function bundle(names, output) {
  const built = await build({
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    platform: 'node',
    transform: { target: 'node20.19' },
    resolve: { mainFields: ['module', 'main'] },
    preserveEntrySignatures: output.format === 'esm' ? 'strict' : 'allow-extension',
    makeAbsoluteExternalsRelative: false,
    plugins: [
      shikiData,
      deferEntities(output.format),
      dropLinkModules,
      deferTimeFormat,
      dropSchemaValidator,
      dropUnusedSchemas,
      output.format === 'cjs' && [deferRareTypes, requireChunks, plainExports],
    ],
    checks: { pluginTimings: false, ineffectiveDynamicImport: false },
    output: { sourcemap: true, comments: { legal: false, jsdoc: false }, ...output },
  });
  return built.output.filter(({ type }) => type === 'chunk');
}
