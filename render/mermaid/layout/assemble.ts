// Reads the scene off the placed layers and turns it to face the way that the graph flows.
import type { Point, Rect } from '../../text/canvas.ts';
import type { Direction } from '../graph/model.ts';
import type { Extents } from './extents.ts';
import type { Layered, LayeredGraph, Path, Vertex } from './layers.ts';
import type { Member } from './nest.ts';
import type { Placement } from './placement.ts';
import {
  mergeScenes,
  type Placed,
  type Scene,
  type SceneEdge,
  type SceneFrame,
  type SceneNode,
  shiftScene,
  type Transform,
  transformScene,
} from './scene.ts';
import type { Stacking } from './stack.ts';
import { titleGaps } from './titles.ts';

interface Geometry extends Placement, Stacking {
  readonly extents: Extents;
}

function rectOf({ id }: Vertex, { left, right, top, bottom }: Geometry): Rect {
  const x = left[id] ?? 0;
  const y = top[id] ?? 0;
  return { x, y, width: (right[id] ?? 0) - x, height: (bottom[id] ?? 0) - y };
}

function edgeOf({ route, links, label }: Path, geometry: Geometry): SceneEdge {
  const { pins, top, bottom, corners, extents } = geometry;
  const { sideways, spacing } = extents;
  const points: Point[] = [];
  for (const { id, upper, lower } of links) {
    if (id === links[0]?.id)
      points.push({ x: pins[upper.id] ?? 0, y: (bottom[upper.vertex.id] ?? 0) - spacing.stroke });
    for (const corner of corners[id] ?? []) points.push(corner);
    if (id === links.at(-1)?.id) points.push({ x: pins[lower.id] ?? 0, y: top[lower.vertex.id] ?? 0 });
  }
  const mirrored = label !== undefined && geometry.mirrored.has(label);
  let placed: Placed | undefined;
  if (label) {
    const { wrap } = label.layer;
    const { text } = extents.label(route.edge, wrap);
    const { x, y, width, height } = rectOf(label, geometry);
    const spare = text && spacing.labelGap;
    placed = { wrap, rect: { x: x + (mirrored ? spare : text), y, width: width - text - spare, height } };
  }
  return { edge: route.edge, points: route.reversed ? points.reverse() : points, label: placed, sideways, mirrored };
}

function loopsOf(member: Member, box: Rect, wrap: number, extents: Extents): SceneEdge[] {
  const { stroke, laneGap, labelGap } = extents.spacing;
  const side = box.x + box.width - stroke;
  const far = side + extents.loopReach(member);
  const gap = Math.max(1, laneGap);
  let start = box.y + gap + Math.floor((box.height - extents.loopsLength(member, wrap)) / 2);
  return extents.loops(member, wrap).map(({ edge, label, along, span }) => {
    const out = start + Math.floor((along - span - stroke) / 2);
    const back = out + span;
    const rect = {
      x: far + stroke + labelGap,
      y: start + Math.floor((along - label.along) / 2),
      width: label.across,
      height: label.along,
    };
    start += along + gap;
    const points = [
      { x: side, y: out },
      { x: far, y: out },
      { x: far, y: back },
      { x: side, y: back },
    ];
    return {
      edge,
      points,
      label: label.across > 0 ? { rect, wrap } : undefined,
      sideways: extents.sideways,
      mirrored: false,
    };
  });
}

function titleOf(vertex: Vertex, { scope, plan }: Layered, geometry: Geometry, flipped: boolean): Placed {
  const { extents } = geometry;
  const frame = rectOf(vertex, geometry);
  const { across, along } = extents.title(scope, plan.titleWrap);
  const lead = extents.sideways ? extents.spacing.framePad.along : 0;
  const x = titleGaps(vertex, geometry, extents).find(({ room }) => room >= across)?.start ?? frame.x;
  const y = flipped ? frame.y + frame.height - lead - along : frame.y + lead;
  return { rect: { x, y, width: across, height: along }, wrap: plan.titleWrap };
}

function facing({ along, extents }: Geometry, flipped: boolean): Transform {
  const { sideways, spacing } = extents;
  return {
    point({ x, y }) {
      const flow = flipped ? along - spacing.stroke - y : y;
      return sideways ? { x: flow, y: x } : { x, y: flow };
    },
    rect({ x, y, width, height }) {
      const flow = flipped ? along - y - height : y;
      return sideways ? { x: flow, y: x, width: height, height: width } : { x, y: flow, width, height };
    },
  };
}

export function assemble(
  graph: LayeredGraph,
  placement: Placement,
  stacking: Stacking,
  extents: Extents,
  direction: Direction,
): Scene {
  const { across, left, right, pins, mirrored } = placement;
  const { along, top, bottom, corners } = stacking;
  const geometry = { across, left, right, pins, mirrored, along, top, bottom, corners, extents };
  const { sideways } = extents;
  const flipped = direction === 'BT' || direction === 'RL';
  const transform = facing(geometry, flipped);
  const nodes: SceneNode[] = [];
  const frames: SceneFrame[] = [];
  const insets: Scene[] = [];
  const edges = graph.paths.map((path) => edgeOf(path, geometry));
  for (const vertex of graph.vertices) {
    const { member, inner, layer } = vertex;
    if (!member) continue;
    const rect = rectOf(vertex, geometry);
    if (member.node) nodes.push({ node: member.node, rect, wrap: layer.wrap, sideways });
    if (member.group && inner)
      frames.push({ group: member.group, rect, title: titleOf(vertex, inner, geometry, flipped) });
    if (member.inset) insets.push(shiftScene(member.inset, transform.rect(rect)));
    if (member.loops.length > 0) for (const loop of loopsOf(member, rect, layer.wrap, extents)) edges.push(loop);
  }
  // A scope's vertex is made after those inside it.
  frames.reverse();
  const [width, height] = sideways ? [stacking.along, placement.across] : [placement.across, stacking.along];
  const upright = { width, height, nodes, frames, edges };
  return insets.reduce(mergeScenes, sideways || flipped ? transformScene(upright, transform) : upright);
}
