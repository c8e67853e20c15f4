import { expect, it } from 'vitest';
import { History, MOST_ENTRIES } from '../../../../src/pane/viewer/history.ts';

it('forgets the oldest beyond its limit, and does not count a repeat', () => {
  const history = new History();
  for (let n = 0; n < MOST_ENTRIES + 5; n++) for (const width of [40, 60]) history.add({ source: `${n}`, width });
  while (history.step(-1));
  expect([history.current.content.source, history.note]).toEqual(['5', `history 1/${MOST_ENTRIES}`]);
});
