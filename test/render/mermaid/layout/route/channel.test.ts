import { expect, test } from 'vitest';
import { routeChannel } from '../../../../../render/mermaid/layout/route/channel.ts';
import { oriented } from '../stages.ts';

const { spacing } = oriented('graph TD; a').measures;

/** Each pair is the column that a line comes down, and the one that it goes on in. Lines share an end in one column. */
function routed(...pairs) {
  const columns = [];
  const ends = [new Map(), new Map()];
  const itemAt = (end, column) => {
    if (!ends[end].has(column)) ends[end].set(column, { id: columns.push(column) - 1, above: [], below: [] });
    return ends[end].get(column);
  };
  const subsegments = pairs.map(([from, to]) => ({ upper: itemAt(0, from), lower: itemAt(1, to) }));
  for (const subsegment of subsegments) {
    subsegment.upper.below.push(subsegment);
    subsegment.lower.above.push(subsegment);
  }
  const { tracks, turns } = routeChannel(subsegments, columns, () => [], 40, spacing);
  return { tracks, turns: subsegments.map((subsegment) => turns.get(subsegment)?.map(({ track }) => track) ?? []) };
}

test('straight lines need no track', () => {
  expect(routed([2, 2], [9, 9])).toEqual({ tracks: 0, turns: [[], []] });
});

test('a fork is one bar on one track', () => {
  expect(routed([10, 2], [10, 10], [10, 18])).toEqual({ tracks: 1, turns: [[0], [0], [0]] });
});

test('runs that do not overlap share a track', () => {
  expect(routed([2, 6], [12, 20]).tracks).toBe(1);
});

test('runs that overlap are stacked so that they do not cross', () => {
  expect(routed([2, 12], [6, 20]).turns).toEqual([[1], [0]]);
  expect(routed([12, 2], [20, 6]).turns).toEqual([[0], [1]]);
});

test('of two lines that change places, one takes a dogleg', () => {
  const { tracks, turns } = routed([4, 14], [14, 4]);
  expect(tracks).toBe(3);
  expect(turns.map(({ length }) => length).sort()).toEqual([1, 2]);
});
