// States what every placement must keep: items in order and apart, and ports on their boxes.
import type { FlowMeasures } from '../flow-measures.ts';
import { type Apart, Constraints } from './constraints.ts';
import type { Item, Levels } from './levels.ts';
import type { Sizes } from './sizes.ts';

/** The places are the ids of the items, and then the two sides of the picture. */
export interface Separation {
  readonly system: Constraints;
  readonly left: number;
  readonly right: number;
}

/** How far before and after the middle of their box the ports of one side may lie. Nothing for those of a frame. */
export function portRange(
  face: readonly Item[],
  { itemOf }: Levels,
  sizes: Sizes,
  measures: FlowMeasures,
): { box: Item; least: number; most: number } | undefined {
  const last = face.at(-1);
  const member = last?.vertex?.member;
  const box = last?.vertex && itemOf[last.vertex.id];
  if (!last || !member || !box) return undefined;
  if (face.length === 1 && measures.isPointed(member)) return { box, least: 0, most: 0 };
  const across = sizes.across[box.id] ?? 0;
  const { inset } = measures.box(member, sizes.wraps[member.id] ?? 0);
  const most = across - sizes.middle(across) - Math.max(sizes.roomOf(last), measures.spacing.stroke + inset);
  return { box, least: inset - sizes.middle(across), most };
}

/** The least distances that keep one level's items apart, and within the picture. */
export function distancesIn(index: number, graph: Levels, sizes: Sizes, measures: FlowMeasures): Apart[] {
  const gaps = sizes.levels[index]?.gaps ?? [];
  const distances: Apart[] = [];
  let [from, reach] = [graph.items.length, 0];
  for (const [at, { id, kind, vertex }] of graph.levels[index]?.items.entries() ?? []) {
    distances.push([from, id, reach + (sizes.before[id] ?? 0)]);
    const margin = kind === 'right' && vertex ? measures.loopMargin(vertex.cluster, 0) : 0;
    const loops = margin && margin + measures.spacing.laneGap;
    [from, reach] = [id, (sizes.after[id] ?? 0) + loops + (gaps[at] ?? 0)];
  }
  distances.push([from, graph.items.length + 1, reach]);
  return distances;
}

export function separate(graph: Levels, sizes: Sizes, measures: FlowMeasures): Separation {
  const [left, right] = [graph.items.length, graph.items.length + 1];
  const system = new Constraints(graph.items.length + 2);
  system.apart(left, right, 0);
  for (const face of graph.faces) {
    const range = portRange(face, graph, sizes, measures);
    if (!range) continue;
    let [from, gap] = [range.box.id, range.least];
    for (const [at, { id }] of face.entries()) {
      system.apart(from, id, gap);
      [from, gap] = [id, sizes.pitchAfter(face, at)];
    }
    system.apart(from, range.box.id, -range.most);
  }
  for (const index of graph.levels.keys())
    for (const [from, to, gap] of distancesIn(index, graph, sizes, measures)) system.apart(from, to, gap);
  return { system, left, right };
}
