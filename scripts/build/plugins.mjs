// What runs inside a host, not in Node: each is one ES module, since a host loads it from wherever it keeps it.
import { build } from 'rolldown';

const PLUGINS = { claude: 'src/hosts/claude/mod.ts', opencode: 'src/hosts/opencode/plugin.ts' };

export async function buildPlugins() {
  const built = await Promise.all(
    Object.entries(PLUGINS).map(([name, input]) =>
      build({ input, external: /^node:/, output: { file: `dist/plugins/${name}.js`, format: 'esm' } }),
    ),
  );
  return built.flatMap(({ output }) => output);
}
