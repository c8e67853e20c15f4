import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layOut } from '../../../../render/mermaid/layout/index.ts';
import { PixelMeasures } from '../../../../render/mermaid/paint/svg/graph/measures.ts';
import { resolveOptions } from '../../../../render/mermaid/paint/svg/options.ts';
import { Sheet } from '../../../../render/mermaid/paint/svg/sheet.ts';
import { CellMeasures } from '../../../../render/mermaid/paint/text/measures.ts';
import { parseDiagram } from '../../../../render/mermaid/pipeline/parse.ts';
import { screenOf } from '../../../../render/text/screen.ts';
import { flowcharts } from './flowcharts.ts';

const inCells = (graph) => new CellMeasures(graph, screenOf(Number.POSITIVE_INFINITY), {});
const inPixels = () => new PixelMeasures(new Sheet(resolveOptions({})));

function sceneOf(source, measuresOf = inCells) {
  const graph = parseDiagram(source).model;
  return layOut(graph, measuresOf(graph)).scene;
}

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const holds = (a, b) => a.x <= b.x && a.y <= b.y && a.x + a.width >= b.x + b.width && a.y + a.height >= b.y + b.height;
const rectOf = (scene, id) => scene.nodes.find(({ node }) => node.id === id).rect;
const middleOf = (scene, id) => rectOf(scene, id).x + (rectOf(scene, id).width >> 1);

describe.each([
  ['cells', inCells],
  ['pixels', inPixels],
])('in %s', (_, measuresOf) => {
  const always = (holdsFor) =>
    fc.assert(
      fc.property(flowcharts, (source) => holdsFor(sceneOf(source, measuresOf))),
      { seed: 7, numRuns: 120 },
    );

  test('no box, label or title covers another, and all lie in the picture', () => {
    always((scene) => {
      const rects = [
        ...scene.nodes,
        ...scene.edges.flatMap(({ label }) => label ?? []),
        ...scene.frames.map(({ title }) => title),
      ].map(({ rect }) => rect);
      expect(rects.filter((a, at) => rects.slice(at + 1).some((b) => overlap(a, b)))).toEqual([]);
      expect(rects.filter((rect) => !holds({ x: 0, y: 0, ...scene }, rect))).toEqual([]);
    });
  });

  test('a frame holds its own members and touches no others', () => {
    always(({ nodes, frames }) => {
      const things = [
        ...nodes.map(({ node, rect }) => ({ ...node, rect })),
        ...frames.map(({ group, rect }) => ({ ...group, rect })),
      ];
      const isWithin = (thing, id) =>
        thing !== undefined &&
        (thing.parent === id ||
          isWithin(
            things.find((one) => one.id === thing.parent),
            id,
          ));
      for (const frame of things.slice(nodes.length)) {
        for (const thing of things.filter((one) => one !== frame && !isWithin(frame, one.id))) {
          expect(isWithin(thing, frame.id) ? holds(frame.rect, thing.rect) : !overlap(frame.rect, thing.rect)).toBe(
            true,
          );
        }
      }
    });
  });

  test('edges turn at right angles and pass through no box', () => {
    always(({ nodes, edges }) => {
      const insides = nodes.map(({ rect }) => ({
        x: rect.x + 0.5,
        y: rect.y + 0.5,
        width: rect.width - 2,
        height: rect.height - 2,
      }));
      for (const { points } of edges) {
        for (const [at, to] of points.slice(1).entries()) {
          const from = points[at];
          const run = {
            x: Math.min(from.x, to.x),
            y: Math.min(from.y, to.y),
            width: Math.abs(from.x - to.x),
            height: Math.abs(from.y - to.y),
          };
          expect([run.width, run.height].filter((length) => length === 0)).toHaveLength(1);
          expect(insides.filter((inside) => overlap(inside, run))).toEqual([]);
        }
      }
    });
  });

  test('the same source always gives the same scene', () => {
    const [source] = fc.sample(flowcharts, { seed: 9, numRuns: 40 }).sort((a, b) => b.length - a.length);
    expect(sceneOf(source, measuresOf)).toEqual(sceneOf(source, measuresOf));
  });
});

test('a chain is straight', () => {
  const scene = sceneOf('graph TD; a --> much_longer --> c --> middling');
  expect(scene.edges.map(({ points }) => points.length)).toEqual([2, 2, 2]);
  expect(new Set(['a', 'much_longer', 'c', 'middling'].map((id) => middleOf(scene, id))).size).toBe(1);
});

test('a parent is centred on its children, which keep their source order', () => {
  const scene = sceneOf('graph TD; top --> w & x & y & z');
  const middles = ['w', 'x', 'y', 'z'].map((id) => middleOf(scene, id));
  expect(middles).toEqual(middles.toSorted((a, b) => a - b));
  expect(middleOf(scene, 'top')).toBe((middles[0] + middles[3]) / 2);
});

test('siblings change places to save a crossing', () => {
  const scene = sceneOf('graph TD; a; b; x; y; a --> y; b --> x');
  expect(middleOf(scene, 'a') < middleOf(scene, 'b')).toBe(middleOf(scene, 'y') < middleOf(scene, 'x'));
});

test('the edge that closes a cycle is the one that goes back', () => {
  const scene = sceneOf('graph TD; a --> b --> c --> a');
  expect(scene.edges.map(({ points }) => points.at(-1).y > points[0].y)).toEqual([true, true, false]);
});

test('a longer link spans more ranks, and an invisible one still ranks', () => {
  const scene = sceneOf('graph TD; a --> b --> c; a ---> d; c ~~~ e');
  expect(rectOf(scene, 'd').y).toBe(rectOf(scene, 'c').y);
  expect(rectOf(scene, 'e').y).toBeGreaterThan(rectOf(scene, 'c').y);
});

test('a subgraph keeps its own direction only while no edge crosses its frame', () => {
  const source = 'graph TD\nsubgraph g\ndirection LR\na --> b\nend\n';
  const closed = sceneOf(`${source}x --> g`);
  const open = sceneOf(`${source}x --> a`);
  expect(rectOf(closed, 'a').y).toBe(rectOf(closed, 'b').y);
  expect(rectOf(open, 'a').y).toBeLessThan(rectOf(open, 'b').y);
});

test('an edge to a frame meets its middle, however wide the frame has grown', () => {
  const source = `graph TD
    start --> narrow & finish
    subgraph narrow
      a
    end
    subgraph wide
      b[A label that makes this frame a good deal wider]
    end
    narrow --> wide --> finish`;
  const { frames, edges } = sceneOf(source);
  const { x, width } = frames.find(({ group }) => group.id === 'narrow').rect;
  expect(width).toBeGreaterThan(40);
  expect(Math.abs(edges[0].points.at(-1).x - (x + width / 2))).toBeLessThanOrEqual(1);
});

test('a chain stays centred beside the edge that loops back', () => {
  const source =
    'graph TD; mix --> knead[Knead the dough] --> rest[Let it rest a while] --> taste{Ready?} -->|no| knead';
  const scene = sceneOf(source, inPixels);
  const middles = ['mix', 'knead', 'rest'].map((id) => middleOf(scene, id));
  expect(Math.max(...middles) - Math.min(...middles)).toBeLessThanOrEqual(1);
});
