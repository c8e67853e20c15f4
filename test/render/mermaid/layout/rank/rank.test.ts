import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findRails } from '../../../../../render/mermaid/layout/rank/bundles.ts';
import { evenFrames } from '../../../../../render/mermaid/layout/rank/even-frames.ts';
import { moveBesideHosts } from '../../../../../render/mermaid/layout/rank/neighbours.ts';
import { Programme } from '../../../../../render/mermaid/layout/rank/programme.ts';
import { rank } from '../../../../../render/mermaid/layout/rank/rank.ts';
import { findSpine } from '../../../../../render/mermaid/layout/rank/spine.ts';
import { nameOf, oriented, rowsOf } from '../stages.ts';

function ranked(source, options) {
  const start = oriented(`graph TD\n${source}`, options);
  const layering = rank(start.hierarchy, start.edges);
  return { ...start, layering, rows: rowsOf(start.hierarchy, layering), spine: findSpine(start.edges, layering) };
}

describe('orient', () => {
  const returnsOf = (source) =>
    ranked(source)
      .edges.filter(({ isReturn }) => isReturn)
      .map(({ model }) => nameOf(model));

  test.each([
    ['the edge that closes a cycle', 'a --> b --> c --> a', ['c>a']],
    ['the edge to the box that was declared first', 'a; b; c; b --> c; c --> a; a --> b', ['c>a']],
    ['the second edge of a pair', 'x --> a; b --> a; a --> b', ['a>b']],
    ['nothing in a flow that leaves a frame and comes back', 'subgraph g\na\nc\nend\na --> b --> c', []],
  ])('turns %s', (_, source, returns) => expect(returnsOf(source)).toEqual(returns));
});

describe('rank', () => {
  test('a box stands as near as it can to what it leads to', () => {
    expect(ranked('a --> b --> c --> d; x --> d').rows).toBe('a | b | c x | d');
  });

  test('frames that an edge joins follow each other, unless they are lanes', () => {
    const source = 'subgraph g\na --> b --> c\nend\nsubgraph h\nx --> y --> z\nend\nb --> y';
    expect(ranked(source).rows).toBe('a | b | c | x | y | z');
    expect(ranked(source, { lanes: true }).rows).toBe('a x | b y | c z');
  });

  test('the solver finds the least total length, as trying every ranking does', () => {
    const arcs = fc.array(fc.record({ a: fc.nat(3), b: fc.nat(3), weight: fc.integer({ min: 1, max: 5 }) }));
    const property = fc.property(arcs, (all) => {
      const edges = all.filter(({ a, b }) => a < b);
      const lengthOf = (ranks) =>
        edges.reduce((sum, { a, b, weight }) => sum + (ranks[b] > ranks[a] ? weight * (ranks[b] - ranks[a]) : 1e6), 0);
      const programme = new Programme();
      const variables = [0, 1, 2, 3].map(() => programme.variable());
      for (const { a, b, weight } of edges) {
        programme.apart(variables[a], variables[b], 1);
        programme.shorten(variables[a], variables[b], weight);
      }
      const values = programme.solve();
      const every = Array.from({ length: 256 }, (_, code) => [0, 2, 4, 6].map((shift) => (code >> shift) & 3));
      expect(lengthOf(variables.map((one) => values[one]))).toBe(Math.min(...every.map(lengthOf)));
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });
});

describe('the spine', () => {
  test.each([
    ['the branch that leads furthest is the main one', 'a --> x; a --> b --> c', { 'a>x': 'minor', 'a>b': 'main' }],
    ['equal branches are peers', 'a --> x & b', { 'a>x': 'peer', 'a>b': 'peer' }],
    ['a dotted edge is an aside', 'a -.-> x --> y --> z; a --> b --> c', { 'a>x': 'minor', 'a>b': 'main' }],
  ])('%s', (_, source, roles) => {
    const { spine, edge } = ranked(source);
    expect(Object.keys(roles).map((name) => spine(edge(name), 'upper'))).toEqual(Object.values(roles));
  });
});

describe('a box moves beside its host', () => {
  function moved(source, room = 80) {
    const { hierarchy, edges, layering, measures } = ranked(source);
    return rowsOf(hierarchy, moveBesideHosts(hierarchy, edges, layering, measures, room));
  }

  test.each([
    ['as the way out of a decision', 'a --> b --> c; a -->|no| x', 'a x | b | c'],
    ['as an outcome that rejoins the flow', 'a --> b --> c --> d; a -->|no| x --> d', 'a x | b | c | d'],
    ['as a side input', 'a --> b --> c; x --> c', 'a | b | c x'],
    ['as the partner in a pair', 'a --> b & c; a --> x --> a', 'a x | b c'],
    ['as the way out of a hub whose workers all return', 'a --> p & q & r --> a; a --> x', 'a x | p q r'],
    ['but not out of a fork of equals', 'a --> b & x', 'a | b x'],
  ])('%s', (_, source, rows) => expect(moved(source)).toBe(rows));

  test('but not where the row would be too wide', () => {
    expect(moved('a --> b --> c; a -->|no| x', 12)).toBe('a | b x | c');
  });
});

describe('rails', () => {
  function railsOf(source) {
    const { edges, layering, spine } = ranked(source);
    const rails = new Set(findRails(edges, layering, spine).values());
    return [...rails].map((rail) => rail.edges.map(({ model }) => nameOf(model)).join(' '));
  }

  test.each([
    ['returns to one box share one', 'a --> b --> c --> d; c --> a; d --> a', ['c>a d>a']],
    ['edges of different styles do not', 'a --> b --> c --> d; c --> a; d -.-> a', []],
    ['nor do two returns from one row', 'a --> b --> c & d; c --> a; d --> a', []],
  ])('%s', (_, source, rails) => expect(railsOf(source)).toEqual(rails));
});

test('a frame ends with the frame beside it, unless that would leave it half empty', () => {
  const lastRows = (second) => {
    const { hierarchy, edges, layering, member } = ranked(`subgraph g\na --> b --> c\nend\nsubgraph h\n${second}\nend`);
    return ['g', 'h'].map((id) => evenFrames(hierarchy, edges, layering).last(member(id)));
  };
  expect(lastRows('x --> y')).toEqual([2, 2]);
  expect(lastRows('x')).toEqual([2, 0]);
});
