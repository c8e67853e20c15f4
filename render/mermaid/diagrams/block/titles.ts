import type { Rect } from '../../../text/canvas.ts';
import type { GraphEdge } from '../../graph/model.ts';
import type { Block } from './model.ts';
import { meets, type Routes, routeEdges, type Terrain } from './route.ts';

/** Where a frame's title would like to be, and how many steps to the right of that it may stand. */
export interface Title {
  readonly block: Block;
  readonly rect: Rect;
  readonly slack: number;
}

/**
 * Routes the edges first, and slides each title clear of them, so that a title bends no edge. Where one finds no room,
 * all stay at the left and the edges go round them.
 */
export function routeAmongTitles(
  edges: readonly GraphEdge[],
  titles: readonly Title[],
  terrain: Omit<Terrain, 'titles'>,
): Routes & { readonly titles: ReadonlyMap<Block, Rect> } {
  const routed = routeEdges(edges, { ...terrain, titles: [] });
  const stretches = routed.routes.flatMap(({ points, label }) => [
    ...points.slice(1).map((to, at) => [points[at] ?? to, to] as const),
    ...(label ? [[label, { x: label.x + label.width - 1, y: label.y + label.height - 1 }] as const] : []),
  ]);
  const slid = titles.flatMap(({ block, rect, slack }) => {
    const near = stretches.filter(([from, to]) => meets({ ...rect, width: rect.width + slack }, from, to));
    for (let x = rect.x; x <= rect.x + slack; x++)
      if (!near.some(([from, to]) => meets({ ...rect, x }, from, to))) return [[block, { ...rect, x }] as const];
    return [];
  });
  if (slid.length === titles.length) return { ...routed, titles: new Map(slid) };
  const fixed = new Map(titles.map(({ block, rect }) => [block, rect]));
  return { ...routeEdges(edges, { ...terrain, titles: [...fixed.values()] }), titles: fixed };
}
