// Finds inkpane among a host's MCP servers, under whatever name and however it is started.
import { readFileSync } from 'node:fs';
import { isTable, type Table } from './settings-file.ts';

export const SERVER_NAME = 'inkpane';

const PROGRAM = /(?:^|[\\/])inkpane(?:\.cmd)?$/;
/** As npx takes it: a name, a git address or a tarball. */
const PACKAGE = /(?:^|[\\/:])inkpane(?:[-@.#][^\\/]*)?$/;
const SCRIPT = /^(.*)[\\/]dist[\\/](?:server|cli)\.js$/;

/** A host's entry for an MCP server. */
export interface PlainServer {
  readonly name: string;
  readonly entry: Table;
}

/** The command and its arguments, whether a host keeps them apart or in one list. */
export function wordsOf({ command, args }: Table): string[] {
  return [command, args].flat().filter((word) => typeof word === 'string');
}

function isOwnScript(word: string): boolean {
  const root = SCRIPT.exec(word)?.[1];
  if (root === undefined) return false;
  try {
    return JSON.parse(readFileSync(`${root}/package.json`, 'utf8')).name === SERVER_NAME;
  } catch {
    return PACKAGE.test(root);
  }
}

function startsInkpane(words: readonly string[]): boolean {
  return words.some(
    (word, at) =>
      isOwnScript(word) || (at === 0 && PROGRAM.test(word)) || (PACKAGE.test(word) && words[at + 1] === 'mcp'),
  );
}

export function inkpaneAmong(servers: Table): PlainServer[] {
  return Object.entries(servers).flatMap(([name, entry]) =>
    isTable(entry) && (name === SERVER_NAME || startsInkpane(wordsOf(entry))) ? { name, entry } : [],
  );
}

/** The flags that the user gave the server, such as `--allow`, which whatever takes its place keeps. */
export function flagsOf(entry: Table = {}): string[] {
  const words = wordsOf(entry);
  const first = words.findIndex((word) => /^--(?:allow|deadline)(?:=|$)/.test(word));
  return first < 0 ? [] : words.slice(first).filter((word) => word !== '--plugin');
}
