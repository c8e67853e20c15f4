import { describe, expect, it } from 'vitest';
import { connect } from '../../support/inkpane.ts';
import { startTmux, TMUX } from '../../support/tmux.ts';

describe.skipIf(!TMUX)('a cancelled open_tmux_pane', () => {
  it('opens no pane, whether it was under way or waiting its turn', async () => {
    const tmux = await startTmux();
    const { call, client } = await connect({ env: tmux.callerEnv });
    // While this process holds the lock, no call gets as far as splitting the window.
    await tmux.run('set-option', '-s', '@inkpane-lock', `${process.pid}-${Date.now()}`);
    const cancel = new AbortController();
    const calls = ['one', 'two'].map((source) =>
      call('open_tmux_pane', { source, newPane: true }, { signal: cancel.signal }),
    );
    await client.ping();
    cancel.abort();
    await Promise.allSettled(calls);
    await client.ping();
    await tmux.run('set-option', '-s', '-u', '@inkpane-lock');
    // Calls take effect in order, and tmux numbers panes as it opens them.
    expect((await call('open_tmux_pane', { source: 'three', newPane: true })).text).toContain('Opened pane %1 ');
    expect(await tmux.panes()).toHaveLength(2);
  });
});
