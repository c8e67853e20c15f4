import { PaneError, WITHOUT_A_PANE } from './error.ts';

/** Pane options, which mark a pane as ours, came with 3.0. What is newer is used only where it is there. */
const OLDEST_MAJOR = 3;
const TIMEOUT_MS = 15_000;

export type Command = readonly (string | number)[];

/** Runs commands on one server as one sequence, which stops at the first that fails, and returns what they print. */
export type Tmux = (...commands: Command[]) => Promise<string>;

/** A command that tmux itself turned down. */
export class TmuxRefusal extends PaneError {
  readonly reason: string;

  constructor(reason: string) {
    super(`tmux answered "${reason}". ${WITHOUT_A_PANE}`);
    this.reason = reason;
  }
}

async function runTmux(args: readonly string[], input?: string): Promise<string> {
  const { execa } = await import('execa');
  const stdin = input === undefined ? ({ stdin: 'ignore' } as const) : { input };
  const result = await execa('tmux', args, { reject: false, ...stdin, timeout: TIMEOUT_MS });
  if (!result.failed) return result.stdout;
  if (result.code === 'ENOENT') {
    throw new PaneError(
      `tmux is not installed, or not on PATH. Install tmux ${OLDEST_MAJOR}.0 or later and work inside it. ${WITHOUT_A_PANE}`,
    );
  }
  if (result.timedOut) throw new PaneError(`tmux did not answer. Try again. ${WITHOUT_A_PANE}`);
  throw new TmuxRefusal(result.stderr?.trim() || result.code || `exit code ${result.exitCode}`);
}

/** A build from source or OpenBSD's own may give no release number, and is taken to be recent. */
export function isAtLeast(version: string, major: number, minor: number): boolean {
  const release = /^(?:tmux )?(?:next-)?(\d+)\.(\d+)/.exec(version);
  return !release || (Number(release[1]) - major || Number(release[2]) - minor) >= 0;
}

/** Refuses a tmux that is missing or too old. It contacts no server. */
export async function checkTmux(): Promise<void> {
  const version = await runTmux(['-V']);
  if (isAtLeast(version, OLDEST_MAJOR, 0)) return;
  throw new PaneError(`${version} is too old. Upgrade to tmux ${OLDEST_MAJOR}.0 or later. ${WITHOUT_A_PANE}`);
}

/** tmux takes any argument that ends in a semicolon as the end of a command. */
function literal(argument: string | number): string {
  return String(argument).replace(/;$/, '\\;');
}

/** `input` is what a command reads from `-`. */
export function tmuxAt(socket: string, input?: string): Tmux {
  return (...commands) => {
    const sequence = commands.flatMap((command) => [';', ...command.map(literal)]).slice(1);
    // Without -u, a client that has no LANG prints an underscore for each character beyond ASCII.
    return runTmux(['-u', '-S', socket, ...sequence], input);
  };
}

/** For `catch`, where a command may well be refused because its pane has just gone. */
export function ignoreRefusal(error: unknown): undefined {
  if (error instanceof TmuxRefusal) return undefined;
  throw error;
}
