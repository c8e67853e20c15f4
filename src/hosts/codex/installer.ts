// Codex's state is read from its files, so that a dry run starts nothing. Its own commands make the changes.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'smol-toml';
import { inkpaneAmong, SERVER_NAME } from '../setup/plain-servers.ts';
import { type Plan, writeFile } from '../setup/plan.ts';
import {
  commandHook,
  idOf,
  MARKETPLACE,
  noteReplaced,
  PICTURE_MATCHER,
  PLUGIN,
  pluginServer,
  replacedEntry,
  skillFiles,
  writePlugin,
} from '../setup/plugin.ts';
import { parseToml, readToml, type SettingsFile, type Table, tableAt } from '../setup/settings-file.ts';

/** Codex passes a server only the variables that it names. */
const TMUX_VARIABLES = ['TMUX', 'TMUX_PANE', 'TMUX_TMPDIR'];
const PLUGIN_ID = idOf(PLUGIN);
const MANIFEST = { mcpServers: './codex/mcp.json', hooks: './codex/hooks.json' };

function readConfig({ folder }: Plan): SettingsFile {
  return readToml(join(folder, 'config.toml'));
}

function pluginFiles(plan: Plan): Table {
  // Timeouts and the like carry over too.
  const { enabled: _, ...kept } = replacedEntry(plan);
  const variables = [...new Set([TMUX_VARIABLES, kept.env_vars ?? []].flat())];
  return {
    ...skillFiles(),
    'codex/mcp.json': { mcpServers: { [SERVER_NAME]: { ...kept, ...pluginServer(plan), env_vars: variables } } },
    'codex/hooks.json': { hooks: { PostToolUse: [{ matcher: PICTURE_MATCHER, hooks: [commandHook(plan, 'codex')] }] } },
  };
}

export function install(plan: Plan): void {
  const { settings } = readConfig(plan);
  const plainServers = inkpaneAmong(tableAt(settings, 'mcp_servers'));
  noteReplaced(plan, plainServers);
  const version = writePlugin(plan, PLUGIN, pluginFiles(plan), '.codex-plugin/plugin.json', MANIFEST);
  const { source } = tableAt(settings, 'marketplaces', MARKETPLACE);
  const isListed = source === plan.store.marketplace;
  const isCached = existsSync(join(plan.folder, 'plugins', 'cache', MARKETPLACE, SERVER_NAME, version));
  const isEnabled = tableAt(settings, 'plugins', PLUGIN_ID).enabled === true;
  if (!isListed && source) plan.run(['plugin', 'marketplace', 'remove', MARKETPLACE]);
  if (!isListed) plan.run(['plugin', 'marketplace', 'add', plan.store.marketplace]);
  if (!(isListed && isCached && isEnabled)) plan.run(['plugin', 'add', PLUGIN_ID]);
  for (const { name } of plainServers) plan.run(['mcp', 'remove', name]);
}

/** `codex mcp add` takes only some of an entry's fields, so the whole entry is put at the end of the file instead. */
function restore(plan: Plan, name: string, entry: Table): void {
  const { path } = readConfig(plan);
  plan.steps.push({
    verb: ['restore', 'restored'],
    object: `the server "${name}" in ${path}`,
    apply() {
      const text = `${readConfig(plan).text ?? ''}\n${stringify({ mcp_servers: { [name]: entry } })}`;
      parseToml(path, text);
      writeFile(path, text);
    },
  });
}

export function remove(plan: Plan): void {
  const { settings } = readConfig(plan);
  if (PLUGIN_ID in tableAt(settings, 'plugins')) plan.run(['plugin', 'remove', PLUGIN_ID]);
  if (MARKETPLACE in tableAt(settings, 'marketplaces')) plan.run(['plugin', 'marketplace', 'remove', MARKETPLACE]);
  for (const { name, entry } of plan.receipt.replaced) {
    if (!(name in tableAt(settings, 'mcp_servers'))) restore(plan, name, entry);
  }
}
