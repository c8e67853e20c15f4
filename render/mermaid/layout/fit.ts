// Fits a graph to a width. Most graphs fit at the first attempt. For the rest, no rule tells beforehand which way of
// folding suits, so a few are drawn, and the one that costs least is kept.
import type { Direction } from '../graph/model.ts';
import { DENSE_CROSSINGS } from './cost.ts';
import { better, type Drawing } from './drawing.ts';
import { FlowMeasures } from './flow-measures.ts';
import { type Attempt, drawLayered, type Observer } from './layered.ts';
import type { Measures } from './measures.ts';
import { isBus } from './nest/buses.ts';
import type { Hierarchy } from './nest/hierarchy.ts';
import { areFlowsInFrames, areTwoFlows, peerFrames } from './nest/peers.ts';
import type { Layering } from './rank/layering.ts';
import type { Scene } from './scene.ts';
import type { Trace } from './trace.ts';

/**
 * Work is counted in items placed, and not timed, so that a picture is the same on any machine. No folding is begun
 * after `toImprove` times the square of the thoroughness; while nothing fits, the other two set the limit.
 */
const WORK = { toImprove: 1400, toFit: 12_000, toFitEachMember: 30 } as const;
/** A downward graph is drawn sideways only for this share of the cost or less. */
const WORTH_TURNING = 0.9;
const UNLIMITED = Number.POSITIVE_INFINITY;

export interface Search {
  /** In place of the painter's. */
  readonly thoroughness?: number;
  /** Whether the graph must flow as its source says, even if it then does not fit. */
  readonly keepsDirection?: boolean;
  readonly trace?: Trace;
}

export interface Found {
  readonly scene: Scene | undefined;
  readonly work: number;
  /** Whether a line of a bus goes against the flow, which mixes the lines that join it with those that leave it. */
  readonly hasUpwardBus: boolean;
}

type Named = readonly [name: string, attempt: Attempt];

/** Folding to less than the width, or before texts are wrapped, gives more rows but leaves room for straight lines. */
function foldings(width: number, { spacing }: FlowMeasures): Named[] {
  const steps = { unwrapped: 1, wrapped: spacing.whenFolding, tight: spacing.lastBeforeFolding };
  const folded = (share: number, hangs: boolean, texts: keyof typeof steps, wide: boolean): Named => [
    `${hangs ? 'families hung' : 'rows wrapped'} in ${share * 100}% of the width, texts ${texts}${wide ? '' : ', narrow'}`,
    { width, wide, folding: { room: share * width, step: steps[texts], hangs } },
  ];
  return [
    folded(1, true, 'wrapped', false),
    folded(1, false, 'unwrapped', true),
    folded(0.75, true, 'tight', true),
    folded(0.625, false, 'unwrapped', false),
    folded(1, true, 'tight', true),
    folded(0.875, true, 'tight', false),
    folded(0.5, true, 'unwrapped', false),
  ];
}

/** From the least harm to the most. The first that fits is taken. */
function lastResorts(width: number, { spacing }: FlowMeasures): Named[] {
  const folded = (share: number): Attempt => ({
    width,
    wide: false,
    folding: { room: share * width, step: spacing.whenFolding, hangs: true },
  });
  return [
    ['one box to a row', folded(0)],
    ['names broken', { ...folded(1), breaksNames: true }],
    ['one box to a row, names broken', { ...folded(0), breaksNames: true }],
  ];
}

class Attempts implements Observer {
  readonly trace: Trace | undefined;
  readonly keepsDirection: boolean;
  work = 0;
  costToBeat = UNLIMITED;
  readonly #hierarchy: Hierarchy;
  readonly #seen = new Set<string>();
  #direction: Direction | undefined;

  constructor(hierarchy: Hierarchy, { trace, keepsDirection = false }: Search) {
    this.keepsDirection = keepsDirection;
    this.#hierarchy = hierarchy;
    this.trace = trace;
  }

