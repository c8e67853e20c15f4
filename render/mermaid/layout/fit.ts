// Fits a graph to a width. Most graphs fit at the first attempt. For the rest, no rule tells beforehand which way of
// folding suits, so a few are drawn, and the one that costs least is kept.
import type { Direction } from '../graph/model.ts';
import { better, type Drawing } from './drawing.ts';
import { FlowMeasures } from './flow-measures.ts';
import { type Attempt, drawLayered, type Observer } from './layered.ts';
import type { Measures } from './measures.ts';
import type { Hierarchy } from './nest/hierarchy.ts';
import { areFlowsInFrames, peerFrames } from './nest/peers.ts';
import type { Layering } from './rank/layering.ts';
import type { Scene } from './scene.ts';
import type { Trace } from './trace.ts';

/** In items placed: no alternative is begun after so much, or four times that while nothing fits. It is counted, not timed. */
const MOST_WORK = 20_000;
const UNLIMITED = Number.POSITIVE_INFINITY;

type Named = readonly [name: string, attempt: Attempt];

/** Folding to less than the width, or before texts are wrapped, gives more rows but leaves room for straight lines. */
function alternatives(width: number, { spacing }: FlowMeasures): Named[] {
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
  work = 0;
  readonly #hierarchy: Hierarchy;
  readonly #seen = new Set<string>();

  constructor(hierarchy: Hierarchy, trace: Trace | undefined) {
    this.#hierarchy = hierarchy;
    this.trace = trace;
  }

  draw(measures: FlowMeasures, [name, attempt]: Named): Drawing | undefined {
    this.trace?.attempt(`${measures.direction}, ${name}`);
    const drawing = drawLayered(this.#hierarchy, measures, attempt, this);
    this.trace?.outcome(drawing);
    return drawing;
  }

  isNew(layering: Layering, { wide, breaksNames, withoutRails, against }: Attempt): boolean {
    this.work += this.#hierarchy.members.length;
    const rows = this.#hierarchy.members.map((member) => `${layering.first(member)}${layering.hung.get(member) ?? ''}`);
    const key = `${wide} ${breaksNames} ${withoutRails} ${against?.id} ${rows.join()}`;
    return !this.#seen.has(key) && this.#seen.add(key).size > 0;
  }

  spend(work: number): void {
    this.work += work;
  }
}

function bestDrawing(
  hierarchy: Hierarchy,
  painter: Measures,
  direction: Direction,
  width: number,
  trace: Trace | undefined,
): Drawing | undefined {
  const measures = new FlowMeasures(painter, direction);
  const attempts = new Attempts(hierarchy, trace);
  let best = attempts.draw(measures, ['as ranked', { width, wide: true }]);
  if (best?.isEasy || (best && measures.sideways)) {
    // A rail has to cross whatever any of its edges would, and a box beside its host cuts lines off from that side.
    for (const attempt of [
      { withoutRails: true, wide: true },
      { withoutRails: true, wide: false },
    ]) {
      const other: Drawing | undefined | false =
        best.crossings > 0 &&
        attempts.work < MOST_WORK &&
        attempts.draw(measures, ['without rails', { width, ...attempt }]);
      if (other && (other.isEasy || measures.sideways) && other.crossings < best.crossings) best = other;
    }
    return best;
  }
  if (measures.sideways && width !== UNLIMITED && areFlowsInFrames(hierarchy))
    best = attempts.draw(measures, ['frames as lanes', { width, wide: true, lanes: true }]);
  if (measures.sideways || width === UNLIMITED) {
    // Edges can contradict the nesting, or the sides that their author asked for.
    const folding = { room: UNLIMITED, step: 0, hangs: false };
    const needsBlocks = hierarchy.clusters.length > 1 || hierarchy.edges.some(({ model }) => model.source.side);
    return (
      best ?? (needsBlocks ? attempts.draw(measures, ['frames as blocks', { width, wide: true, folding }]) : undefined)
    );
  }
  const peers = peerFrames(hierarchy);
  if (peers) {
    const named: Named = ['frames side by side', { width, wide: true, against: peers.against }];
    best = better(best, new Attempts(hierarchy, trace).draw(new FlowMeasures(painter, 'LR'), named));
  }
  for (const named of alternatives(width, measures)) {
    if (attempts.work < MOST_WORK * (best ? 1 : 4)) best = better(best, attempts.draw(measures, named));
  }
  // A graph that has used the work up gets only the surest of them.
  const resorts = lastResorts(width, measures).slice(attempts.work < 4 * MOST_WORK ? 0 : -1);
  for (const named of resorts) best ??= attempts.draw(measures, named);
  return best;
}

export function fitToWidth(
  hierarchy: Hierarchy,
  painter: Measures,
  direction: Direction,
  width: number,
  trace: Trace | undefined,
): Scene | undefined {
  const best = bestDrawing(hierarchy, painter, direction, width, trace);
  trace?.chosen(best);
  return best?.scene;
}
