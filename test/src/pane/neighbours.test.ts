// A pane among the user's own panes, hooks and options.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { killPane, openPane } from '../../../src/pane/open.ts';
import { listPanes } from '../../../src/pane/panes.ts';
import { tmuxAt } from '../../../src/pane/tmux.ts';
import { connect } from '../../support/inkpane.ts';
import { BY_CLI } from '../../support/pane-callers.ts';
import { startTmux, TMUX } from '../../support/tmux.ts';

async function start(options) {
  const tmux = await startTmux(options);
  const { call } = await connect({ env: tmux.callerEnv });
  const show = async (request) => {
    const { text } = await call('open_tmux_pane', { source: 'Ebb', ...request });
    return { text, id: /%\d+/.exec(text)?.[0] };
  };
  const split = (pane, ...flags) => tmux.run('split-window', '-d', ...flags, '-t', pane, '-PF', '#D', 'cat', '-');
  const widths = async (...ids) => {
    const panes = await tmux.panes();
    return ids.map((id) => panes.find((pane) => pane.id === id).width);
  };
  return { tmux, show, split, widths };
}

describe.skipIf(!TMUX)('width', () => {
  it('comes from the caller and goes back to it, on whichever side the pane is', async () => {
    const { tmux, show, split, widths } = await start();
    const third = await split(tmux.caller, '-h', '-l', '50');
    const { id } = await show({ width: 80 });
    expect(await widths(tmux.caller, id, third)).toEqual([68, 80, 50]);
    expect((await show({ width: 120 })).text).toContain('(120x40). Your own pane is now 28x40.');
    expect(await widths(tmux.caller, id, third)).toEqual([28, 120, 50]);
    await tmux.run('swap-pane', '-d', '-s', id, '-t', tmux.caller);
    await show({ width: 60 });
    expect(await widths(id, tmux.caller, third)).toEqual([60, 88, 50]);
  });

  it('passes over a pane that stands between the two', async () => {
    const { tmux, show, split, widths } = await start();
    const { id } = await show({ width: 60 });
    const third = await split(tmux.caller, '-h', '-l', '30');
    await show({ width: 110 });
    expect(await widths(tmux.caller, third, id)).toEqual([58, 30, 110]);
    await show({ width: 25 });
    expect(await widths(tmux.caller, third, id)).toEqual([143, 30, 25]);
  });

  it("stays as it is where a pane under the caller's would shrink too", async () => {
    const { tmux, show, split, widths } = await start();
    const { id } = await show();
    const third = await split(tmux.caller, '-v');
    expect((await show({ width: 120 })).text).toContain('(80x40)');
    expect(await widths(tmux.caller, third, id)).toEqual([119, 119, 80]);
  });
});

describe.skipIf(!TMUX)('the result', () => {
  it('says whether the pane is in view', async () => {
    const { tmux, show } = await start();
    const { id, text } = await show();
    expect(text).toMatch(/Your own pane is now 119x40\. The user will see it on attaching/);
    await tmux.attach();
    const after = async (...command) => {
      await tmux.run(...command);
      return (await show()).text;
    };
    expect(await after('resize-pane', '-Z', '-t', tmux.caller)).toContain('not in view: your pane is zoomed');
    expect((await BY_CLI.call(tmux.callerEnv, { source: 'Ebb' })).text).toContain('not in view: your pane is zoomed');
    expect(await after('resize-pane', '-Z', '-t', tmux.caller)).toMatch(/^Updated pane \S+ \S+ It is in view\.$/);
    expect(await after('resize-pane', '-Z', '-t', id)).toContain('It is in view');
    await tmux.run('select-pane', '-t', tmux.caller);
    expect(await after('copy-mode', '-t', id)).toMatch(/not in view: .*copy mode/);
    await tmux.press(id, '-X', 'cancel');
    expect(await after('new-window', 'cat', '-')).toContain('The user is in another window');
    expect(await after('break-pane', '-d', '-s', id)).toContain('not in view: it is in another window');
    expect(await after('select-window', '-t', id)).toContain('It is in view');
  });

  it('explains that a floating pane cannot be split', async () => {
    const tmux = await startTmux();
    // tmux 3.3 has no floating panes, so a script gives the refusal of 3.7.
    const bin = join(tmux.folder, 'bin');
    const refuse = `echo "size or position can't split a floating pane" >&2; exit 1`;
    mkdirSync(bin);
    writeFileSync(
      join(bin, 'tmux'),
      `#!/bin/sh\ncase "$*" in *split-window*) ${refuse};; esac\nexec '${TMUX}' "$@"\n`,
      {
        mode: 0o755,
      },
    );
    const { text } = await BY_CLI.call({ ...tmux.callerEnv, PATH: bin }, { source: 'Ebb' });
    expect(text).toMatch(/pane is floating.*tiled pane.*render_markdown/);
  });
});

describe.skipIf(!TMUX)("the user's settings", () => {
  it('keeps keys typed to the agent from the viewer under synchronize-panes, and from no other pane', async () => {
    const { tmux, show, split } = await start();
    const third = await split(tmux.caller, '-v');
    await tmux.run('set-option', '-w', 'synchronize-panes', 'on');
    const { id } = await show();
    await tmux.press(tmux.caller, ...'quay');
    await tmux.shows(third, 'quay');
    await tmux.press(id, '/', 'E');
    await tmux.shows(id, '1 of 1');
  });

  it('expects of the viewer the width that a hook has left, not the one that the split gave', async () => {
    const { tmux } = await start({ width: 201 });
    await tmux.run('set-hook', '-g', 'after-split-window', 'select-layout even-horizontal');
    const server = tmuxAt(tmux.socket);
    const address = await openPane(server, await listPanes(server), { caller: tmux.caller });
    await killPane(server, address);
    expect(address.width).toBe(100);
  });
});
