// Boxes that stand one under another on a straight line look best equally wide.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Member } from '../nest/hierarchy.ts';
import { spanOf } from '../rank/layering.ts';
import type { Spine } from '../rank/spine.ts';
import type { Constraints } from './constraints.ts';
import type { Levels } from './levels.ts';
import { distancesIn } from './separate.ts';
import type { Sizes } from './sizes.ts';

/** Boxes of like shape, from the top down. */
export type Chain = readonly Member[];

/** A box that is wider than so many times the median of its chain would leave the others half blank, and is left out. */
const OUTLIER = 1.75;

/** For each box on a straight line, the next: along a main edge, or along edges that all join the same two boxes. */
function successorsOf({ paths, layering }: Levels, spine: Spine): Map<Member, Member> {
  const next = new Map<Member, Member>();
  for (const { edge, upper, lower } of paths) {
    if (spanOf(layering, edge) !== 1 || edge.isReturn) continue;
    const leaves = spine(edge, 'upper') === 'main' || upper.lower.every((other) => other.lower === lower);
    const arrives = spine(edge, 'lower') === 'main' || lower.upper.every((other) => other.upper === upper);
    if (leaves && arrives && !next.has(edge.upper.member)) next.set(edge.upper.member, edge.lower.member);
  }
  return next;
}

function byShape(boxes: readonly Member[], { layering }: Levels, measures: FlowMeasures): Chain[] {
  const alike = new Map<string, Member[]>();
  for (const box of boxes) {
    // A diamond without points is drawn as a rectangle with marked corners.
    const shape = box.node?.shape === 'diamond' ? 'rectangle' : box.node?.shape;
    const isFixed = shape === 'fork' || measures.isPointed(box) || layering.columns.some((one) => one.includes(box));
    if (shape && !isFixed && !alike.get(shape)?.push(box)) alike.set(shape, [box]);
  }
  return [...alike.values()].filter(({ length }) => length > 1);
}

/** The boxes of each straight line, and those that stand beside them on either hand. */
export function findChains(graph: Levels, spine: Spine, measures: FlowMeasures): Chain[] {
  const next = successorsOf(graph, spine);
  const followers = new Set(next.values());
  const chains: Chain[] = [];
  for (const first of next.keys()) {
    if (followers.has(first)) continue;
    const line: Member[] = [];
    for (let box: Member | undefined = first; box; box = next.get(box)) line.push(box);
    chains.push(...byShape(line, graph, measures));
    for (const side of graph.attachments.length > 1 ? [-1, 1] : []) {
      const beside = graph.attachments.filter(
        ({ host, hand }) => hand === side && line.includes(host.member as Member),
      );
      chains.push(
        ...byShape(
          beside.map(({ vertex }) => vertex.member as Member),
          graph,
          measures,
        ),
      );
    }
  }
  return chains;
}

function evenWidthOf(chain: Chain, sizes: Sizes, measures: FlowMeasures): number {
  const widths = chain.map((box) => measures.box(box, sizes.wraps[box.id] ?? 0).across).sort((a, b) => a - b);
  const median = widths[widths.length >> 1] ?? 0;
  return widths.findLast((width) => width <= OUTLIER * median) ?? 0;
}

/** Before placing: gives the boxes of each chain one width. */
export function stretchChains(chains: readonly Chain[], sizes: Sizes, measures: FlowMeasures): void {
  for (const chain of chains) {
    const even = evenWidthOf(chain, sizes, measures);
    for (const box of chain) sizes.stretch(box, even);
  }
}

/** Once lines are straight: gives the boxes of each chain one width as far as there is room, and one axis. */
export function evenChains(
  chains: readonly Chain[],
  graph: Levels,
  sizes: Sizes,
  system: Constraints,
  measures: FlowMeasures,
): void {
  for (const chain of chains) {
    const even = evenWidthOf(chain, sizes, measures);
    for (const box of chain) {
      if (sizes.widthOf(box) < even) {
        sizes.stretch(box, even);
        if (!system.widen(distancesIn(graph.boxes[box.id]?.level ?? 0, graph, sizes, measures))) sizes.stretch(box, 0);
      }
      sizes.fill(box);
    }
    const [first = 0, ...rest] = chain.map(({ id }) => graph.boxes[id]?.item.id ?? 0);
    for (const id of rest) system.align(first, id, 0);
  }
}
