// Places everything across the flow. A linear programme can only make edges short, while the eye wants them straight or
// else does not care; so it is solved again with the links that must bend anyway nearly let go.
import type { Side } from './bundle.ts';
import type { Extents } from './extents.ts';
import type { LayeredGraph, Link, Pin } from './layers.ts';
import { COST, type Placement, Programme, type TitleSlots } from './programme.ts';
import { chooseTitleSlots } from './titles.ts';

/** Each edge bends, if it must, at its hinge: by the end that has more edges. Its other links hold on harder. */
function linkWeights({ links, paths }: LayeredGraph): number[] {
  const weights = links.map(() => 2 * COST.link);
  const fan = ({ vertex }: Pin, side: Side): number => vertex[side].reduce((sum, pin) => sum + pin.links.length, 0);
  for (const { route, links: chain } of paths) {
    const [first] = chain;
    const last = chain.at(-1);
    if (!first || !last) continue;
    const out = fan(first.upper, 'lower');
    const into = fan(last.lower, 'upper');
    const share = route.reversed || route.edge.style === 'dotted' ? 0.5 : 1;
    weights[last.id] = COST.link * share + (into === 1 ? 12 : -4);
    weights[first.id] = COST.link * share + (out > 1 ? 0 : into > 1 && first === last ? -4 : 8);
  }
  for (const { id, upper, lower, routes } of links) {
    if (upper.links.length === 1 && lower.links.length === 1) continue;
    // A branch bends where it meets its trunk. The trunk itself runs on, unless it must leave a box to do so.
    const isTrunk = routes.length > 1 && upper.vertex.kind !== 'box' && lower.vertex.kind !== 'box';
    weights[id] = isTrunk ? 4 * COST.link : Math.min(weights[id] ?? 0, COST.link - (upper.links.length > 1 ? 0 : 4));
  }
  return weights;
}

export function place(graph: LayeredGraph, extents: Extents, room: number): Placement {
  const solve = (weights: readonly number[], slots: TitleSlots): Placement =>
    new Programme(graph, extents, slots).solve(graph, room, weights);
  const bend = ({ pins }: Placement, { upper, lower }: Link): number =>
    Math.abs((pins[upper.id] ?? 0) - (pins[lower.id] ?? 0));
  const weights = linkWeights(graph);
  const first = solve(weights, new Map());
  const slots = chooseTitleSlots(graph, first, extents);
  if (slots.size === 0 && graph.links.every((link) => bend(first, link) === 0)) return first;
  const relaxed = graph.links.map((link) => (bend(first, link) > 0 ? COST.bentLink : (weights[link.id] ?? 0)));
  const second = solve(relaxed, slots);
  // A jog too small to read as a turn is worth some effort to straighten.
  const jogs = graph.links.filter((link) => bend(second, link) > 0 && bend(second, link) <= extents.spacing.portPitch);
  if (jogs.length === 0) return second;
  for (const { id } of jogs) relaxed[id] = COST.link - (id % 2);
  return solve(relaxed, slots);
}
