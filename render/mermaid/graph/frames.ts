import { labelText } from '../source/label.ts';
import type { GraphGroup } from './model.ts';

/** Whether the author styled a group's frame away: it has no outline, and no fill of its own that shows. */
export function isInvisible({ look }: GraphGroup): boolean {
  return (look?.stroke?.alpha === 0 || look?.strokeWidth === 0) && !look.fill?.alpha;
}

/** Whether a group only keeps its members together, with neither a frame nor a title to show. */
export function isUnframed(group: GraphGroup): boolean {
  return isInvisible(group) && labelText(group.label).trim() === '';
}
