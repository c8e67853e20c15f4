// The plugin that Claude Code and Codex share. It is written at set-up, since it names the paths of this machine. Each
// host has a manifest and hooks of its own in it, as their events and their servers' fields differ.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { distPath } from '../../files/assets.ts';
import { VERSION } from '../../runtime/version.ts';
import { PICTURE_TOOLS } from '../shown.ts';
import { flagsOf, SERVER_NAME } from './plain-servers.ts';
import { type Plan, type Replaced, writeFile } from './plan.ts';
import { commandLine } from './programs.ts';
import { readText, type Table } from './settings-file.ts';
import { fingerprintOf } from './store.ts';

export const MARKETPLACE = 'inkpane';
/** Also for a plain server of that name, which a project's own settings may add. */
export const PICTURE_MATCHER = `^mcp__(plugin_inkpane_)?inkpane__${PICTURE_TOOLS}$`;

const AUTHOR = { name: 'The inkpane authors' };

export interface Plugin {
  readonly name: string;
  readonly description: string;
  /** Its folder in the marketplace. */
  readonly source: string;
}

export const PLUGIN: Plugin = {
  name: SERVER_NAME,
  description: 'Draws diagrams, reports and dashboards in the conversation.',
  source: './plugin',
};

/** A plugin of its own, since an organisation that refuses a mod refuses all of the plugin that holds it. */
export const MOD: Plugin = {
  name: 'inkpane-pane',
  description: "Shows inkpane's pictures in Claude Code's own side pane.",
  source: './mod',
};

export function idOf({ name }: Plugin): string {
  return `${name}@${MARKETPLACE}`;
}

function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** The bundle itself, not its launcher: that is an ES module, and Node's loader for those is slower to start. */
export function hookCommand(plan: Plan, ...args: string[]): string[] {
  return plan.command(join('programs', 'hook.cjs'), ...args);
}

export function commandHook(plan: Plan, ...args: string[]): Table {
  return { type: 'command', command: commandLine(hookCommand(plan, ...args), plan.machine) };
}

/** Notes the plain servers that the plugin takes the place of, in place of any of the same name and project. */
export function noteReplaced({ receipt }: Plan, servers: readonly Replaced[]): void {
  const isAnew = (old: Replaced): boolean =>
    servers.some(({ name, project }) => name === old.name && project === old.project);
  receipt.replaced = [...servers, ...receipt.replaced.filter((old) => !isAnew(old))];
}

/** The entry that the user had for all projects. Its flags and variables carry over to the plugin's server. */
export function replacedEntry({ receipt }: Plan): Table {
  return receipt.replaced.find(({ project }) => project === undefined)?.entry ?? {};
}

export function pluginServer(plan: Plan): Table {
  const entry = replacedEntry(plan);
  const [command, ...args] = plan.command('server.js', ...flagsOf(entry), '--plugin');
  return { command, args, env: entry.env };
}

export function skillFiles(): Table {
  return { 'skills/pictures/SKILL.md': readFileSync(distPath('../prompts/skill.md'), 'utf8') };
}

/**
 * Plans a plugin's files for one host. They are text, or else written as JSON. Gives the plugin's version, which changes
 * with them, since a host keeps a copy of each version.
 */
export function writePlugin(plan: Plan, plugin: Plugin, own: Table, manifestPath: string, fields: Table = {}): string {
  const { name, description, source } = plugin;
  const files = Object.entries(own).map(([path, content]): [string, string] => [
    join(source, path),
    typeof content === 'string' ? content : json(content),
  ]);
  const version = `${VERSION}-${fingerprintOf(files.flat())}`;
  files.push([
    join(source, manifestPath),
    json({ name, description, version, author: AUTHOR, license: 'MIT', ...fields }),
  ]);
  if (plugin === PLUGIN) {
    files.push(['.claude-plugin/marketplace.json', json({ name: MARKETPLACE, owner: AUTHOR, plugins: [PLUGIN, MOD] })]);
  }
  const { marketplace } = plan.store;
  const stale = files.filter(([path, text]) => readText(join(marketplace, path)) !== text);
  const apply = (): void => {
    for (const [path, text] of stale) writeFile(join(marketplace, path), text);
  };
  if (stale.length > 0) plan.steps.push({ verb: ['write', 'wrote'], object: join(marketplace, source), apply });
  return version;
}
