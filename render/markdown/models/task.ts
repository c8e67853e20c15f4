import type { Block } from '../document.ts';

export type TaskState = 'done' | 'open' | 'active';

/** Splits a leading `[x]`, `[ ]` or `[!]` from a text. Its marks may be full-width. */
export function readTask(text: string): { readonly state: TaskState; readonly text: string } | undefined {
  const found =
    /^\[([ \u00a0xX!])\](?:\s+|$)/.exec(text) ??
    /^[[［【]([ \u3000xXｘＸ!！])[\]］】]\s*/.exec(/^\[[ -~]\]/.test(text) ? '' : text);
  if (!found) return undefined;
  const state = /[!！]/.test(found[0]) ? 'active' : found[1]?.trim() ? 'done' : 'open';
  return { state, text: text.slice(found[0].length) };
}

/** An item of a list, with its checkbox set apart. */
export interface Item {
  readonly state?: TaskState;
  readonly blocks: readonly Block[];
}

export function itemOf(blocks: readonly Block[]): Item {
  const [first] = blocks;
  if (first?.kind !== 'paragraph') return { blocks };
  const task = readTask(first.text);
  return task ? { state: task.state, blocks: [{ ...first, text: task.text }, ...blocks.slice(1)] } : { blocks };
}
