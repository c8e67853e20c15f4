import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import xterm from '@xterm/headless';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { eventually } from '../../../support/eventually.ts';
import { CLI } from '../../../support/inkpane.ts';
import { BY_CLI } from '../../../support/pane-callers.ts';
import { sealedEnvironment } from '../../../support/sandbox.ts';
import { startTmux, TMUX } from '../../../support/tmux.ts';

const LOG = Array.from({ length: 100 }, (_, n) => `Entry ${n} of the harbour log, with the wind and the tide.`).join(
  '\n\n',
);
const CHAIN = 'flowchart LR\n  A[Cast off] --> B[Clear the bar] --> C[Set sail] --> D[Drop anchor]';

async function viewing(source, options = {}) {
  const tmux = await startTmux({ height: 21, ...options });
  const { id, text } = await BY_CLI.call(tmux.callerEnv, { source, title: 'Log' });
  expect(id, text).toBeDefined();
  const after = async (keys, wanted) => {
    await tmux.press(id, ...keys);
    return tmux.shows(id, wanted);
  };
  return { tmux, id, after, pid: (await tmux.panes()).find((pane) => pane.id === id).pid };
}

/** Records all that a pane's program writes from now on. */
async function record(tmux, id) {
  const path = join(tmux.folder, 'output');
  writeFileSync(path, '');
  await tmux.run('pipe-pane', '-t', id, `cat >> '${path}'`);
  return () => readFileSync(path, 'utf8');
}

