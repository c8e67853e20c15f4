// Where peer frames are stacked, the edges to and from them run in the margins beside the stack, and cross the side of
// their own frame. So no line runs through another's frame or its title, and every frame is joined in the same way.
import { sum } from '../../../numbers/sum.ts';
import { type Hierarchy, isWithin, type Member } from '../nest/hierarchy.ts';
import { type Bundle, bundleAll } from './bundles.ts';
import { type Edge, ENDS, type EndName, type Hand, isHidden, otherEnd } from './edge.ts';
import { bottomRow, type Layering, type SpareRow, spanOf, topRow, withSpareRows } from './layering.ts';

/** The frames that have their rows to themselves. */
export function stackedFrames({ members, clusters }: Hierarchy, { first, last }: Layering): Member[] {
  const boxes = members.filter(({ children }) => !children);
  const sharesRow = (frame: Member, box: Member): boolean =>
    first(frame) <= first(box) &&
    first(box) <= last(frame) &&
    !isWithin(box, frame) &&
    isWithin(box, frame.parent ?? frame);
  return clusters.filter((frame) => frame.framed && !boxes.some((box) => sharesRow(frame, box)));
}

/** The lines that pass one of these frames. Each has the edges that could join it to that frame's peers too. */
function linesPast(frames: readonly Member[], edges: readonly Edge[], layering: Layering): Bundle[] {
  const { peers, first, last } = layering;
  const isPassed = (frame: Member, edge: Edge): boolean =>
    topRow(layering, edge) < first(frame) &&
    last(frame) < bottomRow(layering, edge) &&
    ENDS.some((end) => isWithin(edge[end].member, frame.parent ?? frame));
  const joinsFrames = (edge: Edge): boolean =>
    edge.isReturn && spanOf(layering, edge) > 1 && ENDS.every((end) => frames.includes(edge[end].child as Member));
  const shown = edges.filter((edge) => !isHidden(edge) && edge.upper.child && edge.lower.child);
  const passing = new Set(shown.filter((edge) => joinsFrames(edge) || frames.some((frame) => isPassed(frame, edge))));
  if (passing.size === 0) return [];
  const isAtPeer = (edge: Edge, end: EndName): boolean =>
    [...peers].some((peer) => isWithin(edge[end].member, peer) && !isWithin(edge.cluster, peer));
  const bundles = bundleAll(shown);
  const alone = (edge: Edge): Bundle => ({ end: isAtPeer(edge, 'lower') ? 'upper' : 'lower', edges: [edge] });
  return [...new Set([...passing].map((edge) => bundles.get(edge) ?? alone(edge)))].map(({ end, edges: all }) => ({
    end,
    edges: all.filter((edge) => passing.has(edge) || isAtPeer(edge, otherEnd(end))),
  }));
}

/** A line that feeds the frames takes the first margin and one that collects the second, unless it would cross more there. */
function chooseMargins(lines: Bundle[], layering: Layering): Map<Edge, Hand> {
  const rowsOf = ({ edges }: Bundle): number[] => [
    ...new Set(edges.flatMap((edge) => [topRow(layering, edge), bottomRow(layering, edge)])),
  ];
  const countBlocked = (inner: number[], outer: number[]): number =>
    outer.filter((row) => Math.min(...inner) <= row && row <= Math.max(...inner)).length;
  const taken: [hand: Hand, rows: number[]][] = [];
  const margins = new Map<Edge, Hand>();
  for (const line of lines.sort((a, b) => b.edges.length - a.edges.length)) {
    const rows = rowsOf(line);
    const crossings = (hand: number): number =>
      sum(
        taken.map(([side, other]) =>
          side === hand ? Math.min(countBlocked(rows, other), countBlocked(other, rows)) : 0,
        ),
      );
    const usual = line.end === 'upper' && !line.edges[0]?.isReturn ? -1 : 1;
    const hand = (crossings(-usual) < crossings(usual) ? -usual : usual) as Hand;
    taken.push([hand, rows]);
    for (const edge of line.edges) margins.set(edge, hand);
  }
  return margins;
}

/** Boxes in one row cannot all reach the margin by a side. They share a bar, which needs a row inside their frame. */
function rowsForBars(edges: Iterable<Edge>, { members }: Hierarchy, layering: Layering): SpareRow[] {
  const spare: SpareRow[] = [];
  for (const edge of edges) {
    for (const end of ENDS) {
      const { member, child } = edge[end];
      const frame = member.parent;
      if (!frame || child === member || edge.isReturn) continue;
      const [rowOf, step] = end === 'upper' ? [layering.last, 0.25] : [layering.first, -0.25];
      const row = rowOf(member);
      if (members.every((other) => other === member || other.children || rowOf(other) !== row)) continue;
      if (row === rowOf(frame)) spare.push([frame, row + step]);
      // Labels stand before the bar, and so need a row before its own.
      if (end === 'upper' && edge.model.label.length > 0) spare.push([frame, row + step / 2]);
    }
  }
  return spare;
}

export function withMargins(hierarchy: Hierarchy, edges: readonly Edge[], layering: Layering): Layering {
  if (hierarchy.clusters.length === 1) return layering;
  const stacked = stackedFrames(hierarchy, layering);
  const margins = chooseMargins(linesPast(stacked, edges, layering), layering);
  return withSpareRows(hierarchy, { ...layering, stacked, margins }, rowsForBars(margins.keys(), hierarchy, layering));
}
