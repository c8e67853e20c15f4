import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../support/inkpane.ts';
import { startTmux, TMUX } from '../../support/tmux.ts';

/** A shell named `codex` plays both parts: a conversation's terminal, and the daemon that a first pane once started. */
async function codexes() {
  const tmux = await startTmux();
  const codex = join(tmux.folder, 'codex');
  symlinkSync('/bin/bash', codex);
  const folderOf = (name) => {
    mkdirSync(join(tmux.folder, name), { recursive: true });
    return join(tmux.folder, name);
  };
  return {
    tmux,
    folderOf,
    async converse(name, width, ...flags) {
      const session = [
        'new-session',
        '-d',
        '-x',
        String(width),
        '-y',
        '40',
        '-c',
        folderOf(name),
        '-P',
        '-F',
        '#{pane_id}',
      ];
      const pane = await tmux.run(...session, codex, '-c', 'echo ready; read', 'codex', ...flags);
      await tmux.shows(pane, 'ready');
      return pane;
    },
    call(name, tool) {
      const call = [
        process.execPath,
        `${ROOT}test/support/call-pane-tool.mjs`,
        '{"source":":::panel\\nRye\\n:::"}',
        tool,
      ];
      const args = ['-c', '"$@"; exit $?', 'codex', ...call, 'codex-mcp-client', 'app-server', '--listen', 'unix://'];
      return execa(codex, args, {
        cwd: folderOf(name),
        env: tmux.callerEnv,
        extendEnv: false,
        detached: true,
        reject: false,
      });
    },
  };
}

async function neighbourOf({ stdout }, tmux) {
  const panes = await tmux.panes();
  const opened = panes.find(({ id }) => id === /%\d+/.exec(stdout)?.[0]);
  return panes.find((pane) => pane !== opened && pane.window === opened.window).id;
}

describe.skipIf(!TMUX)("under Codex's daemon", () => {
  it('each conversation gets its own width and pane, told by its folder', async () => {
    const { tmux, converse, call, folderOf } = await codexes();
    const first = await converse('mill', 180);
    const second = await converse('mill', 60, '--cd', folderOf('oven'));
    await converse('oven', 40, '--no-daemon');
    expect((await call('oven', 'render_markdown')).stdout.indexOf('\n')).toBe(56);
    expect(await neighbourOf(await call('oven', 'open_tmux_pane'), tmux)).toBe(second);
    expect(await neighbourOf(await call('mill', 'open_tmux_pane'), tmux)).toBe(first);
  });

  it.each([
    ['shares its folder', 'mill', []],
    ['was resumed, perhaps into its folder', 'oven', ['resume']],
  ])('no pane is opened where another conversation %s, and a picture fits both', async (_, folder, flags) => {
    const { tmux, converse, call } = await codexes();
    await converse('mill', 180);
    await converse(folder, 60, ...flags);
    expect(await call('mill', 'open_tmux_pane')).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining('codex --no-daemon'),
    });
    expect(await tmux.panes()).toHaveLength(3);
    expect((await call('mill', 'render_markdown')).stdout.indexOf('\n')).toBe(56);
  });

  it('a conversation in no terminal does not get the pane of the one that started the daemon', async () => {
    const { tmux, call } = await codexes();
    expect((await call('mill', 'open_tmux_pane')).stdout).toContain('No terminal runs Codex in this folder');
    expect(await tmux.panes()).toHaveLength(1);
  });
});
