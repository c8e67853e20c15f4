// A viewer's private folder. Callers leave letters in it; the viewer takes each, draws it, and leaves a reply. Each
// file appears by a rename, so it is never seen half written, and is removed by its reader.
import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { errorCode } from '../runtime/caught.ts';
import type { Content, Shown } from './request.ts';

const PREFIX = 'inkpane-pane-';
const LETTER = '.letter';
const REPLY = '.reply';

export interface Letter {
  readonly content: Content;
  /** The pane's width by tmux's account. The viewer's terminal may hear of a new one a little later. */
  readonly width: number;
}

export type Reply = { readonly shown: Shown } | { readonly failure: string };

export function createMailbox(): string {
  return mkdtempSync(resolve(tmpdir(), PREFIX));
}

/** The path may come from a pane option or a command line, so nothing but a folder named as ours is ever removed. */
export function removeMailbox(mailbox: string): void {
  if (basename(mailbox).startsWith(PREFIX)) rmSync(mailbox, { recursive: true, force: true, maxRetries: 3 });
}

/** Where the viewer's standard error goes. */
export function logOf(mailbox: string): string {
  return join(mailbox, 'stderr');
}

/** A mailbox goes when its viewer does, which may be at any moment. */
function unlessGone<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

function put(path: string, message: Letter | Reply): string {
  writeFileSync(`${path}.part`, JSON.stringify(message), { mode: 0o600 });
  renameSync(`${path}.part`, path);
  return path;
}

function take<Message>(path: string): Message | undefined {
  const text = unlessGone(() => readFileSync(path, 'utf8'));
  if (text === undefined) return undefined;
  rmSync(path, { force: true });
  return JSON.parse(text);
}

/** Returns the ticket for the reply, or nothing if the mailbox is gone. */
export function post(mailbox: string, letter: Letter): string | undefined {
  const name = `${String(process.hrtime.bigint()).padStart(20, '0')}-${process.pid}${LETTER}`;
  return unlessGone(() => put(join(mailbox, name), letter));
}

/** Takes the letters that are waiting, oldest first, each with its ticket. */
export function takeLetters(mailbox: string): [string, Letter][] {
  const names = unlessGone(() => readdirSync(mailbox))?.filter((name) => name.endsWith(LETTER)) ?? [];
  return names.sort().flatMap((name): [string, Letter][] => {
    const ticket = join(mailbox, name);
    const letter = take<Letter>(ticket);
    return letter ? [[ticket, letter]] : [];
  });
}

export function answer(ticket: string, reply: Reply): void {
  unlessGone(() => put(ticket + REPLY, reply));
}

export function takeReply(ticket: string): Reply | undefined {
  return take(ticket + REPLY);
}

export function readLog(mailbox: string): string {
  return unlessGone(() => readFileSync(logOf(mailbox), 'utf8')) ?? '';
}
