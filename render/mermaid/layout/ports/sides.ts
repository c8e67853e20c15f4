// Decides which edges meet their boxes at a side: flat edges, those on a rail, returns, skips and side branches.
import type { FlowMeasures } from '../flow-measures.ts';
import { isWithin } from '../nest/hierarchy.ts';
import { isInMargin, type LayeredGraph, parentOfCollected, type Segment, type Vertex } from '../order/layered-graph.ts';
import { handOf } from '../rank/asked-sides.ts';
import type { Bundle } from '../rank/bundles.ts';
import { ENDS, type EndName, type Hand, modelAt, otherEnd } from '../rank/edge.ts';
import { covers } from '../rank/layering.ts';
import type { Spine } from '../rank/spine.ts';
import { SideRuns, type Tip } from './side-runs.ts';
import { byEdge, isSideRun, portKind } from './wiring.ts';

class Chooser {
  readonly #sides: SideRuns;
  readonly #graph: LayeredGraph;
  readonly #spine: Spine;
  readonly #measures: FlowMeasures;
  /** The side by which the boxes on each rail meet it. */
  readonly #railHands = new Map<Bundle | undefined, Hand>();

  constructor(sides: SideRuns, graph: LayeredGraph, spine: Spine, measures: FlowMeasures) {
    this.#sides = sides;
    this.#graph = graph;
    this.#spine = spine;
    this.#measures = measures;
  }

  run(): void {
    const ends = this.#graph.vertices.filter(({ member }) => member);
    const railTips: Tip[] = [];
    for (const vertex of ends) {
      for (const end of ENDS) {
        for (const segment of vertex[otherEnd(end)])
          if (segment.bundle && segment.bundle.end !== end) railTips.push({ segment, end });
      }
    }
    for (const tip of railTips.filter((one) => !this.#isOnBar(one)).filter((one) => !this.#tap(one)))
      this.#endRail(tip);
    for (const vertex of ends) for (const end of ENDS) this.#slideOutermost(vertex, end);
  }

  #tap(tip: Tip): boolean {
    const hand = this.#sides.tap(tip);
    if (hand) this.#railHands.set(tip.segment.bundle, hand);
    return hand !== undefined;
  }

  /** The last box on a rail meets it as the others do. */
  #endRail(tip: Tip): void {
    const { segment, end } = tip;
    const {
      bundle,
      edges: [edge],
      [end]: vertex,
    } = segment;
    const { hung } = this.#graph.layering;
    if (!bundle || !edge || edge[end].member !== vertex.member) return;
    const own = hung.get(edge[end].member);
    const hands = new Set(bundle.edges.map((one) => hung.get(one[end].member)));
    // A box that does not hang keeps its top if it has other edges there, or follows boxes that do hang.
    if (!own && (vertex[otherEnd(end)].length > 1 || (hands.size > 1 && !edge.isReturn))) return;
    const isForked = segment[otherEnd(end)][end].some((other) => other !== segment && other.bundle === bundle);
    // One box alone on a rail has no other to copy.
    const hand = this.#railHands.get(bundle) ?? (own && -own);
    if (hand && (own || !isForked)) this.#sides.slide(tip, hand as Hand, own !== undefined);
  }

