// Fits a graph to a width. A graph that flows down or up is fitted rank by rank, in one layout. A sideways one is tried
// with ever tighter gaps and labels, and then turned downward.
import type { Graph } from '../graph/model.ts';
import { isSideways } from './extents.ts';
import { type Island, splitIslands } from './islands.ts';
import { type Attempt, layeredLayout } from './layered.ts';
import type { Measures } from './measures.ts';
import type { Scene } from './scene.ts';

export interface Fitted {
  readonly scene: Scene;
  /** Whether the graph, or a group in it, flows downward where its source says otherwise. */
  readonly turned: boolean;
}

class Fitter {
  readonly #measures: Measures;
  readonly #islands = new Map<string, Fitted | undefined>();

  constructor(measures: Measures) {
    this.#measures = measures;
  }

  fit(graph: Graph, width: number, mildest: number): Fitted | undefined {
    const { direction } = graph;
    const whole = lazily(() => layeredLayout(graph, new Map(), this.#measures));
    const attempts: Attempt[] = [];
    if (isSideways(direction)) {
      const { lastBeforeFolding } = this.#measures.spacing(true);
      for (let squeeze = Math.min(mildest, lastBeforeFolding); squeeze <= lastBeforeFolding; squeeze++)
        attempts.push({ direction, squeeze, width });
    }
    const upright: Attempt = { direction: isSideways(direction) ? 'TD' : direction, squeeze: mildest, width };
    let hadIslands = false;
    for (const attempt of [...attempts, upright]) {
      const { mainland, islands } = splitIslands(graph, attempt.direction);
      hadIslands = islands.length > 0;
      const fitted = hadIslands
        ? this.#withIslands(mainland, islands, attempt)
        : { scene: whole()(attempt), turned: false };
      if (fitted?.scene) return { scene: fitted.scene, turned: fitted.turned || attempt.direction !== direction };
    }
    const scene = hadIslands ? whole()(upright) : undefined;
    return scene && { scene, turned: true };
  }

  #withIslands(mainland: Graph, islands: readonly Island[], attempt: Attempt): Fitted | undefined {
    const insets = new Map<string, Scene>();
    let turned = false;
    for (const { group, contents, depth } of islands) {
      const width = attempt.width - 2 * depth * this.#measures.spacing(false).framePad.across;
      const key = `${attempt.squeeze} ${width} ${group.id}`;
      if (!this.#islands.has(key)) this.#islands.set(key, this.fit(contents, width, attempt.squeeze));
      const fitted = this.#islands.get(key);
      if (!fitted) return undefined;
      insets.set(group.id, fitted.scene);
      turned ||= fitted.turned;
    }
    const scene = layeredLayout(mainland, insets, this.#measures)(attempt);
    return scene && { scene, turned };
  }
}

function lazily<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/** Gives nothing where no layout is narrow enough. */
export function layOut(graph: Graph, measures: Measures, width = Number.POSITIVE_INFINITY): Fitted | undefined {
  return new Fitter(measures).fit(graph, width, 0);
}
