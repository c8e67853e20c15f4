// Moves ends of edges to the sides of their boxes. A side port is the outermost port of the top or bottom, slid round
// the corner: the edge gains a dummy vertex in the box's own row, and crosses nothing that it did not cross before.
import type { FlowMeasures } from '../flow-measures.ts';
import { isBus } from '../nest/buses.ts';
import { isWithin, type Member } from '../nest/hierarchy.ts';
import {
  addVertex,
  clusterAfter,
  type LayeredGraph,
  renumber,
  type Segment,
  type Vertex,
} from '../order/layered-graph.ts';
import { type Bundle, haveOneLabel, kindAt } from '../rank/bundles.ts';
import { type Edge, ENDS, type EndName, type Hand, modelAt, otherEnd } from '../rank/edge.ts';
import { covers } from '../rank/layering.ts';
import { handOf } from '../rank/orient.ts';
import type { Spine } from '../rank/spine.ts';
import { byEdge, labelEnd, type SideRun, type Step } from './wiring.ts';

/** Each further line at one side makes its box taller. */
const MOST_AT_A_SIDE = 2;

/** One end of a segment, at a box or a terminal. */
interface Tip {
  readonly segment: Segment;
  readonly end: EndName;
}

/** A side by which a segment could leave its box, with the room that it would have there. */
export interface Shortcut extends Tip {
  readonly hand: Hand;
  readonly room: number;
}

export class Sides {
  readonly runs: SideRun[] = [];
  readonly steps = new Map<Edge, Step[]>();
  /** The runs that have room for a label. */
  readonly roomy = new Set<Step>();
  readonly #graph: LayeredGraph;
  readonly #spine: Spine;
  readonly #measures: FlowMeasures;
  readonly #slack: number[];
  readonly #runsInRow: SideRun[][];
  /** The side by which the boxes on each rail meet it. */
  readonly #railHands = new Map<Bundle, Hand>();

  constructor(graph: LayeredGraph, spine: Spine, measures: FlowMeasures, slack: number[]) {
    this.#graph = graph;
    this.#spine = spine;
    this.#measures = measures;
    this.#slack = slack;
    this.#runsInRow = graph.rows.map(() => []);
    for (const { edge, segments } of graph.paths) this.steps.set(edge, segments.slice());
  }

