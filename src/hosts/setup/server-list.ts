// Sets up a host that lists its MCP servers in a JSON file.
import { isDeepStrictEqual } from 'node:util';
import type { Installer } from '../host.ts';
import { sourceAt, without, withSource, withValue } from './json-edit.ts';
import { addMember, readAll, removeMember } from './json-list.ts';
import { flagsOf, inkpaneAmong, type PlainServer, SERVER_NAME, wordsOf } from './plain-servers.ts';
import type { Plan } from './plan.ts';
import { isTable, type SettingsFile, type Table, tableAt, unusable } from './settings-file.ts';

interface ServerList {
  /** In the host's settings folder. */
  readonly files: readonly [string, ...string[]];
  readonly key: string;
  /** The fields of an entry that start this command. */
  readonly fieldsOf?: (command: string[]) => Table;
  readonly flags?: readonly string[];
}

interface Found extends PlainServer {
  readonly file: SettingsFile;
}

function commandAndArgs([command, ...args]: string[]): Table {
  return { command, args };
}

function find(plan: Plan, { files: names, key }: ServerList): { found: Found[]; main: SettingsFile } {
  const { files, main } = readAll(plan, names);
  const found = files.flatMap((file) => {
    const servers = file.settings[key];
    if (servers !== undefined && !isTable(servers)) throw unusable(file.path, `"${key}" is not an object`);
    return inkpaneAmong(tableAt(servers)).map((server) => ({ ...server, file }));
  });
  return { found, main };
}

function isOurs(plan: Plan, { entry }: PlainServer): boolean {
  return wordsOf(entry).includes(plan.built('server.js'));
}

/** An entry that is there already keeps its name, its flags and all its other fields, and only starts our copy. */
function install(plan: Plan, list: ServerList): void {
  const { key, fieldsOf = commandAndArgs, flags = [] } = list;
  const { found, main } = find(plan, list);
  const server = found.find((one) => isOurs(plan, one)) ?? found[0];
  const fields = fieldsOf(plan.command('server.js', ...flagsOf(server?.entry), ...flags));
  if (!server) {
    addMember(plan, main, key, SERVER_NAME, fields);
    return;
  }
  const { name, entry, file } = server;
  if (wordsOf(entry).length === 0) throw unusable(file.path, `its server "${name}" has no command`);
  const changed = Object.keys(fields).filter((field) => !isDeepStrictEqual(entry[field], fields[field]));
  const old = file.text ?? '';
  if (!isOurs(plan, server)) {
    const sources = Object.fromEntries(changed.map((field) => [field, sourceAt(old, [key, name, field]) ?? '']));
    plan.receipt.replaced = [{ name, entry, sources }];
  }
  const text = changed.reduce((sofar, field) => withValue(sofar, [key, name, field], fields[field]), old);
  plan.edit(file, text, ['update', 'updated'], `the server "${name}" in ${file.path}`);
  if (entry.enabled === false || entry.disabled === true) plan.notes.push(`Turn "${name}" on in ${file.path}.`);
  for (const other of found.filter((one) => one !== server)) {
    plan.notes.push(`"${other.name}" in ${other.file.path} is inkpane too. Remove it.`);
  }
}

function remove(plan: Plan, list: ServerList): void {
  const { found } = find(plan, list);
  const server = found.find((one) => isOurs(plan, one));
  if (!server) {
    for (const { name, file } of found) plan.notes.push(`Setup did not add "${name}" to ${file.path}, so it stays.`);
    return;
  }
  const { name, file } = server;
  const sources = plan.receipt.replaced.find((one) => one.name === name)?.sources;
  if (!sources) {
    removeMember(plan, file, list.key, name);
    return;
  }
  const text = Object.entries(sources).reduce((sofar, [field, source]) => {
    const path = [list.key, name, field];
    return source ? withSource(sofar, path, source) : without(sofar, path);
  }, file.text ?? '');
  plan.edit(file, text, ['restore', 'restored'], `the server "${name}" in ${file.path}`);
}

export function serverList(list: ServerList): Installer {
  return { install: (plan) => install(plan, list), remove: (plan) => remove(plan, list) };
}
