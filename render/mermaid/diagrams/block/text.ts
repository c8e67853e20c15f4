import { MAX_WIDTH } from '../../../diagnostics/limits.ts';
import { Break } from '../../../text/breaks.ts';
import { Canvas, type Point } from '../../../text/canvas.ts';
import { type Line, prefix, spaced, spaces, styled, widest } from '../../../text/span.ts';
import { narrowest, wrapAll, wrapEvenly } from '../../../text/wrap.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { drawing, leastRoom, roomOf } from '../../chart/text/rows.ts';
import type { GraphEdge } from '../../graph/model.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { BlockLayout, type Metrics, type Size, type Spacing, type Widths } from './layout.ts';
import { type Block, type BlockDiagram, describeEdges } from './model.ts';
import { paintArrow, paintBox, paintCentred, paintEdge, paintFrame } from './text-paint.ts';
import { routeAmongTitles } from './titles.ts';

/** One way to draw, from the roomiest to the tightest that keeps the author's rows. */
interface Squeeze {
  /** Between a label and its border. */
  readonly padding: number;
  /** Between neighbours that an edge may join, and at each side of the picture for an edge to go round. */
  readonly gap: number;
  readonly margin: number;
  readonly labelRoom: number;
  /** The line beside the label of an edge between neighbours. At zero, no room is kept for such a label. */
  readonly shaft: number;
  readonly breaks: number;
}

const LABEL_ROOM = 30;
const LEAST_BOX = 7;
/** The shaft, the head and a space on each side of a label. */
const ARROW_ENDS = 6;

function squeezes(): Squeeze[] {
  const roomy = { padding: 1, gap: 5, margin: 2, labelRoom: 18, shaft: 4, breaks: Break.space };
  const tight = { ...roomy, gap: 3, margin: 0, labelRoom: 8, shaft: 2 };
  const bare = { ...tight, padding: 0 };
  return [roomy, tight, bare, { ...bare, breaks: Break.digit }, { ...bare, breaks: Break.digit, shaft: 0 }];
}

const isLevel = ({ points }: Block): boolean => points.includes('left') || points.includes('right');

class CellMetrics implements Metrics {
  readonly plain = { gap: { x: 1, y: 0 }, inset: { x: 2, y: 1 } };
  readonly linked: Spacing;
  readonly squeeze: Squeeze;
  readonly #context: TextContext;

  constructor(squeeze: Squeeze, context: TextContext) {
    this.linked = { gap: { x: squeeze.gap, y: 2 }, inset: { x: squeeze.margin > 0 ? 3 : 2, y: 2 } };
    this.squeeze = squeeze;
    this.#context = context;
  }

