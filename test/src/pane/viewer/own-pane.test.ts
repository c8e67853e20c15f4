import { EventEmitter } from 'node:events';
import { expect, it, vi } from 'vitest';
import { awaitWidth } from '../../../../src/pane/viewer/own-pane.ts';

it('stops waiting for a width once tmux says that the pane has another', async () => {
  const ask = vi.fn(async () => 100);
  await awaitWidth(80, Object.assign(new EventEmitter(), { columns: 100 }), ask);
  expect(ask).toHaveBeenCalledTimes(1);
});
