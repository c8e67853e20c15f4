// A box is made taller for each further line at its left or right. Once such a line has moved away, it can shrink again.
import type { Point } from '../../../text/canvas.ts';
import type { Scene, SceneEdge, SceneNode } from '../scene.ts';
import { sideOf } from './board.ts';
import { ENDS } from './nets.ts';
import type { Rules } from './rules.ts';

/** The rows at which lines meet the left and right of a box. */
function sidePortsOf({ node }: SceneNode, edges: readonly SceneEdge[]): number[] {
  return edges.flatMap((placed) =>
    ENDS.flatMap((end) => {
      const side = placed.edge[end].id === node.id ? sideOf(placed, end) : undefined;
      return side?.axis === 'x' ? side.at : [];
    }),
  );
}

/** How much boxes of one top and height can all lose at the top, and at the bottom. */
function spareOf(
  row: readonly SceneNode[],
  edges: readonly SceneEdge[],
  { measures, spacing }: Rules,
): [number, number] {
  let [spare, above, below] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (const box of row) {
    const { y, height } = box.rect;
    const { height: own, inset, lid = 0 } = measures.node(box.node, box.wrap, true);
    spare = Math.min(spare, height - own);
    for (const port of sidePortsOf(box, edges)) {
      above = Math.min(above, port - y - lid - inset);
      below = Math.min(below, y + height - spacing.stroke - inset - port);
    }
  }
  const atBottom = Math.max(0, Math.min(spare, below));
  return [Math.max(0, Math.min(spare - atBottom, above)), atBottom];
}

/** For a graph that flows down or up. `before` is the scene as it was before any line moved. */
export function shrinkBoxes(before: Scene, scene: Scene, rules: Rules): Scene {
  const moved = before.edges.filter((edge, at) => edge !== scene.edges[at]);
  const cuts = new Map<string, [top: number, bottom: number]>();
  for (const box of scene.nodes) {
    if (cuts.has(box.node.id) || box.node.shape === 'fork' || sidePortsOf(box, moved).length === 0) continue;
    const row = scene.nodes.filter(({ rect }) => rect.y === box.rect.y && rect.height === box.rect.height);
    const spare = spareOf(row, scene.edges, rules);
    for (const { node } of spare[0] + spare[1] > 0 ? row : []) cuts.set(node.id, spare);
  }
  if (cuts.size === 0) return scene;
  const nodes = scene.nodes.map((box) => {
    const [top = 0, bottom = 0] = cuts.get(box.node.id) ?? [];
    return { ...box, rect: { ...box.rect, y: box.rect.y + top, height: box.rect.height - top - bottom } };
  });
  const edges = scene.edges.map((placed) => {
    const points = placed.points.slice();
    for (const end of ENDS) {
      const [top = 0, bottom = 0] = cuts.get(placed.edge[end].id) ?? [];
      const at = end === 'source' ? 0 : points.length - 1;
      const { axis, sign } = sideOf(placed, end);
      const { x, y } = points[at] as Point;
      if (axis === 'y') points[at] = { x, y: y + (sign > 0 ? -bottom : top) };
    }
    return { ...placed, points };
  });
  return { ...scene, nodes, edges };
}
