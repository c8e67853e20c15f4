// A line that passes a frame keeps that frame narrower than those above and below it. The frame is widened to match them,
// and the line runs through its margin.
import type { Measures } from '../measures.ts';
import type { Scene, SceneFrame } from '../scene.ts';
import { sideOf } from './board.ts';
import { type Area, areaOf, between, endToward, overlap } from './geometry.ts';
import { ENDS } from './nets.ts';
import { covers, isInLine, type Obstacle, obstaclesOf } from './obstacles.ts';
import { Rules } from './rules.ts';

/** So many lines may come before a title, which then still seems to be in its corner. */
const MOST_BEFORE_TITLE = 3;

/** Whether the strip that a frame would gain holds only lines and whole labels, and none of those lies on its border. */
function isFree(strip: Area, wall: number, { group }: SceneFrame, obstacles: readonly Obstacle[]): boolean {
  return obstacles.every((obstacle) => {
    const { kind, owner } = obstacle;
    if (owner === group.id || !covers(obstacle, strip)) return true;
    if (kind !== 'line' && typeof owner === 'string') return false;
    const isOnWall = obstacle.run?.axis !== 'x' && isInLine(obstacle, 'y', wall);
    const isOnRim = obstacle.run?.axis !== 'y' && [strip.y.low, strip.y.high].some((y) => isInLine(obstacle, 'x', y));
    // A title, which has no owner, is the frame's own: any other would be in a frame.
    return owner === undefined || !(isOnWall || isOnRim);
  });
}

/** Where the title stands once its frame has gained so much at the left. Nothing if lines keep it far from the corner. */
function titleMovedLeft(
  { title }: SceneFrame,
  gain: number,
  obstacles: readonly Obstacle[],
  { spacing, pitch }: Rules,
): SceneFrame['title'] | undefined {
  const rect = { ...title.rect, x: title.rect.x - gain };
  const area = areaOf(rect, spacing.stroke);
  const isClear = !obstacles.some((obstacle) => typeof obstacle.owner === 'object' && covers(obstacle, area));
  return isClear ? { ...title, rect } : gain <= MOST_BEFORE_TITLE * pitch.x ? title : undefined;
}

/** For a graph that flows down or up. */
export function widenFrames(scene: Scene, measures: Measures): Scene {
  if (scene.frames.length < 2) return scene;
  const rules = new Rules(measures);
  const { stroke } = rules.spacing;
  const frames = scene.frames.slice();
  let obstacles: Obstacle[] | undefined;
  for (const index of frames.keys()) {
    for (const sign of [-1, 1] as const) {
      const frame = frames[index] as SceneFrame;
      const { x, y } = areaOf(frame.rect, stroke);
      const stack = frames
        .filter(({ group }) => group.parent === frame.group.parent)
        .map(({ rect }) => areaOf(rect, stroke));
      const walls = stack.filter((other) => !overlap(other.y, y)).map((other) => endToward(other.x, sign));
      const [own, wall] = sign < 0 ? [x.low, Math.min(x.low, ...walls)] : [x.high, Math.max(x.high, ...walls)];
      const gain = Math.abs(wall - own);
      if (gain === 0) continue;
      const isMet = scene.edges.some((placed) =>
        ENDS.some((end) => placed.edge[end].id === frame.group.id && sideOf(placed, end).axis === 'x'),
      );
      obstacles ??= obstaclesOf({ ...scene, frames }, rules);
      if (isMet || !isFree({ x: between(own, wall), y }, wall, frame, obstacles)) continue;
      const title = sign < 0 ? titleMovedLeft(frame, gain, obstacles, rules) : frame.title;
      if (!title) continue;
      const rect = { ...frame.rect, x: Math.min(x.low, wall), width: frame.rect.width + gain };
      frames[index] = { ...frame, rect, title };
      obstacles = undefined;
    }
  }
  return frames.some((frame, at) => frame !== scene.frames[at]) ? { ...scene, frames } : scene;
}
