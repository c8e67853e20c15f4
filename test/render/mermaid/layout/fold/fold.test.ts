import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fold } from '../../../../../render/mermaid/layout/fold/fold.ts';
import { flowcharts } from '../flowcharts.ts';
import { oriented, rowsOf } from '../stages.ts';

function folded(source, room, hangs = true) {
  const { hierarchy, edges, measures } = oriented(source, { interleave: false, flat: false });
  const layering = fold(hierarchy, edges, measures, { room, step: 0, hangs });
  const hung = [...layering.hung.keys()].map(({ node }) => node.id).join(' ');
  return { edges, layering, hung, rows: rowsOf(hierarchy, layering) };
}

const TREE = 'graph TD; r --> a & b; a --> a1 & a2 & a3; b --> b1 & b2 & b3';

test('ranks that fit stay as they are', () => {
  expect(folded(TREE, 80)).toMatchObject({ rows: 'r | a b | a1 a2 a3 b1 b2 b3', hung: '' });
});

test('children that a row cannot hold hang from their parents, side by side', () => {
  expect(folded(TREE, 36)).toMatchObject({ rows: 'r | a b | a1 b1 | a2 b2 | a3 b3', hung: 'a1 a2 a3 b1 b2 b3' });
});

test('with less room still, each subtree is finished before the next begins', () => {
  expect(folded(TREE, 16).rows).toBe('r | a | a1 | a2 | a3 | b | b1 | b2 | b3');
});

test('the child that carries the flow on comes last, and does not hang', () => {
  const source = 'graph TD; r --> on & x & y & z; on --> finish';
  expect(folded(source, 16)).toMatchObject({ rows: 'r | x | y | z | on | finish', hung: 'x y z' });
});

test('where nothing may hang, a rank is shared out evenly, and its strays are counted', () => {
  const { rows, layering } = folded('graph TD; r --> a & b & c & d', 24, false);
  expect(rows).toBe('r | a b | c d');
  expect(layering.strays).toBe(2);
});

test('boxes without edges form a grid', () => {
  const { rows, layering } = folded('graph TD\nsubgraph g\na; b; c; d; e; f\nend', 28);
  expect(rows).toBe('a b c | d e f');
  expect(layering.columns.map((column) => column.map(({ node }) => node.id).join(''))).toEqual(['ad', 'be', 'cf']);
});

test('frames that do not fit side by side are stacked', () => {
  const source = 'graph TD\nsubgraph g\na[Wide enough to matter]\nend\nsubgraph h\nb[Wide enough to matter]\nend';
  expect([80, 40].map((room) => folded(source, room).rows)).toEqual(['a b', 'a | b']);
});

test('at any room, the upper end of every edge stays above its lower end', () => {
  const property = fc.property(flowcharts, fc.nat(80), fc.boolean(), (source, room, hangs) => {
    const { edges, layering } = folded(source, room, hangs);
    for (const { upper, lower } of edges.filter((edge) => edge.upper.child && edge.lower.child))
      expect(layering.last(upper.member)).toBeLessThan(layering.first(lower.member));
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});
