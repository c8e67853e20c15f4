// Finds the place for a label on a new line: where it stood before if it can, and else as near to the source.
import type { GraphEdge } from '../../graph/model.ts';
import type { SceneLabel } from '../scene.ts';
import { areaOf, grown, holds, type Run } from './geometry.ts';
import { covers, type Obstacle, withOpenSpace } from './obstacles.ts';
import type { Rules } from './rules.ts';

function isClear(label: SceneLabel, own: Run, obstacles: readonly Obstacle[], rules: Rules): boolean {
  const { stroke } = rules.spacing;
  const area = areaOf(label.rect, stroke);
  const open = withOpenSpace(label, rules);
  // Two texts with no blank row between would read as one.
  const apart = { x: open.x, y: grown(open.y, stroke) };
  return obstacles.every((obstacle) => {
    const { kind, owner, run } = obstacle;
    if (run?.axis === own.axis && run.at === own.at && run.low <= own.low && own.high <= run.high) return true;
    const isText = kind === 'solid' && typeof owner !== 'string';
    return !covers(obstacle, isText ? apart : kind === 'wall' ? area : open);
  });
}

/** The labels that start at `start` along a run. */
function labelsAt(edge: GraphEdge, { axis, at }: Run, start: number, wrap: number, rules: Rules): SceneLabel[] {
  const { stroke, labelGap, labels } = rules.spacing;
  const { width, height } = rules.measures.label(edge, wrap, axis === 'x');
  const label = (place: SceneLabel['place'], x: number, y: number): SceneLabel => ({
    place,
    wrap,
    rect: { x, y, width, height },
  });
  // Where labels have no backing of their own, one of several rows would be chopped up by a level line.
  if (axis === 'x') return labels === 'on' || height === stroke ? [label('across', start, at - (height >> 1))] : [];
  if (labels === 'on') return [label('down', at - (width >> 1), start)];
  return [label('right', at + stroke + labelGap, start), label('left', at - labelGap - width, start)];
}

/**
 * `runs` are the stretches of line that may hold it, from the source on. `obstacles` include that line, and `fits` says
 * whether the picture has room.
 */
export function placeLabel(
  edge: GraphEdge,
  old: SceneLabel,
  runs: readonly Run[],
  obstacles: readonly Obstacle[],
  rules: Rules,
  fits: (label: SceneLabel) => boolean,
): SceneLabel | undefined {
  const isWrapped = rules.measures.label(edge, old.wrap, false).height > rules.measures.label(edge, 0, false).height;
  for (const wrap of isWrapped ? [0, old.wrap] : [old.wrap]) {
    for (const run of runs) {
      const { axis } = run;
      const { width, height } = rules.measures.label(edge, wrap, axis === 'x');
      const starts = { low: run.low, high: run.high + rules.spacing.stroke - (axis === 'x' ? width : height) };
      const step = Math.sign(run.to - run.from) * rules.pitch[axis];
      const places = axis === 'y' && holds(starts, old.rect.y) ? [old.rect.y] : [];
      for (let at = step > 0 ? starts.low : starts.high; step !== 0 && holds(starts, at); at += step) places.push(at);
      for (const start of places) {
        const label = labelsAt(edge, run, start, wrap, rules).find(
          (one) => fits(one) && isClear(one, run, obstacles, rules),
        );
        if (label) return label;
      }
    }
  }
  return undefined;
}
