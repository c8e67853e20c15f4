// Shares the sides of each box out among the lines that meet them, so that none of those crosses another.
import type { GraphEdge } from '../../graph/model.ts';
import type { FlowMeasures } from '../flow-measures.ts';
import type { Vertex } from '../order/layered-graph.ts';
import type { Levels } from '../place/levels.ts';
import type { Sizes } from '../place/sizes.ts';
import { handOfRun, type SideRun } from '../ports/wiring.ts';
import type { Hand } from '../rank/edge.ts';

/** Where a side run or a loop lies, along the flow, from the first line at its side. */
export interface Slot {
  readonly user: SideRun | GraphEdge;
  line: number;
  /** From where a loop leaves to where it returns. */
  readonly span: number;
}

export interface Side {
  /** A box, or the wall of a frame. */
  readonly vertex: Vertex;
  readonly hand: Hand;
  readonly slots: readonly Slot[];
  /** From its first line to its last. */
  readonly span: number;
  /** How long its box must be, and how deep its row. */
  readonly length: number;
  readonly depth: number;
}

/** From the top down: lines that turn up, the nearest first; then those that go straight; then those that turn down. */
function rankOf(run: SideRun): number {
  const nearness = 1 / Math.abs(run.to.position - run.from.position);
  return run.turn === 'upper' ? -nearness : run.turn === 'lower' ? nearness : 0;
}

function sideOf(
  vertex: Vertex,
  hand: Hand,
  runs: SideRun[],
  loops: readonly GraphEdge[],
  [wrap, loopWrap]: readonly [forRuns: number, forLoops: number],
  graph: Levels,
  measures: FlowMeasures,
): Side {
  const { stroke, sidePitch, loop } = measures.spacing;
  runs.sort((a, b) => rankOf(a) - rankOf(b) || Number(a.edges[0]?.isReturn) - Number(b.edges[0]?.isReturn));
  const users = [...runs.filter((run) => rankOf(run) <= 0), ...loops, ...runs.filter((run) => rankOf(run) > 0)];
  const labelLength = (user: SideRun | GraphEdge): number => {
    const label = 'from' in user ? graph.labels.get(user)?.model : user;
    return label ? ('from' in user ? measures.sideLabel(label, wrap) : measures.label(label, loopWrap)).along : 0;
  };
  // A blank shows where each label ends, if they have several lines or stand side by side.
  const needsBlank = (user: SideRun | GraphEdge): boolean => labelLength(user) > (measures.sideways ? 0 : sidePitch);
  const blank = users.length > 1 && users.some(needsBlank) ? sidePitch : 0;
  const slots: Slot[] = [];
  let length = -blank;
  for (const user of users) {
    const model = 'from' in user ? user.edges[0]?.model : user;
    const room = model
      ? Math.max(measures.sidePort(model, model.source).room, measures.sidePort(model, model.target).room)
      : 0;
    const span = 'from' in user ? 0 : loop.span + room;
    const own = Math.max(span + sidePitch + 2 * room, labelLength(user));
    slots.push({ user, line: length + blank + measures.half(own - span - stroke), span });
    length += blank + own;
  }
  const first = slots[0]?.line ?? 0;
  const last = (slots.at(-1)?.line ?? 0) + (slots.at(-1)?.span ?? 0);
  for (const slot of slots) slot.line -= first;
  const span = last - first;
  const inset = vertex.member ? measures.sideInset(vertex.member, wrap) : 0;
  const lid = vertex.member ? measures.lid(vertex.member) : 0;
  const [above, below] = [first, length - last - stroke];
  // A label as tall as its box would run into that of the next box on a rail.
  const forLabels = 2 * Math.max(above, below) + (Math.min(above, below) > 0 ? stroke : 0);
  return {
    vertex,
    hand,
    slots,
    span,
    length: span + stroke + lid + Math.max(2 * inset, inset > 0 ? forLabels : 0),
    depth: span + stroke + forLabels,
  };
}

/** `wraps` holds the wrap of the side runs in each row. */
export function assignSlots(graph: Levels, sizes: Sizes, wraps: readonly number[], measures: FlowMeasures): Side[] {
  const runsAt = new Map<Vertex, SideRun[]>();
  for (const run of graph.sideRuns) {
    // Both lines of a pair are listed at one of its boxes.
    const owner = run.to.kind === 'box' && run.to.id < run.from.id ? run.to : run.from;
    if (!runsAt.get(owner)?.push(run)) runsAt.set(owner, [run]);
  }
  const loopsOf = ({ kind, member, cluster, row }: Vertex): readonly GraphEdge[] =>
    kind === 'box'
      ? (member?.loops ?? [])
      : kind === 'right' && graph.layering.first(cluster) === row
        ? cluster.loops
        : [];
  const sides: Side[] = [];
  for (const vertex of graph.vertices) {
    const runs = runsAt.get(vertex) ?? [];
    const loops = loopsOf(vertex);
    if (runs.length + loops.length === 0) continue;
    for (const hand of [-1, 1] as const) {
      const own = runs.filter((run) => handOfRun(run) === (run.from === vertex ? hand : -hand));
      const ownLoops = hand === (vertex.kind === 'box' ? sizes.gaps.loopHand(vertex) : 1) ? loops : [];
      if (own.length + ownLoops.length > 0)
        sides.push(
          sideOf(
            vertex,
            hand,
            own,
            ownLoops,
            [wraps[vertex.row] ?? 0, (vertex.member && sizes.wraps[vertex.member.id]) ?? 0],
            graph,
            measures,
          ),
        );
    }
  }
  return sides;
}
