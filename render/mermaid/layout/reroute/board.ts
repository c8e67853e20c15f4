// A scene whose boxes stand still while its lines are moved.
import type { Point } from '../../../text/canvas.ts';
import type { GraphEdge } from '../../graph/model.ts';
import type { Scene, SceneEdge } from '../scene.ts';
import { boundsOf } from './compact.ts';
import { type Area, areaOf, type Range, runBetween } from './geometry.ts';
import { type End, pointsFrom } from './nets.ts';
import { type Obstacle, obstaclesOf, obstaclesOfEdge } from './obstacles.ts';
import type { Side, Terminal } from './probes.ts';
import type { Rules } from './rules.ts';

export class Board {
  readonly edges: SceneEdge[];
  readonly frames: readonly Area[];
  readonly rules: Rules;
  /** The side of a box that faces the way the graph flows. */
  readonly flow: Side;
  readonly #first: Scene;
  readonly #terminals = new Map<string, Terminal>();
  #obstacles: Obstacle[] | undefined;
  #columns: Range | undefined;

  constructor(scene: Scene, rules: Rules, flow: Side) {
    this.edges = scene.edges.slice();
    this.rules = rules;
    this.flow = flow;
    this.#first = scene;
    const { stroke } = rules.spacing;
    for (const box of scene.nodes)
      this.#terminals.set(box.node.id, { id: box.node.id, area: areaOf(box.rect, stroke), box });
    this.frames = scene.frames.map(({ group: { id }, rect }) => {
      const area = areaOf(rect, stroke);
      this.#terminals.set(id, { id, area, box: undefined });
      return area;
    });
  }

  get scene(): Scene {
    return { ...this.#first, edges: this.edges };
  }

  terminal(edge: GraphEdge, end: End): Terminal {
    return this.#terminals.get(edge[end].id) as Terminal;
  }

  /** The columns that the picture takes, with every line where it is now. */
  get columns(): Range {
    this.#columns ??= boundsOf(this.scene, this.rules.spacing.stroke).x;
    return this.#columns;
  }

  /** All but those that the edge itself makes. */
  obstaclesFor(edge: GraphEdge): Obstacle[] {
    this.#obstacles ??= obstaclesOf(this.#first, this.rules);
    return this.#obstacles.filter(({ owner }) => owner !== edge);
  }

  replace(index: number, moved: SceneEdge): void {
    this.#obstacles = this.obstaclesFor(moved.edge).concat(obstaclesOfEdge(moved, this.rules));
    this.edges[index] = moved;
    this.#columns = undefined;
  }

  readonly goesBack = ({ edge }: SceneEdge): boolean => {
    const { axis, sign } = this.flow;
    const [from, to] = [this.terminal(edge, 'source').area[axis], this.terminal(edge, 'target').area[axis]];
    return sign > 0 ? to.high < from.low : to.low > from.high;
  };
}

/** The side by which an edge meets the box at one end, and where on it. */
export function sideOf(placed: SceneEdge, end: End): Side & { readonly at: number } {
  const [port, next] = pointsFrom(placed, end);
  const { axis, from, to, at } = runBetween(port as Point, next as Point);
  return { axis, sign: Math.sign(to - from), at };
}
