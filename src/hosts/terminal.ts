// How wide a host's terminal is. A server or a hook has pipes for its own input and output, so it has to look around.
import { closeSync, constants, openSync } from 'node:fs';
import { WriteStream } from 'node:tty';
import { parseTmuxVariable } from '../pane/caller.ts';
import { possibleConversations } from '../pane/codex-daemon.ts';
import { ancestry, type ProcessTable, systemProcesses } from '../pane/processes.ts';
import { tmuxAt } from '../pane/tmux.ts';

const CONTROLLING_TERMINAL = process.platform === 'win32' ? '\\\\.\\CONOUT$' : '/dev/tty';

/** The stream opens a terminal anew where it can, and then leaves the descriptor that it was given open. */
function release(stream: WriteStream | undefined, descriptor: number): void {
  const own = (stream as { _handle?: { fd?: number } } | undefined)?._handle?.fd;
  stream?.destroy();
  if (own !== descriptor) closeSync(descriptor);
}

function columnsOf(device: string | undefined): number | undefined {
  if (device === undefined) return undefined;
  let descriptor: number | undefined;
  let stream: WriteStream | undefined;
  try {
    descriptor = openSync(device, constants.O_RDWR | constants.O_NOCTTY);
    stream = new WriteStream(descriptor);
    return stream.columns || undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) release(stream, descriptor);
  }
}

async function ancestorColumns(table: ProcessTable): Promise<number | undefined> {
  for await (const { pid } of ancestry(process.pid, table)) {
    const columns = columnsOf(await table.terminal(pid));
    if (columns) return columns;
  }
  return undefined;
}

async function paneColumns(): Promise<number | undefined> {
  const { TMUX, TMUX_PANE } = process.env;
  const { socket } = parseTmuxVariable(TMUX);
  if (!socket || !TMUX_PANE) return undefined;
  const printed = await tmuxAt(socket)(['display-message', '-p', '-t', TMUX_PANE, '#{pane_width}']).catch(() => '');
  return Number(printed) || undefined;
}

/** Asked anew each time, since terminals are resized. Gives nothing where there is no terminal. */
export async function terminalColumns(): Promise<number | undefined> {
  const own = columnsOf(CONTROLLING_TERMINAL);
  if (own || process.platform === 'win32') return own;
  const table = systemProcesses();
  const conversations = await possibleConversations(process.pid, process.env, table);
  if (!conversations) return (await ancestorColumns(table)) ?? (await paneColumns());
  // Where it could be any of several, what fits the narrowest fits them all.
  const devices = await Promise.all(conversations.map((pid) => table.terminal(pid)));
  const widths = devices.flatMap((device) => columnsOf(device) ?? []);
  return widths.length > 0 ? Math.min(...widths) : undefined;
}
