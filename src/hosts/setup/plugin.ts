// The plugin that Claude Code and Codex share. It is written at set-up, since it names the paths of this machine. Each
// host has a manifest and hooks of its own in it, as Codex refuses a hooks file that names a mod.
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
export const PLUGIN_ID = `${SERVER_NAME}@${MARKETPLACE}`;
/** Also for a plain server of that name, which a project's own settings may add. */
export const PICTURE_MATCHER = `^mcp__(plugin_inkpane_)?inkpane__${PICTURE_TOOLS}$`;

const AUTHOR = { name: 'The inkpane authors' };
const DESCRIPTION = 'Draws diagrams, reports and dashboards in the conversation.';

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

/**
 * Plans the files that the hosts share and this host's own, which are text or else JSON. Gives the plugin's version,
 * which changes with those files, since a host keeps a copy of each version.
 */
export function writePlugin(plan: Plan, manifestPath: string, manifest: Table, own: Table): string {
  const skill = readFileSync(distPath('../prompts/skill.md'), 'utf8');
  const files = Object.entries({ 'skills/pictures/SKILL.md': skill, ...own }).map(
    ([name, content]): [string, string] => [`plugin/${name}`, typeof content === 'string' ? content : json(content)],
  );
  const version = `${VERSION}-${fingerprintOf(files.flat())}`;
  const about = { name: SERVER_NAME, description: DESCRIPTION };
  const listing = { name: MARKETPLACE, owner: AUTHOR, plugins: [{ ...about, source: './plugin' }] };
  files.push(
    [`plugin/${manifestPath}`, json({ ...about, version, author: AUTHOR, license: 'MIT', ...manifest })],
    ['.claude-plugin/marketplace.json', json(listing)],
  );
  const { marketplace } = plan.store;
  const stale = files.filter(([name, text]) => readText(join(marketplace, name)) !== text);
  const apply = (): void => {
    for (const [name, text] of stale) writeFile(join(marketplace, name), text);
  };
  if (stale.length > 0) plan.steps.push({ verb: ['write', 'wrote'], object: `the plugin in ${marketplace}`, apply });
  return version;
}
