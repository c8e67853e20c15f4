// Lays a graph out. A sideways one that is too wide is turned downward, and a group that flows another way than its
// surroundings is laid out first, by itself.
import type { Direction, Graph } from '../graph/model.ts';
import { type Found, fitToWidth, type Search } from './fit.ts';
import { isSideways, uprightOf } from './flow-measures.ts';
import type { Measures } from './measures.ts';
import { concentrate } from './nest/buses.ts';
import { nest } from './nest/hierarchy.ts';
import { type Island, splitIslands } from './nest/islands.ts';
import { chainLoneNodes } from './nest/lone-nodes.ts';
import type { Scene } from './scene.ts';

export interface Fitted {
  readonly scene: Scene;
  /** Whether the graph, or a group in it, does not flow the way that its source says. */
  readonly turned: boolean;
}

/** Each island within an island multiplies the attempts, so under a width limit deeper ones follow their surroundings. */
const DEEPEST_ISLAND = 3;

class Fitter {
  work = 0;
  readonly #measures: Measures;
  readonly #search: Search;
  readonly #islands = new Map<string, Fitted | undefined>();

  constructor(measures: Measures, search: Search) {
    this.#search = search;
    this.#measures = measures;
  }

  fit(graph: Graph, width: number, nesting: number): Fitted | undefined {
    const { direction } = graph;
    const sideways = isSideways(direction) ? this.#fitFlowing(graph, direction, width, nesting) : undefined;
    if (isSideways(direction) && this.#search.keepsDirection) return sideways;
    return sideways ?? this.#fitFlowing(graph, uprightOf(direction), width, nesting);
  }

  #fitFlowing(whole: Graph, flow: Direction, width: number, nesting: number): Fitted | undefined {
    const turned = flow !== whole.direction;
    const graph = turned ? whole : chainLoneNodes(whole, flow);
    const { mainland, islands } = splitIslands(graph, flow);
    if (islands.length > 0 && (nesting < DEEPEST_ISLAND || !Number.isFinite(width))) {
      // Lines that pass an island need some of the room too.
      for (const share of Number.isFinite(width) ? [1, isSideways(flow) ? 1 / islands.length : 0.8] : [1]) {
        const fitted = this.#withIslands(mainland, islands, flow, width, share, nesting);
        if (fitted) return { scene: fitted.scene, turned: turned || fitted.turned };
      }
    }
    if (islands.length > 0 && isSideways(flow)) return undefined;
    const scene = this.#draw(graph, new Map(), flow, width);
    return scene && { scene, turned: turned || islands.length > 0 };
  }

  #withIslands(
    mainland: Graph,
    islands: readonly Island[],
    flow: Direction,
    width: number,
    share: number,
    nesting: number,
  ): Fitted | undefined {
    const insets = new Map<string, Scene>();
    let turned = false;
    for (const { group, contents, depth } of islands) {
      const room = Math.floor(share * width) - 2 * depth * this.#measures.spacing(false).framePad.across;
      const key = `${room} ${group.id}`;
      if (!this.#islands.has(key)) this.#islands.set(key, this.fit(contents, room, nesting + 1));
      const fitted = this.#islands.get(key);
      if (!fitted) return undefined;
      insets.set(group.id, fitted.scene);
      turned ||= fitted.turned;
    }
    const scene = this.#draw(mainland, insets, flow, width);
    return scene && { scene, turned };
  }

  #draw(graph: Graph, insets: ReadonlyMap<string, Scene>, flow: Direction, width: number): Scene | undefined {
    const search = (drawn: Graph): Found => {
      const found = fitToWidth(nest(drawn, insets), this.#measures, flow, width, this.#search);
      this.work += found.work;
      return found;
    };
    const concentrated = concentrate(graph);
    const { scene, hasUpwardBus } = search(concentrated.graph);
    return hasUpwardBus ? search(graph).scene : scene && concentrated.restore(scene);
  }
}

/** Gives nothing where no layout is narrow enough, or the graph is past the `tangle` limit. */
export function layOut(
  graph: Graph,
  measures: Measures,
  width = Number.POSITIVE_INFINITY,
  search: Search = {},
): (Fitted & { readonly work: number }) | undefined {
  const fitter = new Fitter(measures, search);
  const fitted = fitter.fit(graph, width, 0);
  return fitted && { scene: fitted.scene, turned: fitted.turned, work: fitter.work };
}
