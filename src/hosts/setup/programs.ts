import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Machine } from '../machine.ts';

const TIMEOUT_MS = 120_000;
/** Package managers keep a link to the current Node here, which outlives the folder of any one version. */
const LASTING_NODES = ['/opt/homebrew/bin/node', '/usr/local/bin/node', '/usr/bin/node'];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findProgram(name: string, { env, platform }: Machine): string | undefined {
  const endings = platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  const folders = (env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  return folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))).find(isProgram);
}

/** A host in a terminal has the shell's PATH, and so follows upgrades of Node. An editor may have been started without. */
export function nodeFor(inTerminal: boolean, machine: Machine): string {
  if (inTerminal && findProgram('node', machine)) return 'node';
  return LASTING_NODES.find((path) => isProgram(path) && realpathSync(path) === process.execPath) ?? process.execPath;
}

/** One line for a shell, as a hook's command has to be. */
export function commandLine(words: readonly string[], { platform }: Machine): string {
  const inQuotes = (word: string): string =>
    platform === 'win32' ? `"${word.replaceAll('\\', '/')}"` : `'${word.replaceAll("'", "'\\''")}'`;
  return words.map((word) => (/^[\w@./:=-]+$/.test(word) ? word : inQuotes(word))).join(' ');
}

/** Runs a host's own command with no input, so that it cannot ask anything. */
export async function runProgram(program: string, args: readonly string[], cwd: string): Promise<void> {
  const { execa } = await import('execa');
  const result = await execa(program, args, { cwd, reject: false, stdin: 'ignore', all: true, timeout: TIMEOUT_MS });
  if (result.failed) throw new Error([result.shortMessage, result.all?.trim()].filter(Boolean).join('\n'));
}
