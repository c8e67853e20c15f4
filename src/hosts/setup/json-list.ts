// Adds to and removes from one list in a JSON settings file: the servers, or the plugins.
import { join } from 'node:path';
import { without, withValue } from './json-edit.ts';
import type { Plan } from './plan.ts';
import { parseJson, readJson, type SettingsFile } from './settings-file.ts';

/** The files of these names that a host reads, and the one of them to add to: the first that exists. */
export function readAll(plan: Plan, names: readonly string[]): { files: SettingsFile[]; main: SettingsFile } {
  const files = names.map((name) => readJson(join(plan.folder, name)));
  return { files, main: files.find(({ text }) => text !== undefined) ?? (files[0] as SettingsFile) };
}

/** `member` is a key, or the index at the end of an array. */
export function addMember(plan: Plan, file: SettingsFile, list: string, member: string | number, value: unknown): void {
  const { path, text, settings } = file;
  if (text === undefined) plan.receipt.created.push(path);
  if (settings[list] === undefined) plan.receipt.created.push(`${path}#${list}`);
  plan.edit(file, withValue(text ?? '', [list, member], value), ['add', 'added'], `inkpane to "${list}" in ${path}`);
}

/** The list and the file go too, if setup made them and nothing else has been put there. */
export function removeMember(plan: Plan, file: SettingsFile, list: string, member: string | number): void {
  const { path } = file;
  const { created } = plan.receipt;
  let text = without(file.text ?? '', [list, member]);
  const isEmpty = Object.keys(parseJson(path, text)[list] ?? {}).length === 0;
  if (isEmpty && created.includes(`${path}#${list}`)) text = without(text, [list]);
  const isGone = created.includes(path) && text.trim() === '{}';
  plan.edit(file, isGone ? undefined : text, ['remove', 'removed'], `inkpane from "${list}" in ${path}`);
}
