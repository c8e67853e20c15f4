// Places blocks on a lattice: the cells of a terminal, or points a few pixels apart. A block's border lies on the
// outermost points of its rectangle.
import { apportion } from '../../../numbers/apportion.ts';
import { sum } from '../../../numbers/sum.ts';
import type { Point, Rect } from '../../../text/canvas.ts';
import { greatest } from '../../chart/scale.ts';
import type { GraphEdge } from '../../graph/model.ts';
import { joinsNeighbours, passagesOf, rowGaps } from './gaps.ts';
import { type Block, type BlockDiagram, blocksIn } from './model.ts';

export type Size = Pick<Rect, 'width' | 'height'>;

/** `natural` is the width that a thing would like, and `least` that in which it breaks no word. */
export interface Widths {
  readonly least: number;
  readonly natural: number;
}

/** The room between a grid's blocks, and between those and the outside of its frame. */
export interface Spacing {
  readonly gap: Point;
  readonly inset: Point;
}

/** What a painter tells the layout. For a grid, the sizes are those of its title. */
export interface Metrics {
  widths(block: Block): Widths;
  height(block: Block, width: number): number;
  /** How much of its cell a box or an arrow takes. */
  sizeIn(block: Block, cell: Size): Size;
  /** For a grid that no edge enters, and for one that edges do. */
  readonly plain: Spacing;
  readonly linked: Spacing;
  /** The gap in which an edge between neighbours has room for its label. */
  gapFor(edge: GraphEdge): Point;
}

export interface Placed {
  readonly block: Block;
  readonly rect: Rect;
}

export interface Layout extends Size {
  /** Each grid before its blocks. The root and the spaces are left out. */
  readonly placed: readonly Placed[];
  /** Whether some row had to go on below. */
  readonly folded: boolean;
}

/** A row with the width of each block. */
type Row = readonly { readonly block: Block; readonly width: number }[];

const spanOf = (row: readonly Block[]): number => sum(row.map(({ span }) => span));

export class BlockLayout {
  readonly #diagram: BlockDiagram;
  readonly #metrics: Metrics;
  readonly #spacings = new Map<Block, Spacing>();
  readonly #columns = new Map<Block, Widths[]>();
  readonly #heights = new Map<Block, number>();
  readonly #edgesAt = new Map<string, GraphEdge[]>();
  #folded = false;

  constructor(diagram: BlockDiagram, metrics: Metrics) {
    this.#diagram = diagram;
    this.#metrics = metrics;
    for (const edge of diagram.edges)
      for (const { id } of [edge.source, edge.target]) this.#edgesAt.set(id, [...(this.#edgesAt.get(id) ?? []), edge]);
  }

  /** The width below which rows fold. */
  get least(): number {
    return this.#widths(this.#diagram.root).least;
  }

  /**
   * As in Mermaid the columns of a grid are equal, as far as that takes no more than `usual`. An instance lays out
   * once.
   */
  within(room: number, usual = room): Layout {
    const { root } = this.#diagram;
    const width = Math.min(room, Math.max(this.#widths(root).natural, Math.min(usual, this.#even(root))));
    const height = this.#height(root, width);
    const placed = this.#place(root, { x: 0, y: 0, width, height }).slice(1);
    return { placed, width, height, folded: this.#folded };
  }

  #edgesIn(grid: Block): GraphEdge[] {
    return [...new Set(blocksIn(grid).flatMap(({ id }) => this.#edgesAt.get(id) ?? []))];
  }

  #spacing(grid: Block): Spacing {
    const known = this.#spacings.get(grid);
    if (known) return known;
    const passages = passagesOf(grid.rows, this.#edgesIn(grid));
    const { gap: usual, inset } = passages.length > 0 ? this.#metrics.linked : this.#metrics.plain;
    const labelled = passages.filter((passage) => passage.edge.label.length > 0 && joinsNeighbours(passage));
    const gap = {
      ...usual,
      x: greatest(
        labelled.map(({ edge }) => this.#metrics.gapFor(edge).x),
        usual.x,
      ),
    };
    const spacing = { gap, inset: grid === this.#diagram.root ? { x: 0, y: 0 } : inset };
    this.#spacings.set(grid, spacing);
    return spacing;
  }

  /** The width of each column. Narrow blocks are served first, and one that spans adds only what is still lacking. */
  #columnWidths(grid: Block, widthOf: (block: Block) => number): number[] {
    const { gap } = this.#spacing(grid);
    const widths = Array<number>(greatest(grid.rows.map(spanOf))).fill(0);
    const cells = grid.rows.flatMap((row) => {
      let end = 0;
      return row.map((block) => {
        end += block.span;
        return { block, start: end - block.span };
      });
    });
    for (const { block, start } of cells.sort((a, b) => a.block.span - b.block.span)) {
      const claims = widths.slice(start, start + block.span).map((least) => ({ weight: 1, least }));
      widths.splice(start, block.span, ...apportion(widthOf(block) - gap.x * (block.span - 1), claims));
    }
    return widths;
  }

  #columnsOf(grid: Block): Widths[] {
    const known = this.#columns.get(grid);
    if (known) return known;
    const least = this.#columnWidths(grid, (block) => this.#widths(block).least);
    const natural = this.#columnWidths(grid, (block) => this.#widths(block).natural);
    const columns = least.map((least, at) => ({ least, natural: Math.max(least, natural[at] ?? 0) }));
    this.#columns.set(grid, columns);
    return columns;
  }

  #around(grid: Block, columns: readonly number[]): number {
    const { gap, inset } = this.#spacing(grid);
    return sum(columns) + gap.x * Math.max(0, columns.length - 1) + 2 * inset.x;
  }

  #widths(block: Block): Widths {
    const own = this.#metrics.widths(block);
    if (block.kind !== 'grid') return own;
    const columns = this.#columnsOf(block);
    const widthFor = (key: keyof Widths): number =>
      Math.max(
        own[key],
        this.#around(
          block,
          columns.map((column) => column[key]),
        ),
      );
    return { least: widthFor('least'), natural: widthFor('natural') };
  }

  /** The width at which all the columns of each grid are equal. */
  #even(block: Block): number {
    const { natural } = this.#metrics.widths(block);
    if (block.kind !== 'grid') return natural;
    const columns = this.#columnWidths(block, (member) => this.#even(member));
    return Math.max(natural, this.#around(block, columns.fill(greatest(columns))));
  }

  /** Shares room equally while all have their natural width, and else takes it from the widest first. */
  #share(room: number, widths: readonly Widths[], spans: readonly number[]): number[] {
    const ample = sum(widths.map(({ natural }) => natural)) <= room;
    const claims = widths.map(({ least, natural }, at) =>
      ample ? { weight: spans[at] ?? 1, least: natural } : { weight: natural, least },
    );
    return apportion(room, claims);
  }

  #rows(grid: Block, width: number): Row[] {
    const { gap, inset } = this.#spacing(grid);
    const columns = this.#columnsOf(grid);
    const spare =
      width -
      this.#around(
        grid,
        columns.map(() => 0),
      );
    if (sum(columns.map(({ least }) => least)) > spare)
      return grid.rows.flatMap((row) => this.#fold(row, width - 2 * inset.x, gap.x));
    const shares = this.#share(spare, columns, []);
    return grid.rows.map((row) => {
      const left = [...shares];
      return row.map((block) => ({ block, width: sum(left.splice(0, block.span)) + gap.x * (block.span - 1) }));
    });
  }

