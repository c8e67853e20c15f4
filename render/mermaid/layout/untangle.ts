// Draws a tangled picture again with other tactics, and keeps the one that is easiest to read. The work is counted,
// never timed, so that the same source always gives the same picture.
import { type Clutter, clutterOf } from './clutter.ts';
import type { Attempt, LayeredLayout } from './layered.ts';
import type { Scene } from './scene.ts';
import { PLAIN, tacticsFor } from './tactics.ts';
import { WorkBudget } from './work-budget.ts';

/**
 * A picture is tangled from this many turns and crossings, in all and for each edge, and each so many earn a retry.
 * Milder ones would gain too, but they are common, and the 95th percentile of the time would double.
 */
const TANGLED = { inAll: 14, perEdge: 0.6, perRetry: 3 } as const;
const MILDLY_TANGLED = { inAll: 5, perEdge: 0, perRetry: 1 } as const;
/** A picture this large is among the slowest anyway, so even a mild tangle in it is worth the time. */
const LARGE = { rows: 100, edges: 36 } as const;
const MOST_RETRIES = 14;
/** Where so many have gained nothing, the tangle is the graph's own. */
const MOST_IN_VAIN = 6;
/** In links placed. A retry is taken to be as much work as the attempt before it. */
const MOST_WORK = { retry: 1200, picture: 3600 } as const;
/** The first picture is the more symmetrical, and the closer to its source, so another must gain one of these. */
const WORTHWHILE = { share: 0.04, rows: 5 } as const;

export interface Tangle {
  /** Of the first picture. */
  readonly clutter: Clutter;
  untangle(budget: WorkBudget): Scene;
}

/** Gives nothing for a picture that is not tangled, or is too large to draw again. Where `fussy`, a mild tangle counts. */
export function tangleIn(layout: LayeredLayout, attempt: Attempt, first: Scene, fussy: boolean): Tangle | undefined {
  const isLarge = first.height >= LARGE.rows && first.edges.length >= LARGE.edges;
  const { inAll, perEdge, perRetry } = fussy || isLarge ? MILDLY_TANGLED : TANGLED;
  const corners = first.edges.reduce((sum, { points }) => sum + points.length - 2, 0);
  if (corners < inAll || layout.work > MOST_WORK.retry) return undefined;
  const upward = attempt.direction === 'BT';
  const clutter = clutterOf(first, upward);
  const faults = clutter.turns + clutter.crossings;
  if (faults < Math.max(inAll, perEdge * first.edges.length)) return undefined;
  const retries = Math.min(Math.floor(faults / perRetry), MOST_RETRIES);
  const worthwhile = clutter.cost - Math.min(WORTHWHILE.share * clutter.cost, WORTHWHILE.rows);
  const untangle = (source: WorkBudget): Scene => {
    const budget = new WorkBudget(MOST_WORK.picture, source);
    let best = { scene: first, cost: worthwhile, tactics: PLAIN };
    for (let retry = 0; retry < retries; retry++) {
      if ((retry === MOST_IN_VAIN && best.scene === first) || !budget.spend(layout.work)) break;
      const tactics = tacticsFor(retry, best.tactics);
      const scene = layout.attempt(attempt, tactics);
      if (!scene) continue;
      const { cost } = clutterOf(scene, upward);
      if (cost < best.cost) best = { scene, cost, tactics };
    }
    return best.scene;
  };
  return { clutter, untangle };
}
