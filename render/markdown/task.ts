import { type Line, span } from '../text/span.ts';
import type { Glyphs } from './glyphs.ts';

export type TaskState = 'done' | 'open' | 'active';

const COLORS = { done: 'green', open: 'muted', active: 'yellow' } as const;

/** Splits a leading `[x]`, `[ ]` or `[!]` from a text. */
export function readTask(text: string): { readonly state: TaskState; readonly text: string } | undefined {
  const found = /^\[([ \u00a0xX!])\](?:\s+|$)/.exec(text);
  if (!found) return undefined;
  const state = found[1] === '!' ? 'active' : found[1]?.trim() ? 'done' : 'open';
  return { state, text: text.slice(found[0].length) };
}

export function checkbox(state: TaskState, glyphs: Glyphs): Line {
  return [span(`${glyphs[state]} `, { color: COLORS[state] })];
}
