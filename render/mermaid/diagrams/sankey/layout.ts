// Sets the nodes in columns, and orders and places each column. A flow that passes a column has a slot of its own there,
// so it never runs behind a node.
import { checkLimit } from '../../../diagnostics/limits.ts';
import { sum } from '../../../numbers/sum.ts';
import { greatest } from '../../chart/scale.ts';
import { depthsOf, type Flow, type Node, type Sankey, throughputOf } from './model.ts';

/** A node, a flow on its way past, or the end of a backward flow. */
export interface Slot {
  readonly kind: 'node' | 'passage' | 'return';
  /** For a passage, the flow's source. */
  readonly node: Node;
  readonly amount: number;
  readonly column: number;
  readonly entering: Link[];
  readonly leaving: Link[];
  middle: number;
}

/** The part of a flow between neighbouring columns. */
export interface Link {
  readonly flow: Flow;
  readonly from: Slot;
  readonly to: Slot;
}

const SWEEPS = 12;

function columnsOfNodes({ nodes, alignment }: Sankey): Map<Node, number> {
  const depths = depthsOf(nodes);
  const heights = depthsOf(nodes, true);
  const last = greatest([...depths.values()]);
  const columnOf = (node: Node): number => {
    const depth = depths.get(node) ?? 0;
    if (alignment === 'right') return last - (heights.get(node) ?? 0);
    if (alignment === 'justify' && node.outflows.length === 0) return last;
    const next = node.outflows.flatMap(({ target, backward }) => (backward ? [] : (depths.get(target) ?? 0)));
    return alignment === 'center' && depth === 0 && next.length > 0 ? Math.min(...next) - 1 : depth;
  };
  return new Map(nodes.map((node) => [node, columnOf(node)]));
}

/** The slots of each column, in source order, and each flow's links. */
export function slotsOf(sankey: Sankey): { columns: Slot[][]; chains: Link[][] } {
  const columns: Slot[][] = [];
  let count = 0;
  const add = (kind: Slot['kind'], node: Node, amount: number, column: number): Slot => {
    checkLimit('tangle', ++count);
    const slot = { kind, node, amount, column, entering: [], leaving: [], middle: 0 };
    while (columns.length <= column) columns.push([]);
    columns[column]?.push(slot);
    return slot;
  };
  const slots = new Map(
    Array.from(columnsOfNodes(sankey), ([node, column]) => [node, add('node', node, throughputOf(node), column)]),
  );
  const chains = [...slots.values()].flatMap((start) =>
    start.node.outflows.map((flow) => {
      const end =
        (!flow.backward && slots.get(flow.target)) || add('return', flow.target, flow.amount, start.column + 1);
      const links: Link[] = [];
      for (let from = start; from !== end; ) {
        const to = from.column + 1 === end.column ? end : add('passage', flow.source, flow.amount, from.column + 1);
        const link = { flow, from, to };
        from.leaving.push(link);
        to.entering.push(link);
        links.push(link);
        from = to;
      }
      return links;
    }),
  );
  return { columns, chains };
}

/** Moves slots as near to where they want to be as their order and heights allow, by pooling adjacent violators. */
function place(column: readonly Slot[], wanted: (slot: Slot) => number, height: number, gapAbove: Gap): void {
  const offsets: number[] = [];
  const pools: { sum: number; count: number }[] = [];
  for (const [at, slot] of column.entries()) {
    const offset = (offsets.at(-1) ?? 0) + gapAbove(column[at - 1], slot);
    offsets.push(offset);
    const pool = { sum: wanted(slot) - offset, count: 1 };
    for (let above = pools.at(-1); above && above.sum / above.count > pool.sum / pool.count; above = pools.at(-1)) {
      pool.sum += above.sum;
      pool.count += above.count;
      pools.pop();
    }
    pools.push(pool);
  }
  const slack = height - (offsets.at(-1) ?? 0) - gapAbove(column.at(-1), undefined);
  const shifts = pools.flatMap(({ sum, count }) =>
    Array<number>(count).fill(Math.max(0, Math.min(slack, sum / count))),
  );
  for (const [at, slot] of column.entries()) slot.middle = (offsets[at] ?? 0) + (shifts[at] ?? 0);
}

/** The least distance between the middles of neighbours in a column, or between one and the picture's edge. */
export type Gap = (upper: Slot | undefined, lower: Slot | undefined) => number;

/**
 * Orders and places the slots by barycentre sweeps, and orders each one's links so that none cross at it. Returns
 * the height.
 */
export function arrange(columns: readonly Slot[][], gap: Gap): number {
  const extent = (column: readonly Slot[]): number =>
    sum([...column, undefined].map((slot, at) => gap(column[at - 1], slot)));
  let height = greatest(columns.map(extent));
  for (const column of columns) place(column, () => height / 2, height, gap);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const rightward = sweep % 2 === 0;
    for (const column of rightward ? columns : columns.toReversed()) {
      const pull = (slot: Slot): number => {
        const links = rightward ? slot.entering : slot.leaving;
        const weight = ({ flow }: Link): number => flow.amount || Number.MIN_VALUE ** 0.5;
        const moment = sum(links.map((link) => weight(link) * (rightward ? link.from : link.to).middle));
        return links.length > 0 ? moment / sum(links.map(weight)) : slot.middle;
      };
      // Slots that are pulled alike keep their order, which at first is the source's.
      const wanted = new Map(column.map((slot) => [slot, Math.round(pull(slot) * 1000) / 1000]));
      column.sort((a, b) => (wanted.get(a) ?? 0) - (wanted.get(b) ?? 0));
      height = Math.max(height, extent(column));
      place(column, (slot) => wanted.get(slot) ?? 0, height, gap);
    }
  }
  for (const { entering, leaving } of columns.flat()) {
    entering.sort((a, b) => a.from.middle - b.from.middle);
    leaving.sort((a, b) => a.to.middle - b.to.middle);
  }
  return height;
}
