import { describe, expect, it } from 'vitest';
import { tmuxAt } from '../../../src/pane/tmux.ts';
import { startTmux, TMUX } from '../../support/tmux.ts';

describe.skipIf(!TMUX)('an argument', () => {
  it.each(['tide;', ';', 'tide\\;', 'a; b', '満潮'])('%s arrives as it is', async (value) => {
    const tmux = tmuxAt((await startTmux()).socket);
    expect(await tmux(['set-option', '-s', '@value', value], ['show-options', '-sv', '@value'])).toBe(value);
  });
});
