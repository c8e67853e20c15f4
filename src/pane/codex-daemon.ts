// Codex starts the servers, hooks and commands of all its conversations from one daemon. Their environment and their
// ancestors are then those of whichever conversation started the daemon, and only their working folder is their own.
import { realpath } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import type { Environment } from '../api/color-mode.ts';
import { ancestry, type ProcessTable } from './processes.ts';

const PROGRAM = 'codex';
/** Commands of Codex that hold no conversation on the daemon. */
const APART = ['exec', 'review', 'app-server', 'mcp-server', 'login', 'sandbox'];
/** Commands that take up a conversation begun earlier, perhaps in another folder. */
const RESUMING = ['resume', 'fork', 'agents'];

/** A process of Codex that a person types into. */
interface Terminal {
  readonly pid: number;
  readonly folder: string | undefined;
  readonly resumed: boolean;
}

async function findDaemon(pid: number, env: Environment, table: ProcessTable): Promise<number | undefined> {
  for await (const ancestor of ancestry(pid, table)) {
    if (/^tmux(?:$|:)/.test(ancestor.name)) return undefined;
    if (ancestor.name !== PROGRAM) continue;
    const args = await table.commandLine(ancestor.pid);
    if (!args.includes('app-server') || !args.some((arg) => arg.startsWith('--listen'))) return undefined;
    // A process that was pointed at a tmux of its own, as a test is, is meant to use that one.
    for (const name of ['TMUX', 'TMUX_TMPDIR']) {
      if (env[name] && env[name] !== (await table.variable(ancestor.pid, name))) return undefined;
    }
    return ancestor.pid;
  }
  return undefined;
}

/** There is one daemon for each of these. */
async function codexHome(pid: number, table: ProcessTable): Promise<string> {
  return resolve(
    (await table.variable(pid, 'CODEX_HOME')) || join((await table.variable(pid, 'HOME')) ?? '', '.codex'),
  );
}

async function terminalAt(pid: number, home: string, table: ProcessTable): Promise<Terminal[]> {
  const [, ...args] = await table.commandLine(pid);
  if (APART.includes(args[0] ?? '') || args.includes('--no-daemon')) return [];
  if (!(await table.terminal(pid)) || (await codexHome(pid, table)) !== home) return [];
  const named = /(?:^|\0)(?:-C\0?|--cd[\0=])([^\0]+)/.exec(args.join('\0'))?.[1] ?? '.';
  const started = await table.folder(pid);
  const folder = started && (await realpath(resolve(started, named)).catch(() => undefined));
  return [{ pid, folder, resumed: args.some((arg) => RESUMING.includes(arg)) }];
}

/**
 * The processes of Codex whose conversation `pid` may be working for: one, where that can be told. Gives nothing if
 * `pid` does not run under the daemon.
 */
export async function possibleConversations(
  pid: number,
  env: Environment,
  table: ProcessTable,
): Promise<number[] | undefined> {
  const daemon = await findDaemon(pid, env, table);
  if (daemon === undefined) return undefined;
  const [home, own = ''] = await Promise.all([codexHome(daemon, table), table.folder(pid)]);
  const terminals = await Promise.all((await table.named(PROGRAM)).map((one) => terminalAt(one, home, table)));
  // Codex sets this for the model's commands, which may run anywhere below the conversation's folder.
  const isCommand = env.CODEX_THREAD_ID !== undefined;
  const mayBeOurs = ({ folder, resumed }: Terminal): boolean =>
    resumed || folder === undefined || folder === own || (isCommand && own.startsWith(folder + sep));
  return terminals.flat().flatMap((terminal) => (mayBeOurs(terminal) ? terminal.pid : []));
}