describe.skipIf(!TMUX)('the viewer in a pane', () => {
  it('scrolls by keys and the wheel, and shows the position', async () => {
    const { tmux, id, after } = await viewing(LOG);
    expect(await tmux.capture(id)).toMatch(/\n Log .* 1-20\/199 10%$/);
    await after(['j', 'Down'], /^ Entry 1 .* 3-22\/199/s);
    await after(['NPage'], ' 22-41/199');
    await after(['G'], /Entry 99 .*100%/s);
    await after(['PPage', 'k', 'Up'], ' 159-178/199');
    await after(['g'], /^ Entry 0 /);
    expect(await tmux.run('display-message', '-p', '-t', id, '#{mouse_any_flag}')).toBe('1');
    await after(['-l', '\x1b[<65;5;5M\x1b[<65;5;5M\x1b[<64;5;5M'], ' 4-23/199');
  });

  it('searches, marks what it finds, and takes q as a letter of the query', async () => {
    const { tmux, id, after } = await viewing(LOG);
    await after(['/', 'q'], /\/q.*no match/);
    await after(['BSpace', ...'y 7', 'Enter', 'n'], /Entry 70 .*2 of 11/s);
    expect(await tmux.capture(id, '-e')).toMatch(/\[(?:\d+;)*7m[^\n]*y 7/);
  });

  it('reflows on resize and keeps the place', async () => {
    const { tmux, id, after } = await viewing(LOG);
    await after([...'j'.repeat(60)], /^ Entry 30 /);
    await tmux.run('resize-pane', '-t', id, '-x', '30');
    await tmux.shows(id, /^ Entry 30 of the harbour log,\n with the wind and the tide\..* 91-110\//s);
  });

  it('keeps the place through an update, and starts another file afresh', async () => {
    const { tmux, id, after } = await viewing(LOG);
    await after([...'/log', 'Enter', ...'j'.repeat(60)], /^ Entry 30 /);
    await BY_CLI.call(tmux.callerEnv, { source: `Preface\n\n${LOG}` });
    expect(await tmux.capture(id)).toMatch(/^ Entry 30 .*\/log .* 63-82\/201/s);
    const path = join(tmux.folder, 'copy.md');
    writeFileSync(path, LOG);
    await BY_CLI.call(tmux.callerEnv, { path });
    expect(await tmux.capture(id)).toMatch(/^ Entry 0 .*\/ search/s);
  });

  it('lays a diagram out again for a new width', async () => {
    const { tmux, id } = await viewing(CHAIN, { height: 40 });
    expect(await tmux.capture(id)).toMatch(/│ Cast off .*Drop anchor │/);
    await tmux.run('resize-pane', '-t', id, '-x', '44');
    await tmux.shows(id, /│ {3}Cast off {4}│\n.*▼.*│ {2}Drop anchor {2}│.*z natural size/s);
  });

  it('takes a .md file for markdown, whatever its first word', async () => {
    const tmux = await startTmux();
    writeFileSync(join(tmux.folder, 'log.md'), 'timeline\n\n**Ebb**');
    const { id } = await BY_CLI.call(tmux.callerEnv, { path: 'log.md' });
    expect(await tmux.capture(id)).toMatch(/^ timeline\n\n Ebb\n/);
  });

  it('shows the source and the reason where nothing can be drawn', async () => {
    const { tmux, id } = await viewing('venn-beta\nSea,Bay,4');
    expect(await tmux.capture(id)).toMatch(/^ venn-beta\n Sea,Bay,4.*does not draw venn/s);
  });

  it('never blanks the screen to scroll, resize or update', async () => {
    const { tmux, id, after } = await viewing(LOG);
    const output = await record(tmux, id);
    await after(['NPage'], ' 20-39/199');
    await tmux.run('resize-pane', '-t', id, '-x', '30');
    await BY_CLI.call(tmux.callerEnv, { source: 'Landfall' });
    await eventually(() => expect(output()).toContain('Landfall'));
    // Neither the screen nor a whole row is erased, and no row is erased before its text is written.
    expect(output().replaceAll('\x1b', '^')).not.toMatch(/\^\[\d?J|\^\[2K|\^c|\^\[\?1049|\^\[K[^^]/);
  });

  it.each([
    [{ COLORTERM: 'truecolor' }, /\[38;2;/],
    [{}, /\[38;5;/],
  ])("with %j takes its colours from its own terminal, not the caller's", async (variables, colour) => {
    const tmux = await startTmux({ variables });
    await tmux.run('set-option', '-g', 'default-terminal', 'screen-256color');
    const { id } = await BY_CLI.call(
      { ...tmux.callerEnv, NO_COLOR: '1', TERM: 'dumb' },
      { source: ':badge[up]{color=green}' },
    );
    expect((await tmux.capture(id, '-e')).split('\n')[0]).toMatch(colour);
  });

  it('highlights code', async () => {
    const { tmux, id } = await viewing('```js\nconst depth = 12;\n```', { variables: { COLORTERM: 'truecolor' } });
    await eventually(async () => expect(await tmux.capture(id, '-e')).toMatch(/mconst.*m ?12/));
  });

  it.each(['q', 'kill-pane', 'SIGTERM'])('leaves no pane and no files after %s', async (end) => {
    const { tmux, id, pid } = await viewing(LOG);
    await tmux.run('set-option', '-g', 'remain-on-exit', 'on');
    if (end === 'q') await tmux.press(id, 'q');
    else if (end === 'kill-pane') await tmux.run(end, '-t', id);
    else process.kill(pid, end);
    await eventually(async () => expect([(await tmux.panes()).length, readdirSync(tmux.env.TMPDIR)]).toEqual([1, []]));
  });

  it.skipIf(process.platform !== 'linux')('sleeps while it watches a file that does not change', async () => {
    const tmux = await startTmux();
    const path = join(tmux.folder, 'log.md');
    writeFileSync(path, LOG);
    const { id } = await BY_CLI.call(tmux.callerEnv, { path, watch: true });
    const { pid } = (await tmux.panes()).find((pane) => pane.id === id);
    const wakes = () => /^voluntary_ctxt_switches:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1];
    // A poll or a ticking clock would wake it within any such stretch. A busy machine only makes the stretch longer.
    await eventually(async () => {
      const before = wakes();
      await sleep(1200);
      expect(wakes()).toBe(before);
    });
  });
});

describe.skipIf(!TMUX)('--watch outside tmux', () => {
  /** tmux only lends the terminal: the program is not told of it. The script shows the terminal's modes on both sides. */
  async function watching() {
    const tmux = await startTmux({ width: 60, height: 12 });
    const path = join(tmux.folder, 'log.md');
    writeFileSync(path, 'Ebb');
    const script = `read go; stty -g >before; echo prompt; sh -c 'echo $$ >pid; exec "$@"' sh "$@"; code=$?; stty -g >after; echo "exit $code"; exec cat`;
    const program = ['env', '-u', 'TMUX', '-u', 'TMUX_PANE', process.execPath, CLI, '--watch', path];
    const id = await tmux.run('new-window', '-P', '-F', '#{pane_id}', '/bin/sh', '-c', script, 'sh', ...program);
    const output = await record(tmux, id);
    await tmux.press(id, 'Enter');
    await tmux.shows(id, /^ Ebb.*log\.md.*watching/s);
    return { tmux, id, path, output, read: (name) => readFileSync(join(tmux.folder, name), 'utf8') };
  }

  it('shows mistakes in place, and goes on', async () => {
    const { tmux, id, path } = await watching();
    const save = (text) => {
      writeFileSync(`${path}~`, text);
      renameSync(`${path}~`, path);
    };
    save(':::panel\nFlood');
    await tmux.shows(id, /Flood.*, line 1:/s);
    save('Slack');
    expect(await tmux.shows(id, /^ Slack/)).not.toContain('line 1');
  });

  it.each([
    ['q', 0],
    ['C-c', 0],
    ['SIGTERM', 143],
    ['SIGHUP', 129],
    ['SIGINT', 130],
  ])('restores the terminal after %s', async (end, code) => {
    const { tmux, id, output, read } = await watching();
    if (end.startsWith('SIG')) process.kill(Number(read('pid')), end);
    else await tmux.press(id, end);
    await eventually(() => expect(output()).toContain(`exit ${code}`));
    const terminal = new xterm.Terminal({ cols: 60, rows: 12, allowProposedApi: true });
    const modes = { ...terminal.modes };
    await new Promise((resolve) => terminal.write(output(), resolve));
    expect([terminal.buffer.active.type, terminal.modes]).toEqual(['normal', modes]);
    expect(terminal.buffer.active.getLine(1).translateToString(true)).toBe('prompt');
    expect(await tmux.run('display-message', '-p', '-t', id, '#{cursor_flag}')).toBe('1');
    expect(read('after')).toBe(read('before'));
  });

  it('gives the terminal back for Ctrl-Z, and takes it again', async () => {
    const tmux = await startTmux();
    writeFileSync(join(tmux.folder, 'log.md'), 'Ebb');
    const id = await tmux.run('new-window', '-P', '-F', '#{pane_id}', '/bin/sh', '-i');
    await tmux.press(id, `'${process.execPath}' '${CLI}' --watch log.md`, 'Enter');
    await tmux.shows(id, /^ Ebb/);
    await tmux.press(id, 'C-z');
    await tmux.shows(id, /--watch log\.md.*Stopped/s);
    await tmux.press(id, 'fg', 'Enter');
    await tmux.shows(id, /^ Ebb.*watching/s);
    await tmux.press(id, 'q');
    await tmux.shows(id, /Stopped.*fg/s);
  });

  it('refuses a pipe', async () => {
    const env = sealedEnvironment();
    writeFileSync(join(env.HOME, 'log.md'), 'Ebb');
    const options = { env, extendEnv: false, cwd: env.HOME, reject: false };
    const { exitCode, stdout, stderr } = await execa(process.execPath, [CLI, '--watch', 'log.md'], options);
    expect([exitCode, stdout]).toEqual([3, '']);
    expect(stderr).toContain('needs a terminal');
  });
});
