// Moves ends of edges to the sides of their boxes. A side port is the outermost port of the top or bottom, slid round
// the corner: the edge gains a dummy vertex in the box's own row, and crosses nothing that it did not cross before.
import type { FlowMeasures } from '../flow-measures.ts';
import { isBus } from '../nest/buses.ts';
import { isWithin } from '../nest/hierarchy.ts';
import {
  addVertex,
  clusterAfter,
  type LayeredGraph,
  type Path,
  renumber,
  type Segment,
  type Vertex,
} from '../order/layered-graph.ts';
import { haveOneLabel } from '../rank/bundles.ts';
import { type Edge, ENDS, type EndName, type Hand, otherEnd } from '../rank/edge.ts';
import { covers } from '../rank/layering.ts';
import { labelEnd, type SideRun, type Step } from './wiring.ts';

/** Each further line at one side makes its box taller. */
const MOST_AT_A_SIDE = 2;

/** One end of a segment, at a box or a terminal. */
export interface Tip {
  readonly segment: Segment;
  readonly end: EndName;
}

/** A side by which a segment could leave its box, with the room that it would have there. */
export interface Shortcut extends Tip {
  readonly hand: Hand;
  readonly room: number;
}

export class SideRuns {
  readonly abreast = new Set<Segment>();
  readonly runs: SideRun[] = [];
  readonly steps = new Map<Edge, Step[]>();
  /** The runs that have room for a label. */
  readonly roomy = new Set<Step>();
  readonly #graph: LayeredGraph;
  readonly #measures: FlowMeasures;
  readonly #slack: number[];
  readonly #runsInRow: SideRun[][];

  /** `slack` is what each row can spare across, and is used up. */
  constructor(graph: LayeredGraph, measures: FlowMeasures, slack: number[]) {
    this.#graph = graph;
    this.#measures = measures;
    this.#slack = slack;
    this.#runsInRow = graph.rows.map(() => []);
    for (const { edge, segments } of graph.paths) this.steps.set(edge, segments.slice());
  }

