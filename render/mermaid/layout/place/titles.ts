// A frame's title is at the left of its top border, and lines cross that border only after it. A title starts wrapped
// narrow, so that it bends no line, and is unwrapped as far as the finished alignment allows.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Member } from '../nest/hierarchy.ts';
import { isInside } from '../order/layered-graph.ts';
import { modelOn } from '../ports/wiring.ts';
import type { Constraints } from './constraints.ts';
import type { Item, Levels } from './levels.ts';

export interface Title {
  readonly frame: Member;
  readonly left: Item;
  readonly right: Item;
  /** The lines that cross its border. */
  readonly crossings: readonly Item[];
}

/** An edge that ends on a frame from outside, in an arrow, leaves the border itself free. */
function breaksBorder({ port }: Item): boolean {
  const edge = port?.segments[0]?.edges[0];
  return !port || !edge || isInside(port.vertex) || modelOn(edge, port.vertex).head !== 'arrow';
}

export function titlesOf({ levels }: Levels, { flipped }: FlowMeasures): Title[] {
  return levels
    .filter(({ kind }) => kind === (flipped ? 'bottoms' : 'tops'))
    .flatMap(({ frames, items }) =>
      frames.flatMap((frame) => {
        const isWall = ({ kind: side, vertex }: Item): boolean =>
          (side === 'left' || side === 'right') && vertex?.cluster === frame;
        const [first, last] = [items.findIndex(isWall), items.findLastIndex(isWall)];
        const [left, right] = [items[first], items[last]];
        const inside = items.slice(first + 1, last);
        return left && right ? { frame, left, right, crossings: inside.filter(breaksBorder) } : [];
      }),
    );
}

/** The least distances from a frame's left wall that its title asks for. */
export function needsOf(
  { frame, right, crossings: [line] }: Title,
  wrap: number,
  measures: FlowMeasures,
): [Item, number][] {
  const { framePad, stroke, laneGap } = measures.spacing;
  const { across } = measures.title(frame, wrap);
  const needs: [Item, number][] = [[right, across + 2 * framePad.across - stroke]];
  if (line && across > 0) needs.push([line, framePad.across + across + laneGap]);
  return needs;
}

/** The squeeze that a title starts at: the tightest that adds no more than one line, unless `room` asks for more. */
export function firstStep({ frame, crossings }: Title, measures: FlowMeasures, room: number): number {
  const { squeezes, lastBeforeFolding } = measures.spacing;
  const sizeAt = (step: number): { across: number; along: number } =>
    measures.title(frame, measures.squeeze(step).wrap);
  const isShort = (step: number): boolean => sizeAt(step).along <= 2 * sizeAt(0).along;
  const fits = (step: number): boolean =>
    sizeAt(step).across + measures.lanes(crossings.length) + 2 * frame.depth * measures.padding(frame) <= room;
  if (!Number.isFinite(room)) return 0;
  let step = 0;
  while (step < squeezes.length - 1 && (!fits(step) || (step < lastBeforeFolding && isShort(step + 1)))) step++;
  return step;
}

/** Whether a title would push a line past the middle of the room, and so leave its frame blank at the left. */
export function pushesFar(title: Title, step: number, measures: FlowMeasures, room: number): boolean {
  const [, [, reach = 0] = []] = needsOf(title, measures.squeeze(step).wrap, measures);
  return 2 * reach > room;
}

/** Gives the mildest squeeze, before `step`, that the title can be given room for; and gives it that room. */
export function unwrapTitle(
  title: Title,
  step: number,
  system: Constraints,
  measures: FlowMeasures,
  room: number,
): number {
  for (let milder = 0; milder < step; milder++) {
    const needs = needsOf(title, measures.squeeze(milder).wrap, measures);
    const [line, reach = 0] = needs[1] ?? [];
    if (line && pushesFar(title, milder, measures, room) && reach > system.nearest(title.left.id, line.id, 0)) continue;
    if (system.widen(needs.map(([item, gap]) => [title.left.id, item.id, gap]))) return milder;
  }
  return step;
}
