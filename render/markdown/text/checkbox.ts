import { type Line, span } from '../../text/span.ts';
import type { TaskState } from '../models/task.ts';
import type { Glyphs } from './glyphs.ts';

const COLORS = { done: 'green', open: 'muted', active: 'yellow' } as const;

export function checkbox(state: TaskState, glyphs: Glyphs): Line {
  return [span(`${glyphs[state]} `, { color: COLORS[state] })];
}
