// The files are edited here: `opencode mcp add` has nothing to undo it, and hangs without a network once the user has
// a plugin. For the same reason ours is a plugin of the terminal interface, which opencode does not wait on npm for.
import { pathToFileURL } from 'node:url';
import { addMember, readAll, removeMember } from '../setup/json-list.ts';
import type { Plan } from '../setup/plan.ts';
import { serverList } from '../setup/server-list.ts';
import { type SettingsFile, unusable } from '../setup/settings-file.ts';

const TUI_FILES = ['tui.json', 'tui.jsonc'];
const PLUGINS = 'plugin';

const servers = serverList({
  files: ['opencode.json', 'opencode.jsonc', 'config.json'],
  key: 'mcp',
  fieldsOf: (command) => ({ type: 'local', command }),
  flags: ['--plugin'],
});

function pluginAddress(plan: Plan): string {
  return pathToFileURL(plan.built('plugins/opencode.js')).href;
}

function pluginsIn({ path, settings }: SettingsFile): unknown[] {
  const plugins = settings[PLUGINS] ?? [];
  if (Array.isArray(plugins) && settings[PLUGINS] !== null) return plugins;
  throw unusable(path, `"${PLUGINS}" is not a list`);
}

export function install(plan: Plan): void {
  servers.install(plan);
  const { files, main } = readAll(plan, TUI_FILES);
  if (files.some((file) => pluginsIn(file).includes(pluginAddress(plan)))) return;
  addMember(plan, main, PLUGINS, pluginsIn(main).length, pluginAddress(plan));
}

export function remove(plan: Plan): void {
  servers.remove(plan);
  for (const file of readAll(plan, TUI_FILES).files) {
    const at = pluginsIn(file).indexOf(pluginAddress(plan));
    if (at >= 0) removeMember(plan, file, PLUGINS, at);
  }
}
