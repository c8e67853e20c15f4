import type { Vertex } from '../order/layered-graph.ts';
import type { Item } from './levels.ts';

/** The box or terminal that a line or a port leads to, if it has that way to itself. */
function endOf(item: Item, side: 'above' | 'below'): Vertex | undefined {
  const subsegments = item[side];
  if (item.port && subsegments.length === 0) return item.vertex;
  const next = subsegments.length === 1 ? subsegments[0]?.[side === 'above' ? 'upper' : 'lower'] : undefined;
  return next && !(next.kind === 'line' && next.vertex) && next[side === 'above' ? 'below' : 'above'].length === 1
    ? endOf(next, side)
    : undefined;
}

/** Whether two lines join the same two boxes of neighbouring rows, as a two-way pair does. */
export function areTwins(a: Item, b: Item): boolean {
  const [upper, lower] = [endOf(a, 'above'), endOf(a, 'below')];
  return upper !== undefined && lower !== undefined && upper === endOf(b, 'above') && lower === endOf(b, 'below');
}
