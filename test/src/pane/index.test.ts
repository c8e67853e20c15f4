import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { eventually } from '../../support/eventually.ts';
import { BY_CLI, BY_MCP } from '../../support/pane-callers.ts';
import { sealedEnvironment } from '../../support/sandbox.ts';
import { startTmux, TMUX } from '../../support/tmux.ts';

function file(tmux, name, text) {
  writeFileSync(join(tmux.folder, name), text);
  return join(tmux.folder, name);
}

const paneOf = async (tmux, id) => (await tmux.panes()).find((pane) => pane.id === id);
const idsOf = async (tmux) => (await tmux.panes()).map(({ id }) => id).sort();
const gone = (tmux, id) => eventually(async () => expect(await idsOf(tmux)).not.toContain(id));
const mailboxes = ({ env }) => readdirSync(env.TMPDIR).filter((name) => name.startsWith('inkpane-pane-'));

describe.skipIf(!TMUX).each([BY_CLI, BY_MCP])('a pane by $name', ({ name, call, argv, outcome }) => {
  // Both ways lead into the same code. Its corners, which ask nothing more of the way in, are tried by one.
  const corner = name === BY_CLI.name ? it : () => {};

  async function show(tmux, request) {
    const result = await call(tmux.callerEnv, request);
    expect(result.ok, result.text).toBe(true);
    return result.id;
  }

  async function refusal(env, request) {
    const { ok, text } = await call(env, request);
    expect(ok, text).toBe(false);
    return text;
  }

  describe('opening', () => {
    it("has drawn beside the caller's pane when the call returns, and leaves the focus alone", async () => {
      const tmux = await startTmux();
      const elsewhere = await tmux.run('new-window', '-P', '-F', '#{pane_id}', 'cat', '-');
      const id = await show(tmux, { source: '# Tide table\n\nHigh water at noon.', title: 'Harbour' });
      expect(await tmux.capture(id)).toMatch(/Tide table.*High water at noon\..*Harbour/s);
      const caller = await paneOf(tmux, tmux.caller);
      expect(await paneOf(tmux, id)).toMatchObject({ window: caller.window, width: 80, left: 120, active: 0 });
      expect(await tmux.run('display-message', '-p', '#{pane_id}')).toBe(elsewhere);
    });

    it.each([
      [140, { width: 69, top: 0 }],
      [100, { width: 100, top: 20 }],
    ])('in a window of %i columns is %j', async (width, expected) => {
      const tmux = await startTmux({ width });
      expect(await paneOf(tmux, await show(tmux, { source: 'Ebb' }))).toMatchObject(expected);
    });

    corner('measures the room without the zoom', async () => {
      const tmux = await startTmux({ width: 201 });
      await tmux.run('split-window', '-h', '-d', 'cat', '-', ';', 'resize-pane', '-Z', '-t', tmux.caller);
      expect(await paneOf(tmux, await show(tmux, { source: 'Ebb' }))).toMatchObject({ width: 100, top: 20 });
    });

    it('opens one pane for calls at the same moment from several processes', async () => {
      const tmux = await startTmux();
      // Each split holds its caller up, as a busy machine would, so that the calls do overlap.
      await tmux.run('set-hook', '-g', 'after-split-window', 'run-shell "sleep 1"');
      const ids = await Promise.all([1, 2, 3].map((n) => show(tmux, { source: `Call ${n}` })));
      expect(await idsOf(tmux)).toEqual([tmux.caller, ...new Set(ids)]);
      expect(new Set(ids).size).toBe(1);
    });

    it('finds the caller and keeps Unicode whole with TMUX, TMUX_PANE and LANG stripped', async () => {
      const tmux = await startTmux();
      const path = file(tmux, '潮汐.md', 'Marée haute 満潮');
      const inside = await tmux.runInPane('env', '-u', 'TMUX', '-u', 'TMUX_PANE', '-u', 'LANG', ...argv({ path }));
      const { id, text } = outcome(inside);
      expect(id, text).toBeDefined();
      expect(await tmux.capture(id)).toMatch(/Marée haute 満潮.*潮汐\.md/s);
      expect((await paneOf(tmux, id)).window).toBe((await paneOf(tmux, inside.pane)).window);
    });

    corner('keeps a pane for each caller', async () => {
      const tmux = await startTmux();
      const other = await tmux.run('new-window', '-d', '-P', '-F', '#{pane_id}', 'cat', '-');
      const first = await show(tmux, { source: 'Ebb' });
      const { id } = await call({ ...tmux.callerEnv, TMUX_PANE: other }, { source: 'Flood' });
      expect(await tmux.capture(first)).toMatch(/^ Ebb/);
      expect((await paneOf(tmux, id)).window).toBe((await paneOf(tmux, other)).window);
    });

    it('keeps titles and paths as text', async () => {
      const tmux = await startTmux({ width: 300 });
      const odd = `a "b" 'c' $(touch x) #(touch y) #{pid};`;
      const folder = join(tmux.folder, odd);
      mkdirSync(folder);
      const path = join(folder, `${odd}.md`);
      writeFileSync(path, 'Slack water');
      const { id, text } = await call({ ...tmux.callerEnv, TMPDIR: folder }, { path, title: odd, watch: true });
      expect(id, text).toBeDefined();
      expect(await tmux.capture(id)).toContain(odd);
      expect(await show(tmux, { path })).toBe(id);
      expect(await tmux.capture(id)).toContain(`${odd}.md`);
      expect(['x', 'y'].filter((name) => existsSync(join(tmux.folder, name)))).toEqual([]);
    });

    it('returns the diagnostics, and shows an error in place', async () => {
      const tmux = await startTmux();
      const { id, text } = await call(tmux.callerEnv, { source: 'Ebb\n\n:::mermaid\nnonsense here\n:::' });
      expect(text).toMatch(/4:1: error/);
      expect(await tmux.capture(id)).toMatch(/Ebb.*error, line 4:.*1 error/s);
    });
  });

  describe('updating', () => {
    it('updates in place, opens another on request, and picks one by id', async () => {
      const tmux = await startTmux();
      const first = await show(tmux, { source: 'Ebb' });
      const before = await paneOf(tmux, first);
      expect(await show(tmux, { source: 'Flood' })).toBe(first);
      expect(await paneOf(tmux, first)).toEqual(before);
      const second = await show(tmux, { source: 'Neap', newPane: true });
      expect(await show(tmux, { source: 'Spring', pane: second })).toBe(second);
      expect(await tmux.capture(first)).toMatch(/^ Flood\n/);
      expect(await tmux.capture(second)).toMatch(/^ Spring\n/);
      expect(await paneOf(tmux, tmux.caller)).toMatchObject({ width: 119 });
    });

    it('has drawn at a new width when the call returns', async () => {
      const tmux = await startTmux();
      const id = await show(tmux, { source: 'Ebb', width: 100 });
      expect(await paneOf(tmux, id)).toMatchObject({ width: 100 });
      await show(tmux, { source: 'wave '.repeat(16), width: 40 });
      expect(await tmux.capture(id)).toMatch(/^(?:(?: wave){7}\n){2} wave wave\n/);
    });

    it('opens again a pane that the user closed, and still answers to its old id', async () => {
      const tmux = await startTmux();
      const closed = await show(tmux, { source: 'Ebb' });
      await tmux.press(closed, 'q');
      await gone(tmux, closed);
      const again = await show(tmux, { source: 'Flood', pane: closed });
      expect(await show(tmux, { source: 'Neap', pane: closed })).toBe(again);
      expect(await tmux.capture(again)).toContain('Neap');
    });

    it('follows a file through saves by rename, keeps the place, and survives its absence', async () => {
      const tmux = await startTmux({ height: 12 });
      const entries = Array.from({ length: 60 }, (_, n) => `Entry ${n}.`).join('\n\n');
      const path = file(tmux, 'log.md', entries);
      const save = (text) => renameSync(file(tmux, 'log.md~', text), path);
      const id = await show(tmux, { path, watch: true });
      await tmux.press(id, ...'j'.repeat(20));
      await tmux.shows(id, /^ Entry 10\./);
      save(`Preface\n\n${entries.replace('Entry 13.', 'Once.')}`);
      await tmux.shows(id, /^ Entry 10\..*Once\./s);
      rmSync(path);
      await tmux.shows(id, /^ Entry 10\..*error:/s);
      save(entries.replace('Entry 13.', 'Twice.'));
      expect(await tmux.shows(id, /^ Entry 10\..*Twice\./s)).not.toContain('error');
    });
  });

  describe('closing', () => {
    it('keeps its files private, and removes them with the pane', async () => {
      const tmux = await startTmux();
      const id = await show(tmux, { source: 'Ebb' });
      expect(mailboxes(tmux).map((name) => statSync(join(tmux.env.TMPDIR, name)).mode & 0o777)).toEqual([0o700]);
      await show(tmux, { close: true });
      expect(await idsOf(tmux)).not.toContain(id);
      expect(mailboxes(tmux)).toEqual([]);
      await show(tmux, { close: true });
      expect(await idsOf(tmux)).toEqual([tmux.caller]);
    });

    it('never touches a pane that it did not open, nor one that the user has put to another use', async () => {
      const tmux = await startTmux();
      const reused = await show(tmux, { source: 'Ebb' });
      await tmux.run('respawn-pane', '-k', '-t', reused, 'cat', '-');
      const before = await tmux.panes();
      for (const request of [
        { pane: tmux.caller, source: 'Flood' },
        { pane: reused, close: true },
      ]) {
        expect(await refusal(tmux.callerEnv, request)).toContain(`did not open pane ${request.pane}`);
      }
      expect(await tmux.panes()).toEqual(before);
    });
  });

  describe('refusing', () => {
    it('does not guess where the caller is in no pane, though a server is running', async () => {
      const tmux = await startTmux();
      const text = await refusal(tmux.env, { source: 'Ebb' });
      expect(text).toMatch(/not running inside a tmux pane.*TMUX and TMUX_PANE.*render_markdown/);
      expect(await idsOf(tmux)).toEqual([tmux.caller]);
    });

    corner('does not guess for a job of the server that is in no pane', async () => {
      const tmux = await startTmux();
      const command = argv({ path: file(tmux, 'log.md', 'Ebb') }).map((word) => `'${word}'`);
      const said = join(tmux.folder, 'said');
      await tmux.run('run-shell', `env -u TMUX -u TMUX_PANE ${command.join(' ')} >'${said}' 2>&1; true`);
      expect(readFileSync(said, 'utf8')).toContain('not running inside a tmux pane');
      expect(await idsOf(tmux)).toEqual([tmux.caller]);
    });

    it('says that tmux is missing, or too old', async () => {
      const env = sealedEnvironment();
      const bare = { ...env, PATH: env.HOME };
      expect(await refusal(bare, { source: 'Ebb' })).toMatch(/tmux is not installed.*render_markdown/);
      writeFileSync(join(env.HOME, 'tmux'), '#!/bin/sh\necho tmux 2.9a\n', { mode: 0o755 });
      expect(await refusal(bare, { source: 'Ebb' })).toMatch(/2\.9a is too old.*3\.0.*render_markdown/);
    });

    it('says that there is no room', async () => {
      const tmux = await startTmux({ width: 50, height: 6 });
      expect(await refusal(tmux.callerEnv, { source: 'Ebb' })).toMatch(/no room.*50x6.*render_markdown/);
    });

    it('says why the viewer did not start, and leaves nothing behind', async () => {
      const tmux = await startTmux({ variables: { NODE_OPTIONS: '--require ./absent.cjs' } });
      await tmux.run('set-option', '-g', 'remain-on-exit', 'on');
      const text = await refusal(tmux.callerEnv, { source: 'Ebb' });
      expect(text).toMatch(/ended before it had drawn.*absent\.cjs.*render_markdown/);
      expect([await idsOf(tmux), mailboxes(tmux)]).toEqual([[tmux.caller], []]);
    });

    corner('opens nothing for a theme that does not exist', async () => {
      const tmux = await startTmux();
      expect(await refusal(tmux.callerEnv, { source: 'Ebb', theme: 'drakula' })).toContain('dracula');
      expect(await idsOf(tmux)).toEqual([tmux.caller]);
    });
  });
});
