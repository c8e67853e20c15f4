// Two edges that meet at one box never need to cross: they can trade places from the crossing to the box. Swaps within
// one layer do not find that, because each only moves the crossing along.
import { SIDES, type Side } from './bundle.ts';
import { eachChannel, type LayeredGraph, type Pin, pinsOf, type Vertex } from './layers.ts';

/** Every pair of ports is tried, so a side with more than this is left as it is. */
const MOST_PORTS = 24;

function swap<Item>(list: Item[], a: Item, b: Item): void {
  const [first, second] = [list.indexOf(a), list.indexOf(b)];
  list[first] = b;
  list[second] = a;
}

/** By the id of a pin: its place along its side of a channel. */
function placesOf(graph: LayeredGraph): number[] {
  const places = graph.pins.map(() => 0);
  eachChannel(graph, (upper, lower) => {
    for (const pins of [pinsOf(upper, 'lower'), pinsOf(lower, 'upper')])
      for (const [at, { id }] of pins.entries()) places[id] = at;
  });
  return places;
}

/** Follows two ports toward `side`, and gives the pairs of pins that they pass before they cross; or nothing. */
function pinsBeforeCrossing(left: Pin, right: Pin, side: Side, places: readonly number[]): [Pin, Pin][] | undefined {
  const passed: [Pin, Pin][] = [];
  let [a, b]: (Pin | undefined)[] = [left, right];
  while (a?.links.length === 1 && b?.links.length === 1) {
    passed.push([a, b]);
    const [nextA, nextB]: (Pin | undefined)[] = [a.links[0]?.[side], b.links[0]?.[side]];
    if (!nextA || !nextB) break;
    if ((places[nextA.id] ?? 0) > (places[nextB.id] ?? 0)) return passed;
    const runsOn = ({ vertex, links }: Pin): boolean => vertex.kind !== 'box' && links.length === 1;
    if (!runsOn(nextA) || !runsOn(nextB) || nextA.vertex.layer !== nextB.vertex.layer) break;
    passed.push([nextA, nextB]);
    [a, b] = [nextA.vertex[side][0], nextB.vertex[side][0]];
  }
  return undefined;
}

function uncrossAt(box: Vertex, side: Side, places: number[]): void {
  const ports = box[side];
  for (let second = 1; second < ports.length; second++) {
    for (let first = 0; first < second; first++) {
      const [left, right] = [ports[first], ports[second]];
      const passed = left && right && pinsBeforeCrossing(left, right, side, places);
      if (!passed) continue;
      swap(ports, left, right);
      for (const [at, [a, b]] of passed.entries()) {
        [places[a.id], places[b.id]] = [places[b.id] ?? 0, places[a.id] ?? 0];
        // After the ports, each vertex is passed by two pins.
        if (at % 2 === 1) swap(a.vertex.layer.vertices, a.vertex, b.vertex);
      }
    }
  }
}

/** Reorders the graph's layers and ports in place. */
export function uncross(graph: LayeredGraph): void {
  const places = placesOf(graph);
  for (const vertex of graph.vertices) {
    for (const side of SIDES) if (vertex[side].length <= MOST_PORTS) uncrossAt(vertex, side, places);
  }
}
