import type { EdgeEnd, GraphEdge } from '../../graph/model.ts';
import type { End, Member } from '../nest/hierarchy.ts';

export const ENDS = ['upper', 'lower'] as const;
export type EndName = (typeof ENDS)[number];

export const otherEnd = (end: EndName): EndName => (end === 'upper' ? 'lower' : 'upper');

/** Toward the start or the end of a row. */
export type Hand = -1 | 1;

/** An edge as it is drawn, from its upper end to its lower. */
export interface Edge {
  readonly model: GraphEdge;
  readonly index: number;
  /** The innermost cluster that holds all of it. */
  readonly cluster: Member;
  readonly upper: End;
  readonly lower: End;
  /** Whether its source is its lower end. */
  readonly upward: boolean;
  /** Whether it goes up because it closes a cycle. */
  readonly isReturn: boolean;
  /** Whether that cycle is only among frames that are ranked as blocks, and not among its boxes. */
  readonly climbs: boolean;
  /** Whether the child that holds its upper end must lie wholly above the one that holds its lower end. */
  readonly stacks: boolean;
  /** The least number of ranks that it spans. */
  readonly length: number;
  /** Set where both ends belong in one row: the side of `upper` on which `lower` stands. */
  readonly beside: Hand | undefined;
}

export function modelAt({ model, upward }: Edge, end: EndName): EdgeEnd {
  return (end === 'upper') === upward ? model.target : model.source;
}

/** An invisible edge has done its work once the ranks are set, unless it has a label to show. */
export function isHidden({ model }: Edge): boolean {
  return model.style === 'invisible' && model.label.length === 0;
}
