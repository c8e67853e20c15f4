import type { Hex } from '../../../theme/color.ts';
import type { Label, Titled } from '../../source/label.ts';

export interface Node {
  readonly name: Label;
  readonly color: Hex | undefined;
  readonly inflows: Flow[];
  readonly outflows: Flow[];
}

export interface Flow {
  readonly source: Node;
  readonly target: Node;
  readonly amount: number;
  /** It closes a cycle, so it cannot run with the others. */
  readonly backward: boolean;
}

export interface Sankey extends Titled {
  /** In source order. */
  readonly nodes: readonly Node[];
  readonly alignment: 'left' | 'right' | 'center' | 'justify';
  /** The end whose colour a flow takes, or one colour for all. */
  readonly flowColor: 'source' | 'target' | Hex;
  readonly showValues: boolean;
  /** An amount with the author's prefix and suffix. */
  format(amount: number): string;
}

export function totalOf(flows: readonly Flow[]): number {
  return flows.reduce((total, { amount }) => total + amount, 0);
}

export function throughputOf({ inflows, outflows }: Node): number {
  return Math.max(totalOf(inflows), totalOf(outflows));
}

/** For each node, the most forward flows that lead from a start to it or, `toEnd`, from it to an end. */
export function depthsOf(nodes: readonly Node[], toEnd = false): Map<Node, number> {
  const forward = (flows: readonly Flow[]): Flow[] => flows.filter(({ backward }) => !backward);
  const waiting = new Map(nodes.map((node) => [node, forward(toEnd ? node.outflows : node.inflows).length]));
  const depths = new Map(nodes.map((node) => [node, 0]));
  const ready = nodes.filter((node) => waiting.get(node) === 0);
  for (const node of ready) {
    for (const flow of forward(toEnd ? node.inflows : node.outflows)) {
      const next = toEnd ? flow.source : flow.target;
      depths.set(next, Math.max(depths.get(next) ?? 0, (depths.get(node) ?? 0) + 1));
      waiting.set(next, (waiting.get(next) ?? 0) - 1);
      if (waiting.get(next) === 0) ready.push(next);
    }
  }
  return depths;
}
