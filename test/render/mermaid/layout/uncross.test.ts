import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countCrossings } from '../../../../render/mermaid/layout/crossings.ts';
import { uncross } from '../../../../render/mermaid/layout/uncross.ts';

/** Lines from the ports of one box to boxes of their own. `orders` gives their order in each layer after the first. */
function fan(orders) {
  const [vertices, pins, links] = [[], [], []];
  const add = (list, item) => list[list.push({ id: list.length, ...item }) - 1];
  const vertexIn = (layer, kind) => add(vertices, { kind, layer, upper: [], lower: [] });
  const pinOn = (vertex, side) => vertex[side][vertex[side].push(add(pins, { vertex, links: [] })) - 1];
  const layers = [{ vertices: [] }, ...orders.map(() => ({ vertices: [] }))];
  const source = vertexIn(layers[0], 'box');
  layers[0].vertices.push(source);
  for (const line of orders[0].keys()) {
    let above = source;
    for (const [at, order] of orders.entries()) {
      const vertex = vertexIn(layers[at + 1], at === orders.length - 1 ? 'box' : 'line');
      layers[at + 1].vertices[order.indexOf(line)] = vertex;
      const link = add(links, { upper: pinOn(above, 'lower'), lower: pinOn(vertex, 'upper') });
      link.upper.links.push(link);
      link.lower.links.push(link);
      above = vertex;
    }
  }
  return { scopes: [{ layers }], vertices, pins, links };
}

const crossingsOf = (graph) => countCrossings(graph, () => 1);

test('two edges from one box that cross far from it trade places', () => {
  const graph = fan([
    [0, 1],
    [0, 1],
    [1, 0],
    [1, 0],
  ]);
  expect(crossingsOf(graph)).toBe(1);
  uncross(graph);
  expect(crossingsOf(graph)).toBe(0);
});

test('whatever the order, some crossing goes and no vertex is lost', () => {
  const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
  const property = fc.property(fc.array(order, { minLength: 1, maxLength: 5 }), (orders) => {
    const graph = fan(orders);
    const before = crossingsOf(graph);
    uncross(graph);
    expect(crossingsOf(graph)).toBeLessThan(Math.max(1, before));
    expect(new Set(graph.scopes[0].layers.flatMap(({ vertices }) => vertices)).size).toBe(graph.vertices.length);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});
