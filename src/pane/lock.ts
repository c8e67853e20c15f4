import { setTimeout as sleep } from 'node:timers/promises';
import { isRunning } from './processes.ts';
import { ignoreRefusal, type Tmux, TmuxRefusal } from './tmux.ts';

// The lock is a server option, which `set-option -o` sets only if it is unset. tmux's own `wait-for -L` would stay
// locked for ever after a holder that was killed.
const LOCK_OPTION = '@inkpane-lock';
const ABANDONED_MS = 15_000;
const RETRY_MS = 40;

async function tryLock(tmux: Tmux, token: string): Promise<boolean> {
  try {
    await tmux(['set-option', '-s', '-o', LOCK_OPTION, token]);
    return true;
  } catch (error) {
    if (error instanceof TmuxRefusal && error.reason.includes('already set')) return false;
    throw error;
  }
}

/** Compares and unsets in one step of the server, so that a lock which has changed hands is left alone. */
async function unlock(tmux: Tmux, token: string): Promise<void> {
  const unset = `set-option -s -u ${LOCK_OPTION}`;
  await tmux(['if-shell', '-F', `#{==:#{${LOCK_OPTION}},${token}}`, unset]).catch(ignoreRefusal);
}

async function breakIfAbandoned(tmux: Tmux): Promise<void> {
  const held = await tmux(['show-options', '-s', '-q', '-v', LOCK_OPTION]);
  const [token, pid, since] = /^(\d+)-(\d+)$/.exec(held) ?? [];
  if (token === undefined) {
    if (held) await tmux(['set-option', '-s', '-u', LOCK_OPTION]);
  } else if (!isRunning(Number(pid)) || Math.abs(Date.now() - Number(since)) > ABANDONED_MS) {
    await unlock(tmux, token);
  }
}

/** Runs `work` while no other inkpane process does on this server. */
export async function exclusively<Result>(
  tmux: Tmux,
  work: () => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  for (;;) {
    const token = `${process.pid}-${Date.now()}`;
    if (await tryLock(tmux, token)) return work().finally(() => unlock(tmux, token));
    await breakIfAbandoned(tmux);
    await sleep(RETRY_MS, undefined, { signal });
  }
}
