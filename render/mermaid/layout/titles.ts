// Finds each frame's title a stretch of its border that no edge passes through.
import type { Extents } from './extents.ts';
import type { Layered, LayeredGraph, Vertex } from './layers.ts';
import type { Placement, TitleSlots } from './programme.ts';

/** The stretches of a frame's titled border that no edge passes through. */
export function titleGaps(
  vertex: Vertex,
  { left, right }: Placement,
  extents: Extents,
): { start: number; room: number }[] {
  if (!vertex.inner || extents.titleSide === 'beside') return [];
  const { framePad, laneGap } = extents.spacing;
  const gaps: { start: number; room: number }[] = [];
  let start = (left[vertex.id] ?? 0) + framePad.across;
  for (const { id } of vertex.inner.border[extents.titleSide].vertices) {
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
