import fc from 'fast-check';
import { expect, test } from 'vitest';
import { order } from '../../../../../render/mermaid/layout/order/order.ts';
import { subdivide } from '../../../../../render/mermaid/layout/order/subdivide.ts';
import { rank } from '../../../../../render/mermaid/layout/rank/rank.ts';
import { findSpine } from '../../../../../render/mermaid/layout/rank/spine.ts';
import { oriented } from '../stages.ts';

function ordered(source) {
  const { hierarchy, edges } = oriented(`graph TD\n${source}`);
  const layering = rank(hierarchy, edges);
  const spine = findSpine(edges, layering);
  const graph = subdivide(hierarchy, edges, layering, new Map(), spine);
  const { crossings } = order(graph, spine, 3);
  const signOf = ({ kind, member }) => member?.node?.id ?? { dummy: '|', left: '[', right: ']' }[kind];
  return { crossings, rows: graph.rows.map((row) => row.map(signOf).join(' ')) };
}

test('children keep their source order, and an edge that passes them takes the margin', () => {
  expect(ordered('a --> z; a --> b & c --> z').rows).toEqual(['a', 'b c |', 'z']);
});

test('the members of a frame stay together between its walls', () => {
  expect(ordered('r --> a & b & c\nsubgraph g\na\nc\nend').rows[1]).toMatch(/\[ a c \]/);
});

test('crossings that no order avoids are counted', () => {
  expect(ordered('a & b & c --> x & y & z').crossings).toBe(9);
});

test('a tree has no crossings, in whatever order its edges are written', () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 25 }), (picks) => {
    const edges = picks.map(([parent, turn], at) => ({ turn, line: `n${parent % (at + 1)} --> n${at + 1}` }));
    const lines = edges.sort((a, b) => a.turn - b.turn).map(({ line }) => line);
    expect(ordered(lines.join('\n')).crossings).toBe(0);
  });
  fc.assert(property, { seed: 2, numRuns: 60 });
});
