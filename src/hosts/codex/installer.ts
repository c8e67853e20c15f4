// Codex's state is read from its files, so that a dry run starts nothing. Its own commands make the changes.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FileError } from '../../files/file-error.ts';
import { inkpaneAmong, SERVER_NAME } from '../setup/plain-servers.ts';
import { type Plan, type Replaced, type Step, writeFile } from '../setup/plan.ts';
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
import { cutServer, withServer } from './toml-edit.ts';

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

/** Reads the file when its turn comes, since Codex's own commands change it too. */
function editConfig(
  plan: Plan,
  verb: Step['verb'],
  { name }: Replaced,
  edit: (text: string) => string | undefined,
): void {
  const { path } = readConfig(plan);
  const apply = (): void => {
    const text = edit(readConfig(plan).text ?? '');
    if (text === undefined) throw new FileError(`${path} changed while setup was running. Run it again.`);
    parseToml(path, text);
    writeFile(path, text);
  };
  plan.steps.push({ verb, object: `the server "${name}" in ${path}`, apply });
}

/** `codex mcp remove` drops the comments above an entry, so in a file that has comments the entry is cut out here. */
function plainServersIn({ settings, text = '' }: SettingsFile): Replaced[] {
  const servers = inkpaneAmong(tableAt(settings, 'mcp_servers'));
  return text.includes('#') ? servers.map((server) => ({ ...server, cut: cutServer(text, server)?.cut })) : servers;
}

export function install(plan: Plan): void {
  const config = readConfig(plan);
  const { settings } = config;
  const plainServers = plainServersIn(config);
  noteReplaced(plan, plainServers);
  const version = writePlugin(plan, PLUGIN, pluginFiles(plan), '.codex-plugin/plugin.json', MANIFEST);
  const { source } = tableAt(settings, 'marketplaces', MARKETPLACE);
  const isListed = source === plan.store.marketplace;
  const isCached = existsSync(join(plan.folder, 'plugins', 'cache', MARKETPLACE, SERVER_NAME, version));
  const isEnabled = tableAt(settings, 'plugins', PLUGIN_ID).enabled === true;
  if (!isListed && source) plan.run(['plugin', 'marketplace', 'remove', MARKETPLACE]);
  if (!isListed) plan.run(['plugin', 'marketplace', 'add', plan.store.marketplace]);
  if (!(isListed && isCached && isEnabled)) plan.run(['plugin', 'add', PLUGIN_ID]);
  for (const server of plainServers) {
    if (server.cut) editConfig(plan, ['remove', 'removed'], server, (text) => cutServer(text, server)?.rest);
    else plan.run(['mcp', 'remove', server.name]);
  }
}

/**
 * A server is put back by an edit, since `codex mcp add` takes only some of its fields. That comes first, or its comments
 * might stand above the plugin's tables and go with them.
 */
export function remove(plan: Plan): void {
  const { settings } = readConfig(plan);
  for (const server of plan.receipt.replaced) {
    if (server.name in tableAt(settings, 'mcp_servers')) continue;
    editConfig(plan, ['restore', 'restored'], server, (text) => withServer(text, server));
  }
  if (PLUGIN_ID in tableAt(settings, 'plugins')) plan.run(['plugin', 'remove', PLUGIN_ID]);
  if (MARKETPLACE in tableAt(settings, 'marketplaces')) plan.run(['plugin', 'marketplace', 'remove', MARKETPLACE]);
}
