import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { onTestFinished } from 'vitest';
import { eventually } from './eventually.ts';
import { findProgram } from './programs.ts';
import { privateFolder, sealedEnvironment } from './sandbox.ts';

/** The path of tmux, for `describe.skipIf(!TMUX)`. */
export const TMUX = findProgram('tmux');

const PANE_FIELDS = ['pid', 'width', 'height', 'left', 'top', 'active'];

/**
 * Starts a tmux server on a socket of its own, with one idle pane, `caller`. Call it inside a test: it stops when the
 * test ends. A program given `callerEnv` as its whole environment acts as if it ran in that pane.
 */
export async function startTmux({ width = 200, height = 40, variables = {} } = {}) {
  const folder = privateFolder();
  const socket = join(folder, 'socket');
  const env = sealedEnvironment(folder);
  const options = { env: { ...env, LANG: 'C.UTF-8', ...variables }, extendEnv: false, cwd: folder };
  const run = async (...args) => (await execa(TMUX, ['-u', '-f', '/dev/null', '-S', socket, ...args], options)).stdout;
  const size = ['-x', String(width), '-y', String(height)];
  const started = await run('new-session', '-d', ...size, '-P', '-F', '#{pane_id} #{pid}', 'cat', '-');
  const [caller, pid] = started.split(' ');
  onTestFinished(() => run('kill-server').then(() => {}));

  const capture = (pane, ...flags) => run('capture-pane', '-p', ...flags, '-t', pane);
  let jobs = 0;
  return {
    folder,
    socket,
    caller,
    env,
    callerEnv: { ...env, TMUX: `${socket},${pid},0`, TMUX_PANE: caller },
    run,
    capture,
    press: (pane, ...keys) => run('send-keys', '-t', pane, ...keys),

    /** Attaches a client, whose terminal is a pane of a second server. */
    async attach() {
      const outer = await startTmux({ width, height: height + 1 });
      await outer.run(
        'respawn-pane',
        '-k',
        '-t',
        outer.caller,
        'env',
        '-u',
        'TMUX',
        TMUX,
        '-u',
        '-S',
        socket,
        'attach',
      );
      await eventually(async () => {
        if (!(await run('list-clients'))) throw new Error('No client has attached.');
      });
      return outer;
    },

    /** Every pane, as `{ id, window, pid, width, height, left, top, active }`. */
    async panes() {
      const format = ['#{pane_id}', '#{window_id}', ...PANE_FIELDS.map((field) => `#{pane_${field}}`)].join(' ');
      return (await run('list-panes', '-a', '-F', format)).split('\n').map((row) => {
        const [id, window, ...numbers] = row.split(' ');
        return { id, window, ...Object.fromEntries(PANE_FIELDS.map((field, at) => [field, Number(numbers[at])])) };
      });
    },

    /** Waits until the pane shows a text or matches a pattern, and returns its screen. */
    shows: (pane, wanted) =>
      eventually(async () => {
        const screen = await capture(pane);
        if (typeof wanted === 'string' ? screen.includes(wanted) : wanted.test(screen)) return screen;
        throw new Error(`Pane ${pane} does not show ${wanted}:\n${screen}`);
      }),

    /** Runs a program to its end really inside a pane, in a new window that stays open and is not the current one. */
    async runInPane(...argv) {
      const job = join(folder, `job-${++jobs}`);
      const script = '"$@" >"$0.out" 2>"$0.err"; echo $? >"$0.tmp"; mv "$0.tmp" "$0.code"; exec cat';
      const pane = await run('new-window', '-d', '-P', '-F', '#{pane_id}', '/bin/sh', '-c', script, job, ...argv);
      await eventually(() => {
        if (!existsSync(`${job}.code`)) throw new Error(`${argv.join(' ')} is still running.`);
      });
      const [stdout, stderr, code] = ['out', 'err', 'code'].map((end) => readFileSync(`${job}.${end}`, 'utf8').trim());
      return { pane, stdout, stderr, exitCode: Number(code) };
    },
  };
}
