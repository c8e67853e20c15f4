// Claude Code's state is read from its files, so that a dry run starts nothing. Its own commands make every change.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { distPath } from '../../files/assets.ts';
import { flagsOf, inkpaneAmong, SERVER_NAME } from '../setup/plain-servers.ts';
import type { Plan, Replaced } from '../setup/plan.ts';
import {
  commandHook,
  hookCommand,
  idOf,
  MARKETPLACE,
  MOD,
  noteReplaced,
  PICTURE_MATCHER,
  PLUGIN,
  type Plugin,
  pluginServer,
  replacedEntry,
  skillFiles,
  writePlugin,
} from '../setup/plugin.ts';
import { readJson, type Table, tableAt } from '../setup/settings-file.ts';
import { MOST_MESSAGES } from './display.ts';

const MANIFEST = '.claude-plugin/plugin.json';
/** Claude Code names a plugin's tools after both the plugin and its server. */
const TOOL_PREFIX = `mcp__plugin_${PLUGIN.name}_${SERVER_NAME}`;

interface State {
  /** Where the marketplace of our name is, if it has one. */
  readonly marketplace: unknown;
  /** Both by the plugin's id. */
  readonly installs: Table;
  readonly enabled: Table;
  readonly plainServers: Replaced[];
}

/** Those for all projects, and those that `claude mcp add` has set for one, as it does by default. */
function plainServersIn(settings: Table): Replaced[] {
  const local = Object.entries(tableAt(settings, 'projects')).flatMap(([project, own]) =>
    existsSync(project) ? inkpaneAmong(tableAt(own, 'mcpServers')).map((server) => ({ ...server, project })) : [],
  );
  return [...inkpaneAmong(tableAt(settings, 'mcpServers')), ...local];
}

function readState({ folder, machine: { env, home } }: Plan): State {
  const read = (...path: string[]): Table => readJson(join(...path)).settings;
  return {
    marketplace: tableAt(read(folder, 'plugins', 'known_marketplaces.json'), MARKETPLACE).installLocation,
    installs: tableAt(read(folder, 'plugins', 'installed_plugins.json'), 'plugins'),
    enabled: tableAt(read(folder, 'settings.json'), 'enabledPlugins'),
    plainServers: plainServersIn(read(env.CLAUDE_CONFIG_DIR || home, '.claude.json')),
  };
}

/** Its install for all projects. */
function installOf({ installs }: State, plugin: Plugin): Table | undefined {
  return [installs[idOf(plugin)]]
    .flat()
    .map((one) => tableAt(one))
    .find(({ scope }) => scope === 'user');
}

function scopeOf({ project }: Replaced): string[] {
  return ['--scope', project === undefined ? 'user' : 'local'];
}

function pluginFiles(plan: Plan): Table {
  const hook = commandHook(plan, 'claude');
  const pictureHooks = Array.from({ length: MOST_MESSAGES }, (_, place) => commandHook(plan, 'claude', String(place)));
  return {
    ...skillFiles(),
    '.mcp.json': { mcpServers: { [SERVER_NAME]: pluginServer(plan) } },
    'hooks/hooks.json': {
      hooks: {
        PostToolUse: [{ matcher: PICTURE_MATCHER, hooks: pictureHooks }],
        MessageDisplay: [{ hooks: [hook] }],
        UserPromptSubmit: [{ hooks: [hook] }],
      },
    },
  };
}

function modFiles(plan: Plan): Table {
  return {
    'hooks/hooks.json': { modules: ['./mod.js'] },
    'hooks/mod.js': readFileSync(distPath('plugins/claude.js'), 'utf8'),
    'hooks/command.json': hookCommand(plan, 'claude', ...flagsOf(replacedEntry(plan))),
  };
}

/** A project's `.mcp.json` is shared with whoever works on it, so it is not ours to change. */
function noteSharedServers(plan: Plan): void {
  const path = join(process.cwd(), '.mcp.json');
  try {
    for (const { name } of inkpaneAmong(tableAt(readJson(path).settings, 'mcpServers'))) {
      plan.notes.push(`${path} adds inkpane again. To have it once, run: claude mcp remove ${name} --scope project`);
    }
  } catch {
    // Claude Code reports such a file itself.
  }
}

function installPlugin(plan: Plan, state: State, plugin: Plugin, version: string): void {
  const id = idOf(plugin);
  // A marketplace that is removed takes its plugins with it.
  const installed = state.marketplace === plan.store.marketplace && installOf(state, plugin);
  if (!installed) plan.run(['plugin', 'install', id]);
  if (installed && installed.version !== version) plan.run(['plugin', 'update', id]);
  if (installed && state.enabled[id] !== true) plan.run(['plugin', 'enable', id]);
}

/** A plain server goes only once the plugin is in. The mod comes last, so that all else works if it is refused. */
export function install(plan: Plan): void {
  const state = readState(plan);
  const { marketplace, plainServers } = state;
  noteReplaced(plan, plainServers);
  const version = writePlugin(plan, PLUGIN, pluginFiles(plan), MANIFEST);
  const modVersion = writePlugin(plan, MOD, modFiles(plan), MANIFEST);
  if (marketplace !== plan.store.marketplace) {
    if (marketplace) plan.run(['plugin', 'marketplace', 'remove', MARKETPLACE]);
    plan.run(['plugin', 'marketplace', 'add', plan.store.marketplace]);
  }
  installPlugin(plan, state, PLUGIN, version);
  for (const server of plainServers) {
    plan.run(['mcp', 'remove', server.name, ...scopeOf(server)], server.project);
    const flags = server.project === undefined ? '' : flagsOf(server.entry).join(' ');
    if (flags)
      plan.notes.push(`The plugin serves every project, so it does not take "${flags}" from ${server.project}.`);
  }
  installPlugin(plan, state, MOD, modVersion);
  for (const name of new Set(plainServers.map((server) => server.name))) {
    plan.notes.push(
      `If a permission rule or a hook of yours names mcp__${name} or its tools, write ${TOOL_PREFIX} there.`,
    );
  }
  noteSharedServers(plan);
}

export function remove(plan: Plan): void {
  const state = readState(plan);
  const { marketplace, plainServers } = state;
  for (const plugin of [MOD, PLUGIN]) if (installOf(state, plugin)) plan.run(['plugin', 'uninstall', idOf(plugin)]);
  if (marketplace) plan.run(['plugin', 'marketplace', 'remove', MARKETPLACE]);
  for (const server of plan.receipt.replaced) {
    const { name, entry, project } = server;
    const isBack = plainServers.some((one) => one.name === name && one.project === project);
    if (isBack || (project !== undefined && !existsSync(project))) continue;
    plan.run(['mcp', 'add-json', name, JSON.stringify(entry), ...scopeOf(server)], project);
  }
}
