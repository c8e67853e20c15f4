import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { exclusively } from '../../../src/pane/lock.ts';
import { tmuxAt } from '../../../src/pane/tmux.ts';
import { startTmux, TMUX } from '../../support/tmux.ts';

describe.skipIf(!TMUX)('the lock', () => {
  it('lets one holder in at a time', async () => {
    const tmux = tmuxAt((await startTmux()).socket);
    await tmux(['set-option', '-s', '@count', 0]);
    const increment = async () =>
      tmux(['set-option', '-s', '@count', Number(await tmux(['show', '-sv', '@count'])) + 1]);
    await Promise.all([1, 2, 3, 4].map(() => exclusively(tmux, increment)));
    expect(await tmux(['show', '-sv', '@count'])).toBe('4');
  });

  it('is taken from a holder that has died, and released after a failure', async () => {
    const tmux = tmuxAt((await startTmux()).socket);
    const ended = execa('true');
    await ended;
    await tmux(['set-option', '-s', '@inkpane-lock', `${ended.pid}-${Date.now()}`]);
    await expect(exclusively(tmux, () => Promise.reject(new Error('no room')))).rejects.toThrow('no room');
    expect(await tmux(['show', '-sqv', '@inkpane-lock'])).toBe('');
  });
});
