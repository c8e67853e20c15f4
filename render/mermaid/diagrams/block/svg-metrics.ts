import type { Point } from '../../../text/canvas.ts';
import type { GraphEdge } from '../../graph/model.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { type Figure, figureOf } from '../../paint/svg/graph/figure.ts';
import { emphasized } from '../../paint/svg/graph/look.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import type { Metrics, Size, Widths } from './layout.ts';
import type { Block } from './model.ts';
import { arrowSize } from './svg-arrow.ts';

/** The pixels between neighbouring points of the lattice. */
export const STEP = 8;
export const TITLE_INSET = 14;
const LABEL_ROOM = 130;
const LEAST_BOX = 64;
/** The shares of its usual room that a label is tried in: more in a wide cell, and less in a narrow one. */
const SHARES = [3, 2, 1, 0.7, 0.5, 0.3];

/** The points of the lattice that a length covers. */
export function stepsFor(pixels: number): number {
  return Math.ceil(pixels / STEP) + 1;
}

/** An odd count has a point in its middle, where an edge can meet the tip of a shape. */
const odd = (count: number): number => count | 1;

export class PixelMetrics implements Metrics {
  readonly plain = { gap: { x: 0, y: 0 }, inset: { x: 2, y: 2 } };
  readonly linked = { gap: { x: 4, y: 4 }, inset: { x: 3, y: 3 } };
  readonly #sheet: Sheet;
  readonly #figures = new Map<Block, Figure[]>();

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  widths(block: Block): Widths {
    if (block.kind === 'space') return { least: 3, natural: stepsFor(LEAST_BOX) };
    const widthAt = (share: number): number => {
      if (block.kind === 'grid')
        return stepsFor(fitLabel(block.label, FONTS.caption, 300 * share).width + 2 * TITLE_INSET);
      if (block.kind === 'arrow') return odd(stepsFor(arrowSize(block.points, this.arrowLabel(block)).width));
      return odd(stepsFor(this.#figureAt(block, share).width));
    };
    const natural = widthAt(1);
    return { least: Math.min(natural, widthAt(SHARES.at(-1) ?? 1)), natural: Math.max(stepsFor(LEAST_BOX), natural) };
  }

  height(block: Block, width: number): number {
    if (block.kind === 'space') return 3;
    if (block.kind === 'grid') return Math.ceil(this.title(block, width).height / STEP);
    const { height } =
      block.kind === 'arrow' ? arrowSize(block.points, this.arrowLabel(block)) : this.figure(block, width);
    return odd(stepsFor(height));
  }

  /** Boxes fill their cells, but for those that would lose their shape. */
  sizeIn(block: Block, cell: Size): Size {
    const figure = block.kind === 'box' ? this.figure(block, cell.width) : undefined;
    if (figure && !figure.pointed) return cell;
    const { width } = figure ?? arrowSize(block.points, this.arrowLabel(block));
    return { width: Math.min(cell.width, odd(stepsFor(width))), height: this.height(block, cell.width) };
  }

  gapFor(edge: GraphEdge): Point {
    const { width, height } = this.labelSize(edge);
    return { x: width + 4, y: height + 4 };
  }

  /**
   * The figure with the fewest lines that fits `width` steps. One that is not stretched is never given more than its
   * usual room.
   */
  figure(block: Block, width: number): Figure {
    const shares = this.#figureAt(block, 1).pointed ? SHARES.filter((share) => share <= 1) : SHARES;
    const share = shares.find((one) => stepsFor(this.#figureAt(block, one).width) <= width);
    return this.#figureAt(block, share ?? SHARES.at(-1) ?? 1);
  }

  title({ label, look }: Block, width: number): TextBlock {
    return fitLabel(emphasized(label, look), FONTS.caption, (width - 1) * STEP - 2 * TITLE_INSET);
  }

  arrowLabel({ label, look }: Block): TextBlock {
    return fitLabel(emphasized(label, look), FONTS.label, LABEL_ROOM);
  }

  edgeLabel({ label }: GraphEdge): TextBlock {
    return fitLabel(label, FONTS.caption, LABEL_ROOM);
  }

  labelSize(edge: GraphEdge): Size {
    const { width, height } = this.edgeLabel(edge);
    return { width: odd(stepsFor(width * 1.1 + 4)), height: odd(stepsFor(height)) };
  }

  #figureAt(block: Block, share: number): Figure {
    const { id, shape, label, look } = block;
    const figures = this.#figures.get(block) ?? [];
    const at = SHARES.indexOf(share);
    const figure =
      figures[at] ??
      figureOf({ id, shape, label, look }, this.#sheet, false, { share, longest: share < 0.5 ? 0 : 320 });
    figures[at] = figure;
    this.#figures.set(block, figures);
    return figure;
  }
}
