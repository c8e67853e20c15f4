// Finds each frame's title a stretch of its border that no edge passes through.
import type { Side } from './bundle.ts';
import type { Extents } from './extents.ts';
import type { Layered, LayeredGraph, Vertex } from './layers.ts';
import type { Placement } from './placement.ts';
import type { TitleSlots } from './programme.ts';

/** An edge that ends on a frame from outside, in a head, leaves the border itself free. */
function stopsShort(vertex: Vertex, side: Side): boolean {
  const inward = side === 'upper' ? 'lower' : 'upper';
  return vertex[inward].length === 0 && vertex[side][0]?.links[0]?.routes[0]?.[inward].end.head !== 'none';
}

/** The stretches of a frame's titled border that no edge passes through. */
export function titleGaps(
  vertex: Vertex,
  { left, right }: Placement,
  extents: Extents,
): { start: number; room: number }[] {
  const { titleSide } = extents;
  if (!vertex.inner || titleSide === 'beside') return [];
  const { framePad, laneGap } = extents.spacing;
  const gaps: { start: number; room: number }[] = [];
  let start = (left[vertex.id] ?? 0) + framePad.across;
  const { vertices } = vertex.inner.border[titleSide];
  for (const { id } of vertices.every((one) => stopsShort(one, titleSide)) ? [] : vertices) {
    gaps.push({ start, room: (left[id] ?? 0) - laneGap - start });
    start = (right[id] ?? 0) + laneGap;
  }
  return [...gaps, { start, room: (right[vertex.id] ?? 0) - framePad.across - start }];
}

/** Each title takes the first gap that holds it, or else the one that lacks least. */
export function chooseTitleSlots({ vertices }: LayeredGraph, placement: Placement, extents: Extents): TitleSlots {
  const slots = new Map<Layered, number>();
  for (const vertex of vertices) {
    if (!vertex.inner) continue;
    const gaps = titleGaps(vertex, placement, extents);
    const wanted = extents.title(vertex.inner.scope, vertex.inner.plan.titleWrap).across;
    if (gaps.length < 2 || wanted === 0) continue;
    const lacks = gaps.map(({ room }, at) => Math.max(0, wanted - room - (at === 0 ? 3 * extents.spacing.laneGap : 0)));
    slots.set(vertex.inner, lacks.indexOf(lacks.reduce((a, b) => Math.min(a, b))));
  }
  return slots;
}
