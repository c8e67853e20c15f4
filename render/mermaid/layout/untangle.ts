// Draws a tangled picture again with other tactics, and keeps the one that is easiest to read. The work is counted,
// never timed, so that the same source always gives the same picture.
import { clutterOf } from './clutter.ts';
import type { Attempt, LayeredLayout } from './layered.ts';
import type { Scene } from './scene.ts';
import { PLAIN, RETRIES } from './tactics.ts';

/** From this many turns and crossings a picture is tangled. */
const TANGLED = 14;
/** Each so many of them earn a retry. */
const PER_RETRY = 3;
const MOST_RETRIES = 14;
/** The most work for one picture, and for all those of a document. A retry is as much as its edges times its rows. */
const MOST_WORK = { picture: 140_000, document: 1_400_000 } as const;
/** The first picture is the more symmetrical, and the closer to its source, so another must cost less than this share. */
const WORTHWHILE = 0.96;

/** The work that may still go into untangling. */
export class Patience {
  #left: number = MOST_WORK.document;

  /** Says whether that much was left. */
  spend(work: number): boolean {
    if (work > this.#left) return false;
    this.#left -= work;
    return true;
  }
}

export function untangle(layout: LayeredLayout, attempt: Attempt, scene: Scene, patience: Patience): Scene {
  const work = scene.edges.length * scene.height;
  const corners = scene.edges.reduce((sum, { points }) => sum + points.length - 2, 0);
  if (corners < TANGLED || work > MOST_WORK.picture) return scene;
  const upward = attempt.direction === 'BT';
  const { turns, crossings, cost: first } = clutterOf(scene, upward);
  if (turns + crossings < TANGLED) return scene;
  const retries = Math.floor(Math.min((turns + crossings) / PER_RETRY, MOST_RETRIES, MOST_WORK.picture / work));
  let best = { scene, cost: WORTHWHILE * first, tactics: PLAIN };
  for (let retry = 0; retry < retries && patience.spend(work); retry++) {
    // Once all the tactics have had their turn, the best try other orders.
    const tactics = RETRIES[retry] ?? best.tactics;
    const other = layout.attempt(attempt, { ...tactics, retry });
    const cost = other ? clutterOf(other, upward).cost : best.cost;
    if (other && cost < best.cost) best = { scene: other, cost, tactics };
  }
  return best.scene;
}
