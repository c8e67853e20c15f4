import { type Line, spaced, span } from '../../text/span.ts';
import type { Context } from '../context.ts';
import type { Block, List } from '../document.ts';
import { hang } from '../frame.ts';
import { checkbox, readTask, type TaskState } from '../task.ts';

interface Item {
  readonly state?: TaskState;
  readonly blocks: readonly Block[];
}

function itemOf(blocks: readonly Block[]): Item {
  const [first] = blocks;
  if (first?.kind !== 'paragraph') return { blocks };
  const task = readTask(first.text);
  return task ? { state: task.state, blocks: [{ ...first, text: task.text }, ...blocks.slice(1)] } : { blocks };
}

/** One checkbox makes the whole list a task list, as `forceTasks` does. */
export function drawList({ items: written, start, loose }: List, context: Context, forceTasks = false): Line[] {
  const { glyphs, listDepth } = context;
  const items = written.map(itemOf);
  const tasks = forceTasks || items.some(({ state }) => state);
  const digits = String((start ?? 0) + items.length - 1).length;
  const bullet = glyphs.bullets.charAt(listDepth % glyphs.bullets.length);
  const nested = { ...context, listDepth: listDepth + 1 };
  const parts = items.map(({ state = 'open', blocks }, at) => {
    const sign = start === undefined ? bullet : `${String(start + at).padStart(digits)}.`;
    const marker = [
      ...(tasks && start === undefined ? [] : [span(`${sign} `, { color: 'accent' })]),
      ...(tasks ? checkbox(state, glyphs) : []),
    ];
    return hang(marker, nested, (inner) => inner.blocks(blocks, inner, !loose));
  });
  return loose ? spaced(parts) : parts.flat();
}
