import type { Point, Rect } from '../../../text/canvas.ts';
import { sanitizeInline } from '../../../text/sanitize.ts';
import { clamp } from '../../chart/scale.ts';
import { stack } from '../../chart/svg/legend.ts';
import { boundsOf, centreOf, cropped, NOTHING, rectAround, roundedRect } from '../../chart/svg/marks.ts';
import type { GraphEdge } from '../../graph/model.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { drawEdges } from '../../paint/svg/graph/edges.ts';
import { fillOf, hardestGrounds } from '../../paint/svg/graph/frames.ts';
import { appearanceOf, chosenInk } from '../../paint/svg/graph/look.ts';
import { element } from '../../paint/svg/markup.ts';
import { tint } from '../../paint/svg/paint.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import { BlockLayout, type Placed, type Size } from './layout.ts';
import { type BlockDiagram, describeEdges } from './model.ts';
import { arrowOutline } from './svg-arrow.ts';
import { PixelMetrics, STEP, stepsFor, TITLE_INSET } from './svg-metrics.ts';
import { routeAmongTitles } from './titles.ts';

/** In steps: the room round the picture for an edge to pass, and the straight run that a head needs. */
const MARGIN = 5;
const STUB = 2;
const FRAME = { fill: 'bg', stroke: 'faint', strokeWidth: 1 } as const;
const ARROW = { fill: tint('accent', 16), stroke: tint('accent', 70), strokeWidth: 1.25 };

const inPixels = ({ x, y }: Point): Point => ({ x: x * STEP, y: y * STEP });

function rectInPixels(rect: Rect): Rect {
  return { ...inPixels(rect), width: (rect.width - 1) * STEP, height: (rect.height - 1) * STEP };
}

function drawFrame({ block, rect: own }: Placed, titleLeft: number, metrics: PixelMetrics, sheet: Sheet): string {
  const rect = rectInPixels(own);
  const { finish } = appearanceOf(block.look, FRAME, sheet);
  const on = fillOf(block) ?? tint('fg', 1.5);
  const title = metrics.title(block, own.width);
  const paint = chosenInk(block.look?.color, on, sheet) ?? 'subtext';
  const text = sheet.text(title, {
    x: titleLeft * STEP + TITLE_INSET,
    y: rect.y + 10 + title.height / 2,
    anchor: 'start',
    paint,
    on,
  });
  return element(
    'g',
    { class: 'subgraph', 'data-id': sanitizeInline(block.id) },
    roundedRect(rect, 10, { ...finish, fill: on }, sheet) + text,
  );
}

function drawArrow({ block, rect }: Placed, metrics: PixelMetrics, sheet: Sheet): string {
  const { finish, text, ground } = appearanceOf(block.look, ARROW, sheet);
  const { d, middle } = arrowOutline(block.points, rectInPixels(rect));
  const markup =
    sheet.shape('path', { d, 'stroke-linejoin': 'round' }, finish) +
    sheet.text(metrics.arrowLabel(block), { ...middle, paint: text, on: ground });
  return element('g', { class: 'node', 'data-id': sanitizeInline(block.id) }, markup);
}

function drawLabel(block: TextBlock, room: Rect, sheet: Sheet): string {
  const middle = centreOf(rectInPixels(room));
  const pill = rectAround(middle, { width: block.width * 1.1 + 10, height: block.height + 4 });
  const markup =
    roundedRect(pill, 6, { fill: 'bg', stroke: 'inner' }, sheet) + sheet.text(block, { ...middle, paint: 'label' });
  return element('g', { class: 'edge-label' }, markup);
}

/** The author's grid, with the edges led between its blocks. Rows that cannot fit go on below. */
export function blockToSvg(diagram: BlockDiagram, sheet: Sheet): SvgDrawing {
  if (diagram.root.rows.length === 0) return NOTHING;
  const metrics = new PixelMetrics(sheet);
  const room = Math.floor(sheet.room / STEP) + 1;
  const grid = new BlockLayout(diagram, metrics);
  const layout = grid.within(
    Math.max(room - (diagram.edges.length > 0 ? 2 * MARGIN : 0), Math.min(room, grid.least)),
    Math.floor(sheet.aim / STEP),
  );
  const { placed } = layout;
  const frames = placed.filter(({ block }) => block.kind === 'grid');
  const titled = frames.flatMap(({ block, rect }) => {
    const { width, height } = metrics.title(block, rect.width);
    const own = { x: rect.x + 1, y: rect.y + 1, width: stepsFor(width + 4), height: stepsFor(height) };
    return height > 0 ? { block, rect: own, slack: Math.max(0, rect.width - own.width - 2) } : [];
  });
  const side = clamp((room - layout.width) >> 1, 0, MARGIN);
  const area = { x: -side, y: -MARGIN, width: layout.width + 2 * side, height: layout.height + 2 * MARGIN };
  const labelSize = (edge: GraphEdge): Size => metrics.labelSize(edge);
  const { routes, unplaced, titles } = routeAmongTitles(diagram.edges, titled, {
    area,
    placed,
    stub: STUB,
    aspect: 1,
    labelSize,
  });
  const outlines = new Map<string, Point[]>();
  const drawn = placed.map((one) => {
    const { block, rect } = one;
    if (block.kind === 'grid') return drawFrame(one, (titles.get(block)?.x ?? 0) - 1, metrics, sheet);
    if (block.kind === 'arrow') return drawArrow(one, metrics, sheet);
    const figure = metrics.figure(block, rect.width);
    if (figure.radius === undefined) outlines.set(block.id, figure.outline(rectInPixels(rect)));
    return figure.draw(rectInPixels(rect));
  });
  const lines = routes.map(({ edge, points }) => ({
    edge,
    points: points.map(inPixels),
    label: undefined,
    mirrored: false,
    sideways: false,
  }));
  for (const ground of hardestGrounds(frames.map(({ block }) => ({ group: block })))) sheet.addGround(ground);
  const edges = drawEdges(lines, (id) => outlines.get(id) ?? [], sheet);
  const labels = routes.map(({ edge, label }) => (label ? drawLabel(metrics.edgeLabel(edge), label, sheet) : ''));
  const marks = routes.flatMap(({ points, label }) => [
    ...points.map((point) => ({ ...point, width: 1, height: 1 })),
    ...(label ? [label] : []),
  ]);
  const bounds = boundsOf([{ x: 0, y: 0, width: layout.width, height: layout.height }, ...marks].map(rectInPixels));
  const list = fitLabel(
    describeEdges(unplaced, diagram.root, false),
    FONTS.label,
    Math.max(bounds.width, Math.min(sheet.room, 320)),
  );
  const listed = {
    markup: sheet.text(list, { x: 0, y: list.height / 2, anchor: 'start' }),
    width: list.width,
    height: list.height,
  };
  return stack([cropped([...drawn, ...edges, ...labels].join(''), bounds), listed], 16);
}
