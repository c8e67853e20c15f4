// Reads the sides that an author asked an edge to use, in terms of the flow.
import type { Direction, Side } from '../../graph/model.ts';
import type { NestedEdge } from '../nest/hierarchy.ts';
import type { Hand } from './edge.ts';

/** For each direction, the sides that face forward, backward, and the start and the end of a row. */
const SIDES: Readonly<Record<Direction, readonly Side[]>> = {
  TD: ['bottom', 'top', 'left', 'right'],
  TB: ['bottom', 'top', 'left', 'right'],
  BT: ['top', 'bottom', 'left', 'right'],
  LR: ['right', 'left', 'top', 'bottom'],
  RL: ['left', 'right', 'top', 'bottom'],
};

/** The hand of a side that lies across the flow. */
export function handOf(side: Side | undefined, direction: Direction): Hand | undefined {
  const [, , start, end] = SIDES[direction];
  return side === undefined ? undefined : side === start ? -1 : side === end ? 1 : undefined;
}

export function isAskedUpward({ model: { source, target } }: NestedEdge, direction: Direction): boolean {
  const [forward, backward] = SIDES[direction];
  return source.side !== forward && target.side !== backward && (source.side === backward || target.side === forward);
}

/** The side of its source on which an edge's target should stand, if its ends were asked to face each other. */
export function askedHand({ model: { source, target } }: NestedEdge, direction: Direction): Hand | undefined {
  const hand = handOf(source.side, direction);
  return hand && handOf(target.side, direction) === -hand ? hand : undefined;
}