  /** Says whether every flat edge could be drawn. */
  assign(): boolean {
    for (const { edge, upper, lower, segments } of this.#graph.paths) {
      if (segments.length > 0) continue;
      if (this.#between(upper, lower).some(({ kind }) => kind === 'box')) return false;
      const run = { from: upper, to: lower, edges: [edge], end: 'upper', turn: undefined } as const;
      this.#add(run, true);
      this.steps.set(edge, [run]);
    }
    const ends = this.#graph.vertices.filter(({ member }) => member && member.node?.shape !== 'fork');
    const railTips = ends.flatMap((vertex) =>
      ENDS.flatMap((end) =>
        vertex[otherEnd(end)].filter(({ bundle }) => bundle && bundle.end !== end).map((segment) => ({ segment, end })),
      ),
    );
    for (const tip of railTips.filter((one) => !this.#tap(one))) if (!this.#tap(tip)) this.#endRail(tip);
    for (const vertex of ends) for (const end of ENDS) this.#slideOutermost(vertex, end);
    return true;
  }

  /** Takes the first that is open of each segment's shortcuts, and says whether there was any. */
  take(shortcuts: readonly (readonly Shortcut[])[]): boolean {
    const slide = (shortcut: Shortcut): boolean => {
      this.#slack[shortcut.segment[shortcut.end].row] = shortcut.room + this.#measures.spacing.stroke;
      return this.#slide(shortcut, shortcut.hand, true);
    };
    return shortcuts.filter((ways) => ways.some(slide)).length > 0;
  }

  /** Joins a box to a rail that passes its row. */
  #tap({ segment, end }: Tip): boolean {
    const far = otherEnd(end);
    const [edge] = segment.edges;
    if (!edge || edge[end].member !== segment[end].member) return false;
    const rail = segment[far][end].find((other) => other.bundle === segment.bundle && other[end].kind === 'dummy');
    if (!rail || !segment.bundle) return false;
    const to = rail[end];
    const hand = Math.sign(to.position - segment[end].position) as Hand;
    const from = this.#sideOf(segment[end], hand);
    const labelled = edge.model.label.length > 0 && !haveOneLabel(segment.bundle.edges);
    const isNeeded = this.#graph.layering.hung.has(edge[end].member);
    if (!from || !this.#isOpen(from, to, hand) || !(this.#spend(from.row, edge, labelled) || isNeeded || !labelled))
      return false;
    segment.upper.lower = segment.upper.lower.filter((other) => other !== segment);
    segment.lower.upper = segment.lower.upper.filter((other) => other !== segment);
    rail.edges.push(edge);
    const run = { from, to, edges: [edge], end, turn: to[end].length > 0 ? undefined : far };
    this.#add(run, labelled);
    this.steps.get(edge)?.splice(end === 'upper' ? 0 : -1, 1, ...(end === 'upper' ? [run, rail] : [rail, run]));
    this.#railHands.set(segment.bundle, hand);
    return true;
  }

  /** The last box on a rail meets it as the others do. */
  #endRail(tip: Tip): void {
    const { segment, end } = tip;
    const vertex = segment[end];
    const { hung } = this.#graph.layering;
    const hangs = (one: Vertex): boolean => one.member !== undefined && hung.has(one.member);
    if (!segment.bundle || (!hangs(vertex) && vertex[otherEnd(end)].length > 1)) return;
    const opposite = segment[otherEnd(end)][end].find((other) => other !== segment && other.bundle === segment.bundle);
    if (opposite && !hangs(opposite[end])) return;
    const own = vertex.member && hung.get(vertex.member);
    const isTwoSided = segment.bundle.edges.some((edge) => own && hung.get(edge[end].member) === -own);
    const hand = opposite
      ? Math.sign(opposite[end].position - vertex.position)
      : isTwoSided && own
        ? -own
        : this.#railHands.get(segment.bundle);
    const carriesOn =
      segment.bundle.edges.some((edge) => hung.has(edge[end].member)) && !hangs(vertex) && !segment.edges[0]?.isReturn;
    if (hand && !carriesOn && segment.edges[0]?.[end].member === vertex.member)
      this.#slide(tip, hand as Hand, hangs(vertex));
  }

  #slideOutermost(vertex: Vertex, end: EndName): void {
    const far = otherEnd(end);
    const segments = vertex[far].toSorted((a, b) => a[far].position - b[far].position || byEdge(a, b));
    const [only] = segments;
    if (only && segments.length === 1) {
      const hand = this.#askedHand(only, end) ?? this.#handAcross({ segment: only, end });
      if (hand) this.#slide({ segment: only, end }, hand, false);
      return;
    }
    const all = segments.slice();
    // One edge at least stays on the top or bottom.
    const wantsSide = (segment: Segment | undefined): segment is Segment =>
      segment !== undefined && segments.length > 1 && this.#wantsSide({ segment, end }, all);
    for (const hand of [1, -1] as const) {
      const outermost = hand > 0 ? -1 : 0;
      for (let segment = segments.at(outermost); wantsSide(segment); segment = segments.at(outermost)) {
        if (!this.#slide({ segment, end }, hand, segment.edges[0]?.isReturn === true)) break;
        segments.splice(outermost, 1);
      }
    }
  }

  #askedHand({ edges: [edge] }: Segment, end: EndName): Hand | undefined {
    return edge && handOf(modelAt(edge, end).side, this.#measures.direction);
  }

  /** An edge between a frame and what stands beside it turns once, by the side of the box that is in the frame. */
  #handAcross({ segment, end }: Tip): Hand | undefined {
    const vertex = segment[end];
    const other = segment[otherEnd(end)];
    const { layering, rows } = this.#graph;
    const [edge] = segment.edges;
    if (
      other.cluster === vertex.cluster ||
      !edge ||
      segment.bundle ||
      this.steps.get(edge)?.some((step) => 'from' in step)
    )
      return undefined;
    const passes = (cluster: Member, outsider: Vertex): boolean =>
      cluster.parent !== undefined &&
      covers(layering, cluster, vertex.row) &&
      covers(layering, cluster, other.row) &&
      !isWithin(outsider.cluster, cluster);
    const wallIn = (row: number, cluster: Member): number =>
      rows[row]?.find((one) => one.kind === 'left' && one.cluster === cluster)?.position ?? 0;
    if (passes(vertex.cluster, other)) return Math.sign(other.position - wallIn(other.row, vertex.cluster)) as Hand;
    return undefined;
  }

  #wantsSide({ segment, end }: Tip, all: readonly Segment[]): boolean {
    const far = otherEnd(end);
    const [edge] = segment.edges;
    if (!edge || edge[end].member !== segment[end].member) return false;
    if (this.#askedHand(segment, end)) return true;
    const { hung } = this.#graph.layering;
    if (!edge.isReturn && segment.edges.some((one) => hung.has(one[far].member) && segment.bundle?.end === end))
      return false;
    // A two-way pair, or any edges between the same two boxes, run side by side where they are all that there is.
    const twins = all.filter((other) => other[far] === segment[far]);
    const isMain = (one: Segment): boolean => one.edges.some((each) => this.#spine(each, end) === 'main');
    if (twins.length > 2)
      return (
        segment !== twins[twins.length >> 1] && (twins.length % 2 === 1 || segment !== twins[(twins.length >> 1) - 1])
      );
    if (twins.length > 1 && (twins.length === all.length || twins.some(isMain))) return false;
    if (edge.isReturn) return true;
    if (isMain(segment)) return false;
    const forward = all.filter(({ edges }) => !edges[0]?.isReturn);
    const isMinor = segment.edges.every((one) => this.#spine(one, end) === 'minor');
    const branches = forward.filter((one) => one[far].kind !== 'dummy' && !isMain(one));
    if (isMinor && (segment[far].kind === 'dummy' || (branches.length === 1 && forward.some(isMain)))) return true;
    // Edges that cannot share a port would otherwise each step aside in turn.
    const kind = kindAt(edge, end);
    const canShare =
      kind !== undefined &&
      forward.some(({ edges: [other] }) => other && other !== edge && kindAt(other, end) === kind);
    return !canShare && forward.length > 1 && forward.length <= 3 && segment !== forward[(forward.length - 1) >> 1];
  }

  /** Turns the segment at a new dummy vertex beside its box. Unless `isNeeded`, only where that is clearly better. */
  #slide({ segment, end }: Tip, hand: Hand, isNeeded: boolean): boolean {
    const { layering, rows, vertices } = this.#graph;
    const far = otherEnd(end);
    const vertex = segment[end];
    const other = segment[far];
    const row = rows[vertex.row] ?? [];
    const from = this.#sideOf(vertex, hand);
    const [edge] = segment.edges;
    if (!from || !edge || isBus(vertex.member?.node)) return false;
    const crosses = (one: Vertex): boolean =>
      one[far].some((theirs) => theirs.edges.length > 0 && (theirs[far].position - other.position) * hand < 0);
    let last = from;
    for (let next = row[from.position + hand]; next; next = row[next.position + hand]) {
      const exits = next.kind === (hand > 0 ? 'right' : 'left');
      if (next.kind === 'box') {
        if (!isNeeded && (crosses(next) || other.kind !== 'dummy')) return false;
        break;
      }
      if (next.kind === 'left' || next.kind === 'right') {
        const holdsOther = isWithin(other.cluster, next.cluster);
        const isBeside = covers(layering, next.cluster, other.row) || covers(layering, other.cluster, vertex.row);
        if (exits ? holdsOther || !isBeside : !holdsOther) break;
        last = next;
      } else if (crosses(next)) last = next;
    }
    const before = hand > 0 ? last : row[last.position - 1];
    const cluster = before
      ? clusterAfter(before)
      : ((last.kind === 'left' ? last.cluster.parent : undefined) ?? last.cluster);
    const place = { position: last.position + hand / 2, row: vertex.row };
    if (!this.#isOpen(from, place, hand)) return false;
    const isCommon = segment.bundle !== undefined && haveOneLabel(segment.bundle.edges);
    const isOwn = edge.model.label.length > 0 && segment.edges.length === 1;
    const isPlace = end === labelEnd(edge, segment.bundle) || (edge.isReturn && !isCommon);
    const hangs = vertex.member !== undefined && layering.hung.has(vertex.member);
    const mayLabel = (isCommon || isOwn) && isPlace && (hangs || !this.#measures.sideways);
    const labelled = mayLabel && (this.#spend(vertex.row, edge, true) || hangs);
    if (!labelled && !this.#spend(vertex.row, edge, false) && !isNeeded) return false;
    const corner = addVertex(vertices, 'dummy', vertex.row, cluster);
    row.splice(Math.ceil(place.position), 0, corner);
    renumber(row);
    vertex[far] = vertex[far].filter((one) => one !== segment);
    corner[far].push(segment);
    segment[end] = corner;
    const run = { from, to: corner, edges: segment.edges.slice(), end, turn: far };
    this.#add(run, labelled);
    for (const one of run.edges) this.steps.get(one)?.[end === 'upper' ? 'unshift' : 'push'](run);
    return true;
  }

  /** What a side run starts from: the box itself, or the wall of the frame that a terminal is the outside of. */
  #sideOf(vertex: Vertex, hand: Hand): Vertex | undefined {
    if (vertex.kind === 'box') return vertex;
    const kind = hand > 0 ? 'right' : 'left';
    return this.#graph.rows[vertex.row]?.find((one) => one.kind === kind && one.cluster === vertex.member);
  }

  #between(a: Vertex, b: Pick<Vertex, 'position'>): Vertex[] {
    const [low, high] = [Math.min(a.position, b.position), Math.max(a.position, b.position)];
    return this.#graph.rows[a.row]?.slice(Math.floor(low) + 1, Math.ceil(high)) ?? [];
  }

  /** Whether a run would pass no box, lie along no other box's run, and find a place at its own side. */
  #isOpen(from: Vertex, to: Pick<Vertex, 'position'>, hand: Hand): boolean {
    if ((to.position - from.position) * hand <= 0 || this.#between(from, to).some(({ kind }) => kind === 'box'))
      return false;
    const [low, high] = [Math.min(from.position, to.position), Math.max(from.position, to.position)];
    const along = (this.#runsInRow[from.row] ?? []).filter(
      (run) =>
        Math.min(run.from.position, run.to.position) < high && Math.max(run.from.position, run.to.position) > low,
    );
    const most = from.member && this.#measures.isPointed(from.member) ? 1 : MOST_AT_A_SIDE;
    const looped = from.member ?? from.cluster;
    const keepsSideForLoops = looped.loops.length > 0 && from.kind !== 'box';
    return (
      !keepsSideForLoops && along.length < most && along.every((run) => run.from === from && run.to.kind === 'dummy')
    );
  }

  #spend(row: number, { model }: Edge, labelled: boolean): boolean {
    const measures = this.#measures;
    const { wrap } = measures.squeeze(measures.spacing.whenFolding);
    const left = (this.#slack[row] ?? 0) - measures.sideRun(model, wrap, labelled) - measures.spacing.stroke;
    if (left >= 0) this.#slack[row] = left;
    return left >= 0;
  }

  #add(run: SideRun, isRoomy: boolean): void {
    this.runs.push(run);
    this.#runsInRow[run.from.row]?.push(run);
    if (isRoomy) this.roomy.add(run);
  }
}

/** Gives nothing if a flat edge has a box in its way. `slack` is what each row can spare across, and is used up. */
export function assignSides(
  graph: LayeredGraph,
  spine: Spine,
  measures: FlowMeasures,
  slack: number[],
): Sides | undefined {
  const sides = new Sides(graph, spine, measures, slack);
  return sides.assign() ? sides : undefined;
}
