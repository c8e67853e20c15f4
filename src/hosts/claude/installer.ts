// Claude Code's state is read from its files, so that a dry run starts nothing. Its own commands make every change.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { distPath } from '../../files/assets.ts';
import { flagsOf, inkpaneAmong, SERVER_NAME } from '../setup/plain-servers.ts';
import type { Plan, Replaced } from '../setup/plan.ts';
import {
  commandHook,
  hookCommand,
  MARKETPLACE,
  noteReplaced,
  PICTURE_MATCHER,
  PLUGIN_ID,
  pluginServer,
  replacedEntry,
  writePlugin,
} from '../setup/plugin.ts';
import { readJson, type Table, tableAt } from '../setup/settings-file.ts';
import { MOST_MESSAGES } from './display.ts';

interface State {
  /** Where the marketplace of our name is, if it has one. */
  readonly marketplace: unknown;
  readonly installed: Table | undefined;
  readonly isEnabled: boolean;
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
  const installs = tableAt(read(folder, 'plugins', 'installed_plugins.json'), 'plugins')[PLUGIN_ID];
  return {
    marketplace: tableAt(read(folder, 'plugins', 'known_marketplaces.json'), MARKETPLACE).installLocation,
    installed: [installs]
      .flat()
      .map((one) => tableAt(one))
      .find(({ scope }) => scope === 'user'),
    isEnabled: tableAt(read(folder, 'settings.json'), 'enabledPlugins')[PLUGIN_ID] === true,
    plainServers: plainServersIn(read(env.CLAUDE_CONFIG_DIR || home, '.claude.json')),
  };
}

function scopeOf({ project }: Replaced): string[] {
  return ['--scope', project === undefined ? 'user' : 'local'];
}

function pluginFiles(plan: Plan): Table {
  const hook = commandHook(plan, 'claude');
  const pictureHooks = Array.from({ length: MOST_MESSAGES }, (_, place) => commandHook(plan, 'claude', String(place)));
  return {
    '.mcp.json': { mcpServers: { [SERVER_NAME]: pluginServer(plan) } },
    'hooks/hooks.json': {
      modules: ['./mod.js'],
      hooks: {
        PostToolUse: [{ matcher: PICTURE_MATCHER, hooks: pictureHooks }],
        MessageDisplay: [{ hooks: [hook] }],
        UserPromptSubmit: [{ hooks: [hook] }],
      },
    },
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

export function install(plan: Plan): void {
  const { marketplace, installed, isEnabled, plainServers } = readState(plan);
  noteReplaced(plan, plainServers);
  const version = writePlugin(plan, '.claude-plugin/plugin.json', {}, pluginFiles(plan));
  const isListed = marketplace === plan.store.marketplace;
  if (!isListed && marketplace) plan.run(['plugin', 'marketplace', 'remove', MARKETPLACE]);
  if (!isListed) plan.run(['plugin', 'marketplace', 'add', plan.store.marketplace]);
  if (!isListed || !installed) plan.run(['plugin', 'install', PLUGIN_ID]);
  else {
    if (installed.version !== version) plan.run(['plugin', 'update', PLUGIN_ID]);
    if (!isEnabled) plan.run(['plugin', 'enable', PLUGIN_ID]);
  }
  for (const server of plainServers) {
    plan.run(['mcp', 'remove', server.name, ...scopeOf(server)], server.project);
    const flags = server.project === undefined ? '' : flagsOf(server.entry).join(' ');
    if (flags)
      plan.notes.push(`The plugin serves every project, so it does not take "${flags}" from ${server.project}.`);
  }
  noteSharedServers(plan);
}

export function remove(plan: Plan): void {
  const { marketplace, installed, plainServers } = readState(plan);
  if (installed) plan.run(['plugin', 'uninstall', PLUGIN_ID]);
  if (marketplace) plan.run(['plugin', 'marketplace', 'remove', MARKETPLACE]);
  for (const server of plan.receipt.replaced) {
    const { name, entry, project } = server;
    const isBack = plainServers.some((one) => one.name === name && one.project === project);
    if (isBack || (project !== undefined && !existsSync(project))) continue;
    plan.run(['mcp', 'add-json', name, JSON.stringify(entry), ...scopeOf(server)], project);
  }
}
