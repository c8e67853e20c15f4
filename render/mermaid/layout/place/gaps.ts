// The least blank between two items that are next to each other in a level.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Member } from '../nest/hierarchy.ts';
import type { Vertex } from '../order/layered-graph.ts';
import { handOfRun, type SideRun } from '../ports/wiring.ts';
import { type Hand, modelAt, otherEnd } from '../rank/edge.ts';
import type { LabelHand } from './label-hands.ts';
import type { Item, Level, Levels } from './levels.ts';
import { areTwins } from './twins.ts';

const hasLoopLabel = (member: Member | undefined): boolean =>
  member?.loops.some(({ label }) => label.length > 0) === true;

export class Gaps {
  readonly #graph: Levels;
  readonly #labelHands: readonly LabelHand[];
  readonly #measures: FlowMeasures;
  readonly #runs: SideRun[][];
  /** Whether the children of the root are separate components. */
  readonly #hasComponents: boolean;

  constructor(graph: Levels, labelHands: readonly LabelHand[], measures: FlowMeasures) {
    this.#graph = graph;
    this.#labelHands = labelHands;
    this.#measures = measures;
    this.#runs = graph.rows.map(() => []);
    for (const run of graph.sideRuns) this.#runs[run.from.row]?.push(run);
    this.#hasComponents = graph.paths.every(({ edge }) => edge.cluster.parent);
  }

  /** The gap after each item but the last. */
  of(level: Level, step: number): number[] {
    const { items, row } = level;
    const gaps: number[] = [];
    for (let at = 1; at < items.length; at++) gaps.push(this.#between(items[at - 1] as Item, items[at] as Item, step));
    for (const run of row === undefined ? [] : (this.#runs[row] ?? []))
      this.#makeRoom(run, level, gaps, this.#measures.runWrap(step));
    return gaps;
  }

  /** Loops go on the side of a box that has fewer other lines, and never on one that faces a neighbour. */
  loopHand(box: Vertex): Hand {
    let balance = 0;
    for (const run of this.#runs[box.row] ?? []) {
      const hand = run.from === box ? handOfRun(run) : run.to === box ? -handOfRun(run) : 0;
      if (hand && run.to.kind === 'box') return hand > 0 ? -1 : 1;
      balance += hand;
    }
    return balance > 0 ? -1 : 1;
  }

  /** The gap that holds the label of a side run: outside as many frames as it can be. */
  labelGap(run: SideRun, { items }: Level): number {
    const [from, to] = [this.#indexIn(items, run.from), this.#indexIn(items, run.to)];
    const hand = handOfRun(run);
    const isStacked = run.to.kind === 'dummy' && this.#graph.layering.stacked.length > 1;
    let last = from;
    for (let at = from + hand; at !== to && !isStacked; at += hand)
      if (items[at]?.kind === (hand > 0 ? 'right' : 'left')) last = at;
    return hand > 0 ? last : last - 1;
  }

  /** Sideways, a frame is longer than its boxes by its padding and theirs, so its title is squeezed less. */
  titleWrap(step: number): number {
    return this.#measures.squeeze(Math.max(0, step - 2)).wrap;
  }

  #indexIn(items: readonly Item[], { id }: Vertex): number {
    return items.indexOf(this.#graph.itemOf[id] as Item);
  }

  /** Whether an item has the text of a label, its own or a loop's, at one side. */
  #hasText({ id, kind, label, vertex }: Item, hand: Hand): boolean {
    if (label) return this.#labelHands[id] !== -hand;
    return kind === 'box' && vertex !== undefined && hasLoopLabel(vertex.member) && this.loopHand(vertex) === hand;
  }

  #between(a: Item, b: Item, step: number): number {
    const { spacing, sideways, crossSpacing } = this.#measures;
    const { stroke, laneGap, labelClearance, componentGap } = spacing;
    const { gap } = this.#measures.squeeze(step);
    if (a.kind === 'left' || b.kind === 'right') return this.#insideWall(a, b, step);
    const [textAfter, textBefore] = [this.#hasText(a, 1), this.#hasText(b, -1)];
    if (textAfter && textBefore) return Math.max(gap, labelClearance - stroke, laneGap + stroke);
    if (textAfter || textBefore)
      return a.kind === 'right' || b.kind === 'left' ? Math.max(gap, laneGap) : labelClearance;
    // An edge that ends on a frame keeps well away from one that passes into it.
    if (step === 0 && a.kind !== b.kind && [a, b].every(({ kind }) => kind === 'port' || kind === 'line'))
      return 2 * gap;
    if (sideways && a.kind === 'line' && b.kind === 'line' && areTwins(a, b)) return crossSpacing.sidePitch - stroke;
    if (a.kind === 'line' || b.kind === 'line' || a.kind === 'port')
      return a.kind === 'box' || b.kind === 'box' ? Math.max(laneGap, gap - stroke) : laneGap;
    const isOutermost = ({ kind, vertex }: Item): boolean => vertex?.cluster.depth === (kind === 'box' ? 0 : 1);
    return step === 0 && this.#hasComponents && isOutermost(a) && isOutermost(b) ? componentGap : gap;
  }

  #insideWall(a: Item, b: Item, step: number): number {
    const { stroke, laneGap, framePad } = this.#measures.spacing;
    const frame = (a.kind === 'left' ? a : b).vertex?.cluster;
    if (!frame?.framed) return 0;
    const padding = Math.max(framePad.across - stroke, a.kind === 'port' || b.kind === 'port' ? laneGap : 0);
    const forLoops = [a, b].some(({ kind, vertex }) => kind === 'box' && hasLoopLabel(vertex?.member)) ? laneGap : 0;
    // Sideways, a title lies along the first wall.
    const title =
      this.#measures.sideways && a.kind === 'left' ? this.#measures.title(frame, this.titleWrap(step)).across : 0;
    return padding + forLoops + Math.max(0, title - stroke);
  }

  #makeRoom(run: SideRun, level: Level, gaps: number[], wrap: number): void {
    const measures = this.#measures;
    const [edge] = run.edges;
    if (!edge) return;
    const { stroke, laneGap } = measures.spacing;
    const isFlat = run.to.kind === 'box';
    const [from, to] = [this.#indexIn(level.items, run.from), this.#indexIn(level.items, run.to)];
    const [first, last] = from < to ? [from, to - 1] : [from - 1, to];
    const near = measures.sideStub(edge.model, modelAt(edge, run.end));
    const far = isFlat ? measures.sideStub(edge.model, modelAt(edge, otherEnd(run.end))) : 0;
    const widen = (at: number, room: number): void => {
      gaps[at] = Math.max(gaps[at] ?? 0, room);
    };
    widen(first, first === last ? Math.max(near + far, isFlat ? measures.crossSpacing.rankGap : 2 * stroke) : near);
    widen(last, far);
    const label = this.#graph.labels.get(run);
    if (!label) return;
    // Some line shows at each end of a label.
    const at = this.labelGap(run, level);
    widen(
      at,
      (at === first ? near : laneGap) +
        measures.sideLabel(label.model, wrap).across +
        (at === last && isFlat ? far : laneGap),
    );
  }
}
