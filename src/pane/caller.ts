import { realpath } from 'node:fs/promises';
import { sep } from 'node:path';
import type { Environment } from '../api/color-mode.ts';
import { possibleConversations } from './codex-daemon.ts';
import { PaneError, WITHOUT_A_PANE } from './error.ts';
import { listPanes, type Pane } from './panes.ts';
import { ancestry, type ProcessTable, systemProcesses } from './processes.ts';
import { checkTmux, ignoreRefusal, type Tmux, tmuxAt } from './tmux.ts';

/** Where a call comes from. */
export interface Caller {
  readonly tmux: Tmux;
  /** The server's panes when the call began. */
  readonly panes: readonly Pane[];
  /** The caller's own pane. A popup or a `run-shell` job has a server but no pane. */
  readonly id: string | undefined;
}

/** The nearest tmux server among a process's ancestors, and the child of it through which the process descends. */
interface Descent {
  readonly socket: string;
  readonly child: number;
}

export function inNoPane(cause = 'inkpane is not running inside a tmux pane'): PaneError {
  return new PaneError(
    `${cause}, and will not guess where to open one. Start the host inside tmux. If it is there already, have it ` +
      `pass on the variables TMUX and TMUX_PANE (in Codex: env_vars = ["TMUX", "TMUX_PANE"]). ${WITHOUT_A_PANE}`,
  );
}

/** `TMUX` is the socket, the server's process id and a session number, with commas between. */
export function parseTmuxVariable(value = ''): { socket: string; server: number } {
  const [, socket = '', server] = /^(.*?)(?:,(\d+),-?\d+)?$/s.exec(value) ?? [];
  return { socket, server: Number(server) };
}

async function socketOf(server: number, child: number, table: ProcessTable): Promise<string | undefined> {
  const told = parseTmuxVariable(await table.variable(child, 'TMUX'));
  return told.server === server && told.socket.startsWith('/') ? told.socket : table.socket(server);
}

/** A process that was given a `TMUX_TMPDIR` of its own is meant to use the servers there, not the one around it. */
async function isFencedOff(socket: string, own: string | undefined, servers: string | undefined): Promise<boolean> {
  if (!own || own === servers) return false;
  const real = (path: string): Promise<string> => realpath(path).catch(() => path);
  return !(await real(socket)).startsWith((await real(own)) + sep);
}

/** Reads the process table alone, so that no server is contacted unless the process does descend from it. */
export async function traceDescent(pid: number, env: Environment, table: ProcessTable): Promise<Descent | undefined> {
  let child = pid;
  for await (const parent of ancestry(pid, table)) {
    if (/^tmux(?:$|:)/.test(parent.name)) {
      const socket = await socketOf(parent.pid, child, table);
      const servers = await table.variable(parent.pid, 'TMUX_TMPDIR');
      return socket && !(await isFencedOff(socket, env.TMUX_TMPDIR, servers)) ? { socket, child } : undefined;
    }
    child = parent.pid;
  }
  return undefined;
}

/** The process whose pane is meant, and its environment: this one, or under Codex's daemon its conversation's. */
async function originOf(table: ProcessTable): Promise<{ pid: number; env: Environment }> {
  const conversations = await possibleConversations(process.pid, process.env, table);
  if (!conversations) return { pid: process.pid, env: process.env };
  const [pid, another] = conversations;
  if (pid === undefined || another !== undefined) {
    const cause = pid === undefined ? 'No terminal runs' : `${conversations.length} terminals may be running`;
    throw new PaneError(
      `${cause} Codex in this folder, and its shared daemon does not say which one this conversation is in, so ` +
        `inkpane will not guess at a pane. Ask the user to start Codex with "codex --no-daemon". ${WITHOUT_A_PANE}`,
    );
  }
  const names = ['TMUX', 'TMUX_PANE', 'TMUX_TMPDIR'];
  const entries = await Promise.all(names.map(async (name) => [name, await table.variable(pid, name)]));
  return { pid, env: Object.fromEntries(entries) };
}

async function callerAt(socket: string, isOwn: (pane: Pane) => boolean): Promise<Caller | undefined> {
  const tmux = tmuxAt(socket);
  const panes = await listPanes(tmux).catch(ignoreRefusal);
  return panes && { tmux, panes, id: panes.find(isOwn)?.id };
}

/** Goes by `TMUX` and `TMUX_PANE`, and by the process's ancestors where a host has stripped them. */
export async function findCaller(): Promise<Caller> {
  await checkTmux();
  const table = systemProcesses();
  const { pid: origin, env } = await originOf(table);
  const { socket } = parseTmuxVariable(env.TMUX);
  const named = socket ? await callerAt(socket, ({ id }) => id === env.TMUX_PANE) : undefined;
  if (named?.id) return named;
  const descent = await traceDescent(origin, env, table);
  const allowed = descent && (!socket || socket === descent.socket);
  const caller = (allowed ? await callerAt(descent.socket, ({ pid }) => pid === descent.child) : undefined) ?? named;
  if (caller) return caller;
  const unreachable = socket || descent?.socket;
  throw unreachable ? inNoPane(`inkpane cannot reach the tmux server at ${unreachable}`) : inNoPane();
}
