import { describe, expect, it } from 'vitest';
import { traceDescent } from '../../../src/pane/caller.ts';
import { PROC_FILES, PS_AND_LSOF } from '../../../src/pane/processes.ts';
import { findProgram } from '../../support/programs.ts';
import { privateFolder } from '../../support/sandbox.ts';
import { startTmux, TMUX } from '../../support/tmux.ts';

const TABLES = [
  ['/proc', PROC_FILES, process.platform === 'linux'],
  ['ps and lsof', PS_AND_LSOF, findProgram('ps') && findProgram('lsof')],
];

/** Starts a pane whose grandchild tells its process id. */
async function descendant(tmux, ...wrapper) {
  const nested = ['/bin/sh', '-c', `/bin/sh -c 'echo "pid $$."; exec /bin/cat'; :`];
  const started = await tmux.run('new-window', '-d', '-P', '-F', '#{pane_id} #{pane_pid}', ...wrapper, ...nested);
  const [pane, child] = started.split(' ');
  const [, pid] = /pid (\d+)/.exec(await tmux.shows(pane, /pid \d+\./));
  return { pid: Number(pid), child: Number(child) };
}

for (const [name, table, available] of TABLES) {
  describe.skipIf(!TMUX || !available)(`by ${name}`, () => {
    it("learns the socket from the environment of the pane's process", async () => {
      const tmux = await startTmux();
      const { pid, child } = await descendant(tmux);
      const blind = { ...table, socket: async () => undefined };
      expect(await traceDescent(pid, {}, blind)).toEqual({ socket: tmux.socket, child });
    });

    it('learns it from the server where no ancestor has the variable', async () => {
      const tmux = await startTmux();
      const { pid, child } = await descendant(tmux, 'env', '-i');
      expect(await traceDescent(pid, {}, table)).toEqual({ socket: tmux.socket, child });
    });

    it('does not follow a process that has its own TMUX_TMPDIR to the server around it', async () => {
      const tmux = await startTmux();
      const { pid } = await descendant(tmux);
      expect(await traceDescent(pid, { TMUX_TMPDIR: privateFolder() }, table)).toBeUndefined();
      expect(await traceDescent(pid, tmux.env, table)).toMatchObject({ socket: tmux.socket });
    });

    it('finds nothing above a process that has no tmux among its ancestors', async () => {
      const tmux = await startTmux();
      const { child } = await descendant(tmux);
      const top = { ...table, find: async (pid) => (pid === child ? { pid, parent: 0, name: 'sh' } : table.find(pid)) };
      expect(await traceDescent(child, {}, top)).toBeUndefined();
    });
  });
}