  widths(block: Block): Widths {
    const { measure } = this.#context;
    if (block.kind === 'space') return { least: 1, natural: LEAST_BOX };
    const word = Math.max(1, leastRoom(block.label, this.#context, this.squeeze.breaks));
    const natural = widest(
      wrapEvenly(block.label, Math.max(word, block.kind === 'grid' ? 2 * LABEL_ROOM : LABEL_ROOM), measure),
      measure,
    );
    return {
      least: word + this.#ends(block, this.squeeze.padding),
      natural: Math.max(LEAST_BOX, natural + this.#ends(block, 1)),
    };
  }

  /** A grid's title starts on its border. */
  height(block: Block, width: number): number {
    const { length } = this.lines(block, width);
    if (block.kind === 'grid') return Math.max(0, length - 1);
    if (block.kind === 'arrow')
      return isLevel(block) && block.points.length === 1 ? Math.max(1, length) : Math.max(2, length + 2);
    return block.kind === 'space' ? 1 : Math.max(1, length) + (block.shape === 'cylinder' ? 3 : 2);
  }

  /** Boxes fill their cells, but for those that would lose their shape. */
  sizeIn(block: Block, cell: Size): Size {
    if (block.kind !== 'box' || !/circle|diamond/.test(block.shape)) return cell;
    return { width: Math.min(cell.width, this.widths(block).natural + 4), height: this.height(block, cell.width) };
  }

  gapFor(edge: GraphEdge): Point {
    const { width, height } = this.labelSize(edge);
    const { shaft } = this.squeeze;
    return { x: shaft && width + shaft, y: height + 2 };
  }

  lines(block: Block, width: number): Line[] {
    const { measure } = this.#context;
    const padded = width - this.#ends(block, 1);
    const room = narrowest(block.label, measure, Break.space) <= padded ? padded : width - this.#ends(block, 0);
    const { bold = block.kind === 'grid', italic } = block.look ?? {};
    return wrapEvenly(block.label, Math.max(1, room), measure).map((line) => styled(line, { bold, italic }));
  }

  /** With a space on each side, where it interrupts its line. */
  labelLines({ label }: GraphEdge): Line[] {
    const { measure } = this.#context;
    const room = Math.max(this.squeeze.labelRoom, narrowest(label, measure, Break.space));
    return wrapEvenly(label, room, measure).map((line) => [spaces(1), ...line, spaces(1)]);
  }

  labelSize(edge: GraphEdge): Size {
    const lines = this.labelLines(edge);
    return { width: widest(lines, this.#context.measure), height: lines.length };
  }

  /** The columns that a block needs beside its label. */
  #ends(block: Block, padding: number): number {
    if (block.kind === 'arrow') return !isLevel(block) ? 0 : block.label.length > 0 ? ARROW_ENDS : 2;
    return block.kind === 'grid' ? 6 : 2 + 2 * padding;
  }
}

/** The author's grid, with the edges led between its blocks. Rows that cannot fit go on below. */
export function blockToText(diagram: BlockDiagram, context: TextContext): TextDrawing {
  const { width, measure } = context;
  const tries = squeezes().map((squeeze) => {
    const metrics = new CellMetrics(squeeze, context);
    const margin = diagram.edges.length > 0 ? squeeze.margin : 0;
    return { metrics, grid: new BlockLayout(diagram, metrics), room: Math.min(width, MAX_WIDTH) - 2 * margin };
  });
  // Once rows fold, there is no need to be so tight.
  const chosen = tries.find(({ grid, room }) => grid.least <= room) ?? tries[1];
  if (!chosen || diagram.root.rows.length === 0) return drawing([], context);
  const { metrics, grid, room } = chosen;
  const layout = grid.within(room, roomOf(context));
  if (layout.folded)
    context.report(
      'diagram-turned',
      context.header,
      `Rows of blocks go on below, to fit ${width} columns. Use fewer columns or shorter labels.`,
    );
  const titled = layout.placed.flatMap(({ block, rect }) => {
    const lines = block.kind === 'grid' ? metrics.lines(block, rect.width) : [];
    const own = { x: rect.x + 2, y: rect.y, width: widest(lines, measure) + 2, height: lines.length };
    return lines.length > 0 ? { block, rect: own, slack: Math.max(0, rect.width - own.width - 4) } : [];
  });
  const side = clamp((width - layout.width) >> 1, 0, 12);
  const area = { x: -side, y: -3, width: Math.min(width, layout.width + 2 * side + 1), height: layout.height + 6 };
  const terrain = {
    area,
    placed: layout.placed,

    stub: 1,
    aspect: 2,
    labelSize: (edge: GraphEdge) => metrics.labelSize(edge),
  };
  const { routes, unplaced, titles } = routeAmongTitles(diagram.edges, titled, terrain);
  // Edges that go round the outside move the origin.
  const marks = [
    ...routes.flatMap(({ points, label }) => [...points, label ?? []].flat()),
    ...layout.placed.map(({ rect }) => rect),
  ];
  const [dx, dy] = [
    greatest(marks.map(({ x }) => -x)),
    greatest(
      marks.map(({ y }) => -y),
      -layout.height,
    ),
  ];
  const moved = <Place extends Point>(place: Place): Place => ({ ...place, x: place.x + dx, y: place.y + dy });
  const canvas = new Canvas(context);
  for (const route of routes) paintEdge(canvas, { ...route, points: route.points.map(moved) }, context);
  for (const { block, rect: own } of layout.placed) {
    const [rect, lines] = [moved(own), metrics.lines(block, own.width)];
    if (block.kind === 'box') paintBox(canvas, block, rect, lines, context);
    if (block.kind === 'arrow') paintArrow(canvas, block, rect, lines, context);
    if (block.kind !== 'grid') continue;
    const ports = routes.flatMap(({ edge, points }) => [
      edge.source.id === block.id && points[0],
      edge.target.id === block.id && points.at(-1),
    ]);
    paintFrame(
      canvas,
      block,
      rect,
      ports.flatMap((port) => (port ? moved(port) : [])),
      context,
    );
    for (const [row, line] of lines.entries())
      canvas.write(moved(titles.get(block) ?? own).x, rect.y + row, [spaces(1), ...line, spaces(1)]);
  }
  for (const { edge, label } of routes)
    if (label) paintCentred(canvas, metrics.labelLines(edge), moved(label), context);
  const listed = describeEdges(unplaced, diagram.root, context.ascii).flatMap((line) =>
    prefix(wrapAll([line], Math.max(1, width - 2), measure), [], [spaces(2)]),
  );
  if (listed.length > 0)
    context.report(
      'diagram-keyed',
      context.header,
      'Some edges have no room between the blocks, and are listed below. Add "space" between them.',
    );
  return drawing(spaced([canvas.toLines(), listed]), context);
}
