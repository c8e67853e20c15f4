// A host runs each hook as a process of its own, and may run several at once. One that must follow another waits for
// the file that the other leaves. Each file appears by a rename, so it is never seen half written.
import { readdirSync, readFileSync, renameSync, statSync, unlinkSync, writeFileSync } from 'node:fs';
import { makeUserTemporaryFolder } from '../files/temporary.ts';
import { errorCode } from '../runtime/caught.ts';

const POLL_MS = 3;
const STALE_MS = 24 * 60 * 60 * 1000;
const ENDING = '.handover';

let folder: string | undefined;

function ownFolder(): string {
  folder ??= makeUserTemporaryFolder();
  return folder;
}

/** A name may come from an event, so nothing in it may lead out of the folder. */
function safe(name: string): string {
  return name.replace(/[^\w.-]/g, '_');
}

function pathOf(name: string): string {
  return `${ownFolder()}/${safe(name)}${ENDING}`;
}

export function leave(name: string, value: unknown): void {
  const draft = pathOf(`draft.${process.pid}`);
  writeFileSync(draft, JSON.stringify(value));
  renameSync(draft, pathOf(name));
}

/** Takes what was left under a name, if anything was. Of two that try at once, only one gets it. */
export function take<Value>(name: string): Value | undefined {
  try {
    const text = readFileSync(pathOf(name), 'utf8');
    unlinkSync(pathOf(name));
    return JSON.parse(text);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Tries until there is a result, or the time is up. */
export function waitFor<Result>(attempt: () => Result | undefined, milliseconds: number): Result | undefined {
  for (const end = Date.now() + milliseconds; ; pause(POLL_MS)) {
    const result = attempt();
    if (result || Date.now() >= end) return result;
  }
}

/** The names that begin so, oldest first. Files that nobody came for within a day are removed on the way. */
export function namesFrom(start: string): string[] {
  const found = readdirSync(ownFolder()).flatMap((file) => {
    if (!file.endsWith(ENDING)) return [];
    const name = file.slice(0, -ENDING.length);
    const time = statSync(pathOf(name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - time > STALE_MS) take(name);
    return name.startsWith(safe(start)) ? { name, time } : [];
  });
  return found.sort((a, b) => a.time - b.time).map(({ name }) => name);
}
