import type { Point, Rect } from '../../text/canvas.ts';
import type { GraphEdge, GraphGroup, GraphNode } from '../graph/model.ts';
import type { Size } from './measures.ts';

/** The room given to a text, and the wrap that it was measured with. */
export interface Placed {
  readonly rect: Rect;
  readonly wrap: number;
}

export interface SceneNode extends Placed {
  readonly node: GraphNode;
  readonly sideways: boolean;
}

export interface SceneFrame {
  readonly group: GraphGroup;
  readonly rect: Rect;
  readonly title: Placed;
}

export interface SceneLabel extends Placed {
  /** Whether it interrupts a line that runs across the page or down it, or stands to the left or right of its line. */
  readonly place: 'across' | 'down' | 'left' | 'right';
}

export interface SceneEdge {
  readonly edge: GraphEdge;
  /** From the source's border to the target's, turning at right angles. */
  readonly points: readonly Point[];
  readonly label: SceneLabel | undefined;
}

/** A finished layout, for either painter. Outer frames come before inner ones. */
export interface Scene extends Size {
  readonly nodes: readonly SceneNode[];
  readonly frames: readonly SceneFrame[];
  readonly edges: readonly SceneEdge[];
}

export interface Transform {
  point(point: Point): Point;
  rect(rect: Rect): Rect;
}

export function transformScene(scene: Scene, { point, rect }: Transform): Scene {
  const placed = (one: Placed): Placed => ({ rect: rect(one.rect), wrap: one.wrap });
  return {
    width: scene.width,
    height: scene.height,
    nodes: scene.nodes.map(({ node, rect: own, wrap, sideways }) => ({ node, rect: rect(own), wrap, sideways })),
    frames: scene.frames.map((frame) => ({ group: frame.group, rect: rect(frame.rect), title: placed(frame.title) })),
    edges: scene.edges.map(({ edge, points, label }) => ({
      edge,
      points: points.map(point),
      label: label && { rect: rect(label.rect), wrap: label.wrap, place: label.place },
    })),
  };
}

export function shiftScene(scene: Scene, by: Point): Scene {
  return transformScene(scene, {
    point: ({ x, y }) => ({ x: x + by.x, y: y + by.y }),
    rect: ({ x, y, width, height }) => ({ x: x + by.x, y: y + by.y, width, height }),
  });
}

export function mergeScenes({ width, height, nodes, frames, edges }: Scene, inset: Scene): Scene {
  return {
    width,
    height,
    nodes: nodes.concat(inset.nodes),
    frames: frames.concat(inset.frames),
    edges: edges.concat(inset.edges),
  };
}

/** Drops the points at which a line does not turn. */
export function turningPoints(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [a, b] = [kept.at(-2), kept.at(-1)];
    if (a && b && ((a.x === b.x && b.x === point.x) || (a.y === b.y && b.y === point.y))) kept.pop();
    if (kept.at(-1)?.x !== point.x || kept.at(-1)?.y !== point.y) kept.push(point);
  }
  return kept;
}
