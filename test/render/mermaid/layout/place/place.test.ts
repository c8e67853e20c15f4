import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Constraints } from '../../../../../render/mermaid/layout/place/constraints.ts';
import { laidOut } from '../stages.ts';

describe('constraints', () => {
  function threeInARow() {
    const system = new Constraints(3);
    system.apart(0, 1, 4);
    system.apart(1, 2, 5);
    system.apart(2, 0, -12);
    expect(system.solve()).toBe(true);
    return system;
  }

  test('a distance can be had only within its bounds', () => {
    expect([0, 5, 99].map((gap) => threeInARow().nearest(0, 1, gap))).toEqual([4, 5, 7]);
  });

  test('an alignment that was kept binds those after it', () => {
    const system = threeInARow();
    expect(system.align(0, 1, 7)).toBe(true);
    expect(system.align(1, 2, 6)).toBe(false);
    expect(system.at(2) - system.at(0)).toBe(12);
  });

  test('constraints that contradict each other have no solution', () => {
    const system = new Constraints(2);
    system.apart(0, 1, 3);
    system.apart(1, 0, -2);
    expect(system.solve()).toBe(false);
  });

  test('no series of ties breaks a least distance', () => {
    const triples = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.integer({ min: -9, max: 9 })));
    const property = fc.property(triples, triples, (wanted, ties) => {
      const system = new Constraints(8);
      const distances = wanted.filter(([from, to]) => from < to);
      for (const distance of distances) system.apart(...distance);
      system.solve();
      for (const tie of ties) system.attract(...tie);
      expect(distances.filter(([from, to, gap]) => system.at(to) - system.at(from) < gap)).toEqual([]);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

describe('frames', () => {
  const STACKED = `graph TD
    subgraph g[Kitchen]
      a[Chop]
    end
    subgraph h[Hall]
      b[Serve everyone at the long table]
    end
    a --> b`;

  test('that are stacked have one left side and one width, with the chain down their middle', () => {
    const { rect, middle } = laidOut(STACKED);
    expect(rect('g')).toMatchObject({ x: rect('h').x, width: rect('h').width });
    expect(middle('a')).toBe(middle('g'));
  });

  test('are equally wide even where an edge passes one of them', () => {
    const { rect } = laidOut(`graph TD
      subgraph g[Top]
        a[The first of two wide boxes] & x[Aside]
      end
      subgraph h[Middle]
        b[A box as wide as the first one]
      end
      subgraph k[Bottom]
        c[The first of two wide boxes] & y[Aside]
      end
      a --> b --> c
      x --> y`);
    expect(rect('h')).toMatchObject({ x: rect('g').x, width: rect('g').width });
    expect(rect('k')).toMatchObject({ x: rect('g').x, width: rect('g').width });
  });

  test('hug their widest box', () => {
    const { rect } = laidOut(STACKED);
    expect(rect('h').width).toBe(rect('b').width + 4);
  });

  test('keep their title at the left, before any line that enters', () => {
    const { scene, points } = laidOut(STACKED.replace('Hall', 'The dining hall on the first floor'));
    const { rect, title } = scene.frames[1];
    expect(title.rect).toMatchObject({ x: rect.x + 2, height: 1 });
    expect(points('a>b')).toHaveLength(2);
    expect(points('a>b')[0].x).toBeGreaterThan(title.rect.x + title.rect.width);
  });
});

test('only the row that is too wide is wrapped', () => {
  const { rect } = laidOut(
    'graph TD; r[Sort the morning post] --> a[Letters for the town] & b[Parcels for the farms]',
    40,
  );
  expect(['r', 'a', 'b'].map((id) => rect(id).height)).toEqual([3, 4, 4]);
});

test('a label stands beside its line, with open space on its other side', () => {
  const { scene } = laidOut('graph TD; a -->|left| b; a -->|right| c');
  expect(scene.edges.map(({ label }) => label.place)).toEqual(['left', 'right']);
});

test('a junction stays a point beside a taller box', () => {
  const { rect } = laidOut(
    'architecture-beta\nservice a(disk)[Disk]\njunction j\nservice b(server)[Rack]\na:R -- L:j\nb:B -- T:j',
  );
  expect(rect('j')).toMatchObject({ width: 1, height: 1 });
});
