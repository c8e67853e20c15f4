import type { Point } from '../../text/canvas.ts';
import type { EdgeEnd } from '../graph/model.ts';
import type { SceneEdge } from './scene.ts';

export const HEADINGS = ['up', 'right', 'down', 'left'] as const;
export type Heading = (typeof HEADINGS)[number];

/** An end of an edge: the point of the border that it reaches, and the way it is going as it does. */
export interface Arrival {
  readonly end: EdgeEnd;
  readonly at: Point;
  readonly heading: Heading;
}

const STEPS: Readonly<Record<Heading, Point>> = {
  up: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
};

const ORIGIN: Point = { x: 0, y: 0 };

/** At the source, then at the target. */
export function arrivalsOf({ edge, points }: SceneEdge): [Arrival, Arrival] {
  const arrival = (end: EdgeEnd, at = ORIGIN, from = ORIGIN): Arrival => {
    const heading = at.x === from.x ? (at.y > from.y ? 'down' : 'up') : at.x > from.x ? 'right' : 'left';
    return { end, at, heading };
  };
  return [arrival(edge.source, points[0], points[1]), arrival(edge.target, points.at(-1), points.at(-2))];
}

export function isUpright({ heading }: Arrival): boolean {
  return heading === 'up' || heading === 'down';
}

/** The point that lies `distance` back along the edge. */
export function before({ at, heading }: Arrival, distance: number): Point {
  return { x: at.x - STEPS[heading].x * distance, y: at.y - STEPS[heading].y * distance };
}
