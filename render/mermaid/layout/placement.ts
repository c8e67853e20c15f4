import type { Vertex } from './layers.ts';

export interface Placement {
  readonly across: number;
  /** By the id of a vertex or pin. */
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly pins: readonly number[];
  readonly mirrored: ReadonlySet<Vertex>;
}
