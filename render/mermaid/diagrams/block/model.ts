import { type Line, span } from '../../../text/span.ts';
import type { GraphEdge, Look, NodeShape, Side } from '../../graph/model.ts';
import { joinLines, type Label, plainLabel, type Titled } from '../../source/label.ts';

/** A cell of a grid, or several side by side. */
export interface Block {
  readonly id: string;
  readonly kind: 'box' | 'arrow' | 'space' | 'grid';
  /** The columns that it takes. */
  readonly span: number;
  readonly label: Label;
  /** Of a box. */
  readonly shape: NodeShape;
  /** Where an arrow points. */
  readonly points: readonly Side[];
  /** Of a grid. No row is empty, or wider than the columns that the author gave. */
  readonly rows: readonly (readonly Block[])[];
  readonly look?: Look | undefined;
}

export interface BlockDiagram extends Titled {
  /** A grid that has no frame. */
  readonly root: Block;
  /** Each end is a box, an arrow or a grid within the root. */
  readonly edges: readonly GraphEdge[];
}

/** A block and all that it holds, each before its own. */
export function blocksIn(block: Block): Block[] {
  return [block, ...block.rows.flat().flatMap(blocksIn)];
}

/** Edges in words, for those that have no room to be drawn or labelled. */
export function describeEdges(edges: readonly GraphEdge[], root: Block, ascii: boolean): Line[] {
  const names = new Map(blocksIn(root).map(({ id, label }) => [id, label.length > 0 ? label : plainLabel(id)]));
  return edges.map(({ source, target, label }) => {
    const heads = (source.head === 'none' ? 0 : 2) + (target.head === 'none' ? 0 : 1);
    const arrow = (ascii ? ['---', '-->', '<--', '<->'] : '—→←↔')[heads];
    const ends = [
      ...joinLines(names.get(source.id) ?? []),
      span(` ${arrow} `),
      ...joinLines(names.get(target.id) ?? []),
    ];
    return label.length > 0 ? [...ends, span(': '), ...joinLines(label)] : ends;
  });
}
