// Finds what looks best in line, for placement to pull together.
import type { Layer, Path, Vertex } from './layers.ts';

/** Gives each frame that is alone in its row, under another that is, with that other. */
export function stackedFrames(layers: readonly Layer[]): Map<Vertex, Vertex> {
  const stacked = new Map<Vertex, Vertex>();
  let above: Vertex | undefined;
  for (const { kind, vertices } of layers) {
    if (kind !== 'members') continue;
    const members = vertices.filter(({ member }) => member);
    const frame = members.length === 1 && members[0]?.member?.group ? members[0] : undefined;
    if (above && frame) stacked.set(frame, above);
    above = frame;
  }
  return stacked;
}

/** A box that has its row to itself, or the port of a frame. */
const isAlone = (vertex: Vertex): boolean => vertex.layer.vertices.every((other) => other === vertex || !other.member);

/** The two ends of each edge that alone leads on from one such to the next. */
export function spineOf(paths: readonly Path[]): [Vertex, Vertex][] {
  return paths.flatMap(({ route, links }) => {
    const from = links[0]?.upper.vertex;
    const to = links.at(-1)?.lower.vertex;
    const isOwn = !route.reversed && links.every(({ routes }) => routes.length === 1);
    return isOwn && from && to?.upper.length === 1 && isAlone(from) && isAlone(to) ? [[from, to]] : [];
  });
}