  /** A row on its own, free of the columns. If it is still too long it loses its spaces, and goes on below. */
  #fold(row: readonly Block[], room: number, gap: number): Row[] {
    const leastOf = (blocks: readonly Block[]): number =>
      sum(blocks.map((block) => this.#widths(block).least + gap)) - gap;
    const solid = leastOf(row) <= room ? row : row.filter(({ kind }) => kind !== 'space');
    const cut = (most: number): Block[][] => {
      const parts: Block[][] = [];
      for (const block of solid) {
        const last = parts.at(-1);
        if (last && last.length < most && leastOf([...last, block]) <= room) last.push(block);
        else parts.push([block]);
      }
      return parts;
    };
    const fewest = cut(solid.length);
    const evened = cut(Math.ceil(solid.length / fewest.length));
    this.#folded ||= fewest.length > 1;
    return (evened.length === fewest.length ? evened : fewest).map((part) => {
      const widths = this.#share(
        room - gap * (part.length - 1),
        part.map((block) => this.#widths(block)),
        part.map(({ span }) => span),
      );
      return part.map((block, at) => ({ block, width: Math.max(3, Math.min(room, widths[at] ?? 0)) }));
    });
  }

  #rowHeights(rows: readonly Row[]): number[] {
    return rows.map((row) => greatest(row.map(({ block, width }) => this.#height(block, width))));
  }

  #rowGaps(grid: Block, rows: readonly Row[]): number[] {
    const { plain, linked } = this.#metrics;
    const gapFor = (edge: GraphEdge, labelled: boolean): number =>
      Math.max(linked.gap.y, labelled && edge.label.length > 0 ? this.#metrics.gapFor(edge).y : 0);
    return rowGaps(
      rows.map((row) => row.map(({ block }) => block)),
      this.#edgesIn(grid),
      plain.gap.y,
      gapFor,
    );
  }

  /** A block is only ever asked about one width. */
  #height(block: Block, width: number): number {
    let height = this.#heights.get(block);
    if (height !== undefined) return height;
    height = this.#metrics.height(block, width);
    if (block.kind === 'grid') {
      const rows = this.#rows(block, width);
      height +=
        Math.max(1, sum(this.#rowHeights(rows)) + sum(this.#rowGaps(block, rows))) + 2 * this.#spacing(block).inset.y;
    }
    this.#heights.set(block, height);
    return height;
  }

  #place(block: Block, rect: Rect): Placed[] {
    if (block.kind === 'space') return [];
    if (block.kind !== 'grid') {
      const { width, height } = this.#metrics.sizeIn(block, rect);
      const centred = (room: number, size: number): number => ((room - 1) >> 1) - ((size - 1) >> 1);
      return [
        {
          block,
          rect: { x: rect.x + centred(rect.width, width), y: rect.y + centred(rect.height, height), width, height },
        },
      ];
    }
    const { gap, inset } = this.#spacing(block);
    const rows = this.#rows(block, rect.width);
    const title = this.#metrics.height(block, rect.width);
    const claims = this.#rowHeights(rows).map((least) => ({ weight: least, least }));
    const gaps = this.#rowGaps(block, rows);
    const heights = apportion(rect.height - title - 2 * inset.y - sum(gaps), claims);
    let y = rect.y + title + inset.y;
    const inner = rows.flatMap((row, at) => {
      const height = heights[at] ?? 0;
      let x = rect.x + inset.x;
      const placed = row.flatMap(({ block, width }) => {
        x += width + gap.x;
        return this.#place(block, { x: x - width - gap.x, y, width, height });
      });
      y += height + (gaps[at] ?? 0);
      return placed;
    });
    return [{ block, rect }, ...inner];
  }
}