  /** Joins the two boxes of a flat edge, and says whether no other box was in the way. */
  addFlat({ edge, upper, lower }: Path): boolean {
    if (this.#hasBoxBetween(upper, lower.position)) return false;
    const run = { from: upper, to: lower, edges: [edge], end: 'upper', turn: undefined } as const;
    this.#add(run, true);
    this.steps.set(edge, [run]);
    return true;
  }

  /** Takes the first that is open of each segment's shortcuts, and says whether there was any. */
  take(shortcuts: readonly (readonly Shortcut[])[]): boolean {
    const slide = (shortcut: Shortcut): boolean => {
      this.#slack[shortcut.segment[shortcut.end].row] = shortcut.room + this.#measures.spacing.stroke;
      return this.slide(shortcut, shortcut.hand, true);
    };
    return shortcuts.filter((ways) => ways.some(slide)).length > 0;
  }

  /** Runs these segments between two boxes side by side, if both rows can hold boxes so wide, and says whether they can. */
  keepAbreast(twins: readonly Segment[]): boolean {
    const { wrap } = this.#measures.squeeze(this.#measures.spacing.whenFolding);
    const width = this.#measures.abreast(
      twins.flatMap(({ edges }) => edges.map(({ model }) => model)),
      wrap,
    );
    const hasRoom = ENDS.every((end) => {
      const { kind, member, row } = (twins[0] as Segment)[end];
      if (kind !== 'box' || !member || this.#measures.isPointed(member)) return false;
      return width - this.#measures.box(member, 0).across <= (this.#slack[row] ?? 0);
    });
    for (const segment of hasRoom ? twins : []) this.abreast.add(segment);
    return hasRoom;
  }

  /** Whether a row has room for the label of a line that passes it. */
  hasRoomFor({ model }: Edge, row: number): boolean {
    const { spacing } = this.#measures;
    const { across } = this.#measures.label(model, this.#measures.squeeze(spacing.whenFolding).wrap);
    return across + 2 * spacing.labelClearance <= (this.#slack[row] ?? 0);
  }

  /** Joins a box to a rail that passes its row. Gives the side that it does so by, if it could. */
  tap({ segment, end }: Tip): Hand | undefined {
    const far = otherEnd(end);
    const [edge] = segment.edges;
    if (!edge || !segment.bundle || edge[end].member !== segment[end].member) return undefined;
    const rail = segment[far][end].find((other) => other.bundle === segment.bundle && other[end].kind === 'dummy');
    if (!rail) return undefined;
    const to = rail[end];
    const hand = to.position > segment[end].position ? 1 : -1;
    const from = this.#sideOf(segment[end], hand);
    // Two taps in one row would read as an edge between their boxes.
    if (!from || !this.#isOpen(from, to.position, hand) || this.#runsInRow[from.row]?.some((run) => run.to === to))
      return undefined;
    // The run is all that the edge has to itself, so a label of its own must go there.
    const labelled = edge.model.label.length > 0 && !haveOneLabel(segment.bundle.edges);
    const hasRoom = this.#spend(from.row, edge, labelled);
    if (labelled && !hasRoom && !this.#needsSide({ segment, end }, edge)) return undefined;
    segment.upper.lower.splice(segment.upper.lower.indexOf(segment), 1);
    segment.lower.upper.splice(segment.lower.upper.indexOf(segment), 1);
    rail.edges.push(edge);
    const run = { from, to, edges: [edge], end, turn: to[end].length > 0 ? undefined : far };
    this.#add(run, labelled);
    this.steps.get(edge)?.splice(end === 'upper' ? 0 : -1, 1, ...(end === 'upper' ? [run, rail] : [rail, run]));
    return hand;
  }

  /** Turns the segment at a new dummy vertex beside its box. Unless `isNeeded`, only where that is clearly better. */
  slide(tip: Tip, hand: Hand, isNeeded: boolean): boolean {
    const { segment, end } = tip;
    const far = otherEnd(end);
    const vertex = segment[end];
    const row = this.#graph.rows[vertex.row] ?? [];
    const from = this.#sideOf(vertex, hand);
    const last = from && this.#lastToPass(from, tip, hand, isNeeded);
    const [edge] = segment.edges;
    if (!from || !last || !edge || !this.#isOpen(from, last.position + hand / 2, hand)) return false;
    // With like heads on both ends, only a port at the top or bottom shows which box a rail belongs to.
    if (segment.bundle?.end === end && edge.model.source.head === edge.model.target.head) return false;
    const labelled = this.#takesLabel(tip, edge);
    if (!labelled && !this.#spend(vertex.row, edge, false) && !isNeeded) return false;
    const before = hand > 0 ? last : row[last.position - 1];
    const outside = (last.kind === 'left' ? last.cluster.parent : undefined) ?? last.cluster;
    const corner = addVertex(this.#graph.vertices, 'dummy', vertex.row, before ? clusterAfter(before) : outside);
    row.splice(last.position + Math.max(0, hand), 0, corner);
    renumber(row);
    vertex[far] = vertex[far].filter((one) => one !== segment);
    corner[far].push(segment);
    segment[end] = corner;
    const run = { from, to: corner, edges: segment.edges.slice(), end, turn: far };
    this.#add(run, labelled);
    for (const one of run.edges) this.steps.get(one)?.[end === 'upper' ? 'unshift' : 'push'](run);
    return true;
  }

  /** A run passes the lines and walls that its segment would have crossed anyway, so that the rest can be straight. */
  #lastToPass(from: Vertex, { segment, end }: Tip, hand: Hand, isNeeded: boolean): Vertex | undefined {
    const { layering, rows } = this.#graph;
    const far = otherEnd(end);
    const goal = segment[far];
    const row = rows[from.row] ?? [];
    const crosses = (one: Vertex): boolean =>
      one[far].some((theirs) => theirs.edges.length > 0 && (theirs[far].position - goal.position) * hand < 0);
    let last = from;
    for (let next = row[from.position + hand]; next; next = row[next.position + hand]) {
      if (next.kind === 'box') return isNeeded || (goal.kind === 'dummy' && !crosses(next)) ? last : undefined;
      if (next.kind === 'left' || next.kind === 'right') {
        const exits = next.kind === (hand > 0 ? 'right' : 'left');
        const holdsGoal = isWithin(goal.cluster, next.cluster);
        const isBeside = covers(layering, next.cluster, goal.row) || covers(layering, goal.cluster, from.row);
        // A line that goes on past other rows leaves its frame at once, so that the frame need not widen for it.
        if (
          exits
            ? holdsGoal || (!isBeside && (goal.kind !== 'dummy' || !isWithin(next.cluster, goal.cluster)))
            : !holdsGoal
        )
          break;
        last = next;
      } else if (crosses(next)) last = next;
    }
    return last;
  }

  /** Whether a new run is where its edge's label belongs, and has room for it. A return's may stand at either end. */
  #takesLabel({ segment, end }: Tip, edge: Edge): boolean {
    const { row } = segment[end];
    const isCommon = segment.bundle !== undefined && haveOneLabel(segment.bundle.edges);
    const isOwn = edge.model.label.length > 0 && segment.edges.length === 1;
    const isPlace = end === labelEnd(edge, segment.bundle) || (edge.isReturn && !isCommon);
    const hangs = this.#needsSide({ segment, end }, edge);
    const fitsWhole =
      edge.model.label.length === 1 && this.#measures.sideRun(edge.model, 0, true) < (this.#slack[row] ?? 0) / 2;
    if (!hangs && !fitsWhole && !this.#measures.suitsSideRun(edge.model)) return false;
    return (
      (isCommon || isOwn) && isPlace && (hangs || !this.#measures.sideways) && (this.#spend(row, edge, true) || hangs)
    );
  }

  /** Whether rows were chosen for an end to lie at a side. Room is then made for its label there. */
  #needsSide({ segment, end }: Tip, edge: Edge): boolean {
    const { hung, margins } = this.#graph.layering;
    return hung.has(edge[end].member) || (margins.has(edge) && segment.bundle?.end === otherEnd(end));
  }

  /** What a run starts from: a box, or the wall of the frame that a terminal is the outside of. A bar has no sides. */
  #sideOf(vertex: Vertex, hand: Hand): Vertex | undefined {
    const node = vertex.member?.node;
    if (vertex.kind === 'box') return node?.shape === 'fork' || isBus(node) ? undefined : vertex;
    const kind = hand > 0 ? 'right' : 'left';
    return this.#graph.rows[vertex.row]?.find((one) => one.kind === kind && one.cluster === vertex.member);
  }

  #hasBoxBetween({ row, position }: Vertex, to: number): boolean {
    const between = this.#graph.rows[row]?.slice(
      Math.floor(Math.min(position, to)) + 1,
      Math.ceil(Math.max(position, to)),
    );
    return between?.some(({ kind }) => kind === 'box') === true;
  }

  /** Whether a run would pass no box, lie along no other box's run, and find a place at its own side. */
  #isOpen(from: Vertex, to: number, hand: Hand): boolean {
    if ((to - from.position) * hand <= 0 || this.#hasBoxBetween(from, to)) return false;
    const [low, high] = [Math.min(from.position, to), Math.max(from.position, to)];
    const along = (this.#runsInRow[from.row] ?? []).filter(
      (run) =>
        Math.min(run.from.position, run.to.position) < high && Math.max(run.from.position, run.to.position) > low,
    );
    const most = from.member && this.#measures.isPointed(from.member) ? 1 : MOST_AT_A_SIDE;
    const isKeptForLoops = from.kind !== 'box' && from.cluster.loops.length > 0;
    return !isKeptForLoops && along.length < most && along.every((run) => run.from === from && run.to.kind === 'dummy');
  }

  #spend(row: number, { model }: Edge, labelled: boolean): boolean {
    const measures = this.#measures;
    const spare =
      (this.#slack[row] ?? 0) -
      measures.sideRun(model, measures.runWrap(measures.spacing.whenFolding), labelled) -
      measures.spacing.stroke;
    if (spare >= 0) this.#slack[row] = spare;
    return spare >= 0;
  }

  #add(run: SideRun, isRoomy: boolean): void {
    this.runs.push(run);
    this.#runsInRow[run.from.row]?.push(run);
    if (isRoomy) this.roomy.add(run);
  }
}