  draw(measures: FlowMeasures, [name, attempt]: Named): Drawing | undefined {
    this.trace?.attempt(`${measures.direction}, ${name}`);
    this.#direction = measures.direction;
    const drawing = drawLayered(this.#hierarchy, measures, attempt, this);
    this.trace?.outcome(drawing);
    return drawing;
  }

  isNew(layering: Layering, { wide, breaksNames, lanes, against, wholeTitles }: Attempt): boolean {
    this.work += this.#hierarchy.members.length;
    const rows = this.#hierarchy.members.map((member) => `${layering.first(member)}${layering.hung.get(member) ?? ''}`);
    const key = `${this.#direction} ${wide} ${breaksNames} ${lanes} ${wholeTitles} ${layering.peers.size} ${against?.id} ${rows.join()}`;
    return !this.#seen.has(key) && this.#seen.add(key).size > 0;
  }

  spend(work: number): void {
    this.work += work;
  }
}

const asLanes = (width: number): Named => ['frames as lanes', { width, wide: true, lanes: true }];

const asBlocks = (width: number): Named => [
  'frames as blocks',
  { width, wide: true, folding: { room: UNLIMITED, step: 0, hangs: false } },
];

/** For a graph whose ranks are never folded, and that gave no picture as ranked. */
function withOtherRanks(
  hierarchy: Hierarchy,
  measures: FlowMeasures,
  width: number,
  attempts: Attempts,
): Drawing | undefined {
  const inLanes =
    width !== UNLIMITED && areFlowsInFrames(hierarchy) ? attempts.draw(measures, asLanes(width)) : undefined;
  // Edges can contradict the nesting, or the flat edges.
  const needsBlocks =
    width === UNLIMITED || attempts.work === 0 || hierarchy.edges.some(({ model }) => model.source.side);
  return inLanes ?? (needsBlocks ? attempts.draw(measures, asBlocks(width)) : undefined);
}

/**
 * Ranks that are too wide for rows can stand as columns. That suits frames, and a graph without cycles that
 * folds badly. Gives nothing unless it is plainer than `downward`.
 */
function turnedSideways(
  hierarchy: Hierarchy,
  { painter, direction, thoroughness }: FlowMeasures,
  width: number,
  attempts: Attempts,
  downward: Drawing | undefined,
): Drawing | undefined {
  const suitsWithoutFrames = downward?.isFoldedBadly && downward.levels.paths.every(({ edge }) => !edge.isReturn);
  const suits = suitsWithoutFrames || hierarchy.clusters.some(({ framed }) => framed);
  if (!suits || attempts.keepsDirection || direction === 'BT') return undefined;
  attempts.costToBeat = (downward?.cost ?? UNLIMITED) * WORTH_TURNING;
  const measures = new FlowMeasures(painter, 'LR', thoroughness);
  const withStems: Named = ['ranks as columns, stems upright', { width, wide: true, flatStems: true }];
  const sideways =
    attempts.draw(measures, ['ranks as columns', { width, wide: true, against: peerFrames(hierarchy)?.against }]) ??
    (downward?.isFoldedBadly ? attempts.draw(measures, withStems) : undefined);
  return sideways && sideways.cost < attempts.costToBeat ? sideways : undefined;
}

function bestDrawing(
  hierarchy: Hierarchy,
  measures: FlowMeasures,
  width: number,
  attempts: Attempts,
): Drawing | undefined {
  const inLanes = !measures.sideways && areTwoFlows(hierarchy) ? attempts.draw(measures, asLanes(width)) : undefined;
  if (inLanes?.isEasy && inLanes.crossings === 0) return inLanes;
  let best = attempts.draw(measures, ['as ranked', { width, wide: true }]);
  // One edge back to an earlier frame sets both side by side, which is not always worth it.
  if (best && (best.isEasy || measures.sideways))
    return best.hasFramesAbreast ? better(best, attempts.draw(measures, asBlocks(width))) : best;
  if (measures.sideways || width === UNLIMITED) return best ?? withOtherRanks(hierarchy, measures, width, attempts);
  if (best?.hasWrappedTitle)
    best = better(best, attempts.draw(measures, ['whole titles', { width, wide: true, wholeTitles: true }]));
  if (best?.isEasy) return best;
  const toFit = WORK.toFit + WORK.toFitEachMember * hierarchy.members.length;
  // Folding makes room, but takes no crossings away.
  for (const named of best && best.crossings >= DENSE_CROSSINGS ? [] : foldings(width, measures)) {
    if (attempts.work >= (best ? WORK.toImprove * measures.thoroughness ** 2 : toFit)) break;
    attempts.costToBeat = best?.cost ?? UNLIMITED;
    best = better(best, attempts.draw(measures, named));
  }
  best = turnedSideways(hierarchy, measures, width, attempts, best) ?? best;
  // A graph that has used the work up gets only the surest of them.
  const resorts = lastResorts(width, measures).slice(attempts.work < toFit ? 0 : -1);
  for (const named of resorts) best ??= attempts.draw(measures, named);
  return best;
}

export function fitToWidth(
  hierarchy: Hierarchy,
  painter: Measures,
  direction: Direction,
  width: number,
  search: Search,
): Found {
  const { thoroughness, trace } = search;
  const attempts = new Attempts(hierarchy, search);
  const best = bestDrawing(hierarchy, new FlowMeasures(painter, direction, thoroughness), width, attempts);
  trace?.chosen(best);
  const hasUpwardBus = (best?.levels.paths ?? []).some(
    ({ edge }) => edge.upward && (isBus(edge.upper.member.node) || isBus(edge.lower.member.node)),
  );
  return { scene: best?.scene, work: attempts.work, hasUpwardBus };
}
