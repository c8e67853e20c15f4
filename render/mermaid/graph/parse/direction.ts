import type { Direction } from '../model.ts';

const DIRECTIONS: Readonly<Record<string, Direction>> = {
  TD: 'TD',
  TB: 'TB',
  BT: 'BT',
  LR: 'LR',
  RL: 'RL',
  BR: 'TB',
  V: 'TB',
  '^': 'BT',
  '>': 'LR',
  '<': 'RL',
};

export function directionOf(word: string): Direction | undefined {
  const key = word.toUpperCase();
  return Object.hasOwn(DIRECTIONS, key) ? DIRECTIONS[key] : undefined;
}
