// Fits a graph to a width. A graph that flows down or up is fitted rank by rank, in one layout. A sideways one is tried
// with ever narrower labels, and then turned downward.
import type { Graph } from '../graph/model.ts';
import { isSideways, uprightOf } from './extents.ts';
import { type Island, splitIslands } from './islands.ts';
import { type Attempt, LayeredLayout } from './layered.ts';
import type { Measures } from './measures.ts';
import type { Scene } from './scene.ts';
import { type Tangle, tangleIn } from './untangle.ts';
import type { WorkBudget } from './work-budget.ts';

export interface Fitted {
  /** As first drawn. */
  readonly scene: Scene;
  /** Whether the graph, or a group in it, does not flow the way that its source says. */
  readonly turned: boolean;
  tangle(fussy: boolean): Tangle | undefined;
}

/** Each island within an island multiplies the attempts, so under a width limit deeper ones follow their surroundings. */
const DEEPEST_ISLAND = 3;

function draw(layout: LayeredLayout, attempt: Attempt, turned: boolean): Fitted | undefined {
  const scene = layout.attempt(attempt);
  // Only a width limit tangles a graph.
  const isConfined = Number.isFinite(attempt.width) && !isSideways(attempt.direction);
  return (
    scene && { scene, turned, tangle: (fussy) => (isConfined ? tangleIn(layout, attempt, scene, fussy) : undefined) }
  );
}

class Fitter {
  readonly #measures: Measures;
  readonly #islands = new Map<string, Fitted | undefined>();

  constructor(measures: Measures) {
    this.#measures = measures;
  }

  fit(graph: Graph, width: number, mildest: number, nesting: number): Fitted | undefined {
    const { direction } = graph;
    const upright: Attempt = { direction: uprightOf(direction), squeeze: mildest, width };
    let whole: LayeredLayout | undefined;
    const attempt = (at: Attempt): Fitted | undefined => {
      const { mainland, islands } = splitIslands(graph, at.direction);
      const turned = at.direction !== direction;
      if (islands.length > 0 && (nesting < DEEPEST_ISLAND || !Number.isFinite(width))) {
        const fitted = this.#withIslands(mainland, islands, at, nesting);
        if (fitted) return { ...fitted, turned: turned || fitted.turned };
      }
      if (islands.length > 0 && at !== upright) return undefined;
      whole ??= new LayeredLayout(graph, new Map(), this.#measures);
      return draw(whole, at, turned || islands.length > 0);
    };
    const sideways = isSideways(direction)
      ? this.#mildestSideways(mildest, (squeeze) => attempt({ direction, squeeze, width }))
      : undefined;
    return sideways ?? attempt(upright);
  }

  /** Most sideways graphs fit as written or not at all, so the two ends of the scale are tried first. */
  #mildestSideways(mildest: number, attempt: (squeeze: number) => Fitted | undefined): Fitted | undefined {
    const { lastBeforeFolding: last } = this.#measures.spacing(true);
    const asWritten = attempt(Math.min(mildest, last));
    const tightest = asWritten || mildest >= last ? undefined : attempt(last);
    for (let squeeze = mildest + 1; tightest && squeeze < last; squeeze++) {
      const fitted = attempt(squeeze);
      if (fitted) return fitted;
    }
    return asWritten ?? tightest;
  }

  #withIslands(mainland: Graph, islands: readonly Island[], attempt: Attempt, nesting: number): Fitted | undefined {
    const insets = new Map<string, Scene>();
    let turned = false;
    for (const { group, contents, depth } of islands) {
      const width = attempt.width - 2 * depth * this.#measures.spacing(false).framePad.across;
      const key = `${attempt.squeeze} ${width} ${group.id}`;
      if (!this.#islands.has(key)) this.#islands.set(key, this.fit(contents, width, attempt.squeeze, nesting + 1));
      const fitted = this.#islands.get(key);
      if (!fitted) return undefined;
      insets.set(group.id, fitted.scene);
      turned ||= fitted.turned;
    }
    return draw(new LayeredLayout(mainland, insets, this.#measures), attempt, turned);
  }
}

/** Gives nothing where no layout is narrow enough, or the graph is too tangled to be worth one. */
export function layOut(graph: Graph, measures: Measures, width = Number.POSITIVE_INFINITY): Fitted | undefined {
  return new Fitter(measures).fit(graph, width, 0, 0);
}

/** The first picture, or a clearer one where that is tangled. */
export function untangled(fitted: Fitted, budget: WorkBudget, fussy = false): Scene {
  return fitted.tangle(fussy)?.untangle(budget) ?? fitted.scene;
}
