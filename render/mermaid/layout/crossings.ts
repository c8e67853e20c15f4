// Counts the crossings of an ordered graph with the accumulator tree of Barth, Jünger and Mutzel.
import { eachChannel, type LayeredGraph, type Link, pinsOf } from './layers.ts';

/** Two links that cross count as the product of their weights. */
export function countCrossings(graph: LayeredGraph, weightOf: (link: Link) => number): number {
  const slots = new Array<number>(graph.pins.length).fill(0);
  let crossings = 0;
  eachChannel(graph, (upper, lower) => {
    const ends = pinsOf(lower, 'upper');
    const starts = ends.length < 2 ? ends : pinsOf(upper, 'lower');
    if (starts.length < 2) return;
    // Slots count down, so that a prefix sum of the tree is the weight of the links that end further right.
    for (let at = 0; at < ends.length; at++) slots[ends[at]?.id ?? 0] = ends.length - at;
    const tree = new Array<number>(ends.length + 1).fill(0);
    for (const { links } of starts) {
      for (const link of links) {
        const weight = weightOf(link);
        for (let at = (slots[link.lower.id] ?? 0) - 1; at > 0; at -= at & -at) crossings += (tree[at] ?? 0) * weight;
      }
      for (const link of links) {
        const weight = weightOf(link);
        for (let at = slots[link.lower.id] ?? 1; at <= ends.length; at += at & -at) tree[at] = (tree[at] ?? 0) + weight;
      }
    }
  });
  return crossings;
}
