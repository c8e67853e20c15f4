// The load of a level is the least room that it needs across the flow. These are estimates, for use before placing.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Hierarchy } from '../nest/hierarchy.ts';
import type { LayeredGraph, Vertex } from '../order/layered-graph.ts';
import type { Edge } from '../rank/edge.ts';
import type { Layering } from '../rank/layering.ts';

/** Whether the boxes alone are too wide, however their texts are wrapped short of breaking names. */
export function isHopeless({ members }: Hierarchy, layering: Layering, measures: FlowMeasures, width: number): boolean {
  if (!Number.isFinite(width)) return false;
  const isTooWide = (step: number): boolean => {
    const { wrap, gap } = measures.squeeze(step);
    const rows: number[] = [];
    for (const member of members) {
      if (member.children) continue;
      const { across, along } = measures.box(member, wrap);
      const row = layering.first(member);
      rows[row] = measures.sideways ? Math.max(rows[row] ?? 0, along) : (rows[row] ?? -gap) + gap + across;
    }
    const { stroke } = measures.spacing;
    return measures.sideways
      ? rows.reduce((length, row) => length + row + 2 * stroke, -2 * stroke) > width
      : rows.some((row) => row > width);
  };
  return isTooWide(0) && isTooWide(measures.spacing.lastBeforeFolding);
}

function loadOf(row: readonly Vertex[], measures: FlowMeasures, step: number): number {
  const { wrap, gap } = measures.squeeze(step);
  let load = -gap;
  for (const { kind, member, cluster } of row) {
    if (kind === 'dummy') load += measures.lanes(1);
    else if (kind === 'left') load += 2 * measures.padding(cluster);
    else if (kind === 'box' && member)
      load += measures.box(member, wrap).across + measures.loopMargin(member, wrap) + gap;
  }
  return load;
}

/** What each row can spare for side runs, when it is squeezed a little. Nothing if one cannot fit the room at all. */
export function slackOfRows(
  { rows }: LayeredGraph,
  measures: FlowMeasures,
  room: number,
  breaksNames: boolean,
): number[] | undefined {
  const { whenFolding, lastBeforeFolding, squeezes } = measures.spacing;
  const tightest = breaksNames ? squeezes.length - 1 : lastBeforeFolding;
  const slack = rows.map((row) => {
    const spare = room - loadOf(row, measures, 0);
    // Half the room is more than side runs ever take, and spares wrapping the row to find out.
    return 2 * spare >= room ? spare : room - loadOf(row, measures, whenFolding);
  });
  return rows.some((row, at) => (slack[at] ?? 0) < 0 && loadOf(row, measures, tightest) > room) ? undefined : slack;
}

/** How many levels some labels need, beside so many other lines and walls. */
export function countLabelLevels(labels: readonly Edge[], lines: number, measures: FlowMeasures, room: number): number {
  if (labels.length < 2 || !Number.isFinite(room)) return 1;
  const { labelClearance, stroke, laneGap, lastBeforeFolding } = measures.spacing;
  const fits = (count: number, wrap: number): boolean => {
    const loads = new Array<number>(count).fill(measures.lanes(lines + labels.length) - laneGap);
    const clearances = (count > 1 ? 2 : 1) * (labelClearance - laneGap);
    for (const [at, { model }] of labels.entries())
      loads[at % count] = (loads[at % count] ?? 0) + measures.label(model, wrap).across - stroke + clearances;
    return loads.every((load) => load <= room);
  };
  let count = 1;
  while (count < labels.length && !fits(count, 0) && !fits(count, measures.squeeze(lastBeforeFolding).wrap)) count++;
  return count;
}