  #slideOutermost(vertex: Vertex, end: EndName): void {
    const far = otherEnd(end);
    if (vertex[far].length === 0) return;
    const [only, second] = vertex[far];
    if (only && !second) {
      const tip = { segment: only, end };
      const collecting =
        this.#handOfCollector(tip) ?? (this.#isAboveFrames(vertex) ? undefined : this.#handOfMargin(tip));
      const hand = this.#askedHand(only, end) ?? collecting ?? this.#handAcross(tip);
      if (hand) this.#sides.slide(tip, hand, hand === collecting);
      return;
    }
    const segments = vertex[far].toSorted((a, b) => a[far].position - b[far].position || byEdge(a, b));
    const all = segments.slice();
    // One edge at least stays on the top or bottom, unless all run in margins.
    const wantsSide = (segment: Segment | undefined, hand: Hand): segment is Segment =>
      segment !== undefined &&
      (this.#handOfMargin({ segment, end }) ??
        (segments.length > 1 && this.#wantsSide({ segment, end }, all) ? hand : 0)) === hand;
    for (const hand of [1, -1] as const) {
      const outermost = hand > 0 ? -1 : 0;
      // In a wide fork, the return of a pair is the outer line at either side.
      const [first, second] = segments;
      if (hand < 0 && segments.length > 3 && first && second?.[far] === first[far] && second.edges[0]?.isReturn)
        segments.splice(0, 2, second, first);
      for (let segment = segments.at(outermost); wantsSide(segment, hand); segment = segments.at(outermost)) {
        if (
          !this.#sides.slide(
            { segment, end },
            hand,
            segment.edges[0]?.isReturn === true || isInMargin(segment, this.#graph),
          )
        )
          break;
        segments.splice(outermost, 1);
      }
    }
  }

  #askedHand({ edges: [edge] }: Segment, end: EndName): Hand | undefined {
    return edge && handOf(modelAt(edge, end).side, this.#measures.direction);
  }

  /** The rail that collects from a hung family enters by the side, so that the flow goes on under their parent. */
  #handOfCollector({ segment: { bundle, lower }, end }: Tip): Hand | undefined {
    if (end !== 'lower' || bundle?.end !== end || !parentOfCollected(bundle, this.#graph)) return undefined;
    const isAlone = this.#graph.rows[lower.row]?.every((other) => other === lower || other.kind !== 'box');
    return isAlone ? this.#railHands.get(bundle) : undefined;
  }

  /** An edge in a margin meets its box at that side, so that the box can stand in the middle. */
  #handOfMargin({ segment, end }: Tip): Hand | undefined {
    const { rows } = this.#graph;
    const far = otherEnd(end);
    if (!isInMargin(segment, this.#graph) || this.#isOnBar({ segment, end })) return undefined;
    for (let at: Vertex | undefined = segment[far]; at?.kind === 'dummy'; ) {
      const holder = at.cluster;
      const wall = rows[at.row]?.find(
        ({ kind, cluster }) => kind === 'left' && cluster.framed && cluster.parent === holder,
      );
      if (wall) {
        const { row, position } = segment[end];
        const hand = at.position < wall.position ? -1 : 1;
        const isBlocked =
          segment[end].kind === 'box' &&
          rows[row]?.some((one) => one.kind === 'box' && (one.position - position) * hand > 0);
        return isBlocked ? undefined : hand;
      }
      at = at[far].find((next) => next[far].kind === 'dummy')?.[far];
    }
    return undefined;
  }

  /** Such a box can stand over the margin, with all that comes before it. */
  #isAboveFrames({ row }: Vertex): boolean {
    return this.#graph.rows
      .slice(0, row + 1)
      .every(
        (one) => one.every(({ cluster }) => !cluster.framed) && one.filter(({ kind }) => kind === 'box').length < 2,
      );
  }

  /** Whether several boxes of one row branch from a rail in a margin. */
  #isOnBar({ segment, end }: Tip): boolean {
    const branches = segment[otherEnd(end)][end].filter((one) => one.bundle === segment.bundle && one[end].member);
    return branches.length > 1 && isInMargin(segment, this.#graph);
  }

  /** An edge between a frame and what stands beside it turns once, by the side of the box that is in the frame. */
  #handAcross({ segment, end }: Tip): Hand | undefined {
    const { cluster, row } = segment[end];
    const other = segment[otherEnd(end)];
    const { layering, rows } = this.#graph;
    const [edge] = segment.edges;
    if (!edge || segment.bundle || isWithin(other.cluster, cluster) || this.#sides.steps.get(edge)?.some(isSideRun))
      return undefined;
    if (!covers(layering, cluster, row) || !covers(layering, cluster, other.row)) return undefined;
    const wall = rows[other.row]?.find((one) => one.kind === 'left' && one.cluster === cluster);
    return other.position > (wall?.position ?? 0) ? 1 : -1;
  }

  #wantsSide({ segment, end }: Tip, all: readonly Segment[]): boolean {
    const far = otherEnd(end);
    const [edge] = segment.edges;
    if (!edge || edge[end].member !== segment[end].member) return false;
    if (this.#askedHand(segment, end)) return true;
    if (isInMargin(segment, this.#graph) && !edge.isReturn) return false;
    const { hung } = this.#graph.layering;
    if (!edge.isReturn && segment.edges.some((one) => hung.has(one[far].member) && segment.bundle?.end === end))
      return false;
    // A two-way pair, or any edges between the same two boxes, run side by side where they are all that there is.
    const twins = all.filter((other) => other[far] === segment[far]);
    const isMain = (one: Segment): boolean => one.edges.some((each) => this.#spine(each, end) === 'main');
    if (twins.length > 2 && this.#sides.keepAbreast(twins)) return false;
    if (twins.length > 2)
      return (
        segment !== twins[twins.length >> 1] && (twins.length % 2 === 1 || segment !== twins[(twins.length >> 1) - 1])
      );
    const isPointed = this.#measures.isPointed(edge[end].member);
    if (twins.length > 1 && !isPointed && (twins.length === all.length || twins.some(isMain))) return false;
    if (edge.isReturn) return true;
    if (isMain(segment)) return false;
    const forward = all.filter(({ edges }) => !edges[0]?.isReturn);
    const isMinor = segment.edges.every((one) => this.#spine(one, end) === 'minor');
    const branches = forward.filter((one) => one[far].kind !== 'dummy' && !isMain(one));
    // A fork into a frame crosses its border as one line.
    const isSideBranch =
      branches.length === 1 &&
      forward.some(isMain) &&
      (edge.model.label.length > 0 || isWithin(segment[end].cluster, segment[far].cluster));
    if (isMinor && (segment[far].kind === 'dummy' || isSideBranch)) return true;
    // Edges that cannot share a port would otherwise each step aside in turn.
    const kind = portKind(segment, end);
    const canShare = kind !== undefined && forward.some((other) => other !== segment && portKind(other, end) === kind);
    return !canShare && forward.length > 1 && forward.length <= 3 && segment !== forward[(forward.length - 1) >> 1];
  }
}

/** Gives nothing if a flat edge has a box in its way. `slack` is what each row can spare across, and is used up. */
export function assignSides(
  graph: LayeredGraph,
  spine: Spine,
  measures: FlowMeasures,
  slack: number[],
): SideRuns | undefined {
  const sides = new SideRuns(graph, measures, slack);
  if (!graph.flats.every((path) => sides.addFlat(path))) return undefined;
  new Chooser(sides, graph, spine, measures).run();
  return sides;
}
