import { type Line, spaced, span } from '../../text/span.ts';
import type { List } from '../document.ts';
import { itemOf } from '../models/task.ts';
import { checkbox } from '../text/checkbox.ts';
import type { Context } from '../text/context.ts';
import { hang } from '../text/frame.ts';

/** One checkbox makes the whole list a task list, as `forceTasks` does. */
export function drawList({ items: written, numbers, loose }: List, context: Context, forceTasks = false): Line[] {
  const { glyphs, listDepth } = context;
  const items = written.map(itemOf);
  const tasks = forceTasks || items.some(({ state }) => state);
  const digits = String(numbers?.reduce((most, number) => Math.max(most, number))).length;
  const bullet = glyphs.bullets.charAt(listDepth % glyphs.bullets.length);
  const nested = { ...context, listDepth: listDepth + 1 };
  const parts = items.map(({ state = 'open', blocks }, at) => {
    const sign = numbers ? `${String(numbers[at]).padStart(digits)}.` : bullet;
    const marker = [
      ...(tasks && !numbers ? [] : [span(`${sign} `, { color: 'accent' })]),
      ...(tasks ? checkbox(state, glyphs) : []),
    ];
    return hang(marker, nested, (inner) => inner.blocks(blocks, inner, !loose));
  });
  return loose ? spaced(parts) : parts.flat();
}
