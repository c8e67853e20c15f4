import type { Point } from '../../../../text/canvas.ts';
import { sanitizeInline } from '../../../../text/sanitize.ts';
import { type Arrival, arrivalsOf, before, isUpright } from '../../../layout/arrivals.ts';
import type { SceneEdge } from '../../../layout/scene.ts';
import { element, path } from '../markup.ts';
import type { Finish, Sheet } from '../sheet.ts';
import { drawHead } from './heads.ts';
import { appearanceOf } from './look.ts';
import { END_LABEL_GAP, type PixelMeasures } from './measures.ts';

const CORNER_RADIUS = 8;
const FINISHES = {
  solid: { stroke: 'line', strokeWidth: 1.25 },
  dotted: { stroke: 'line', strokeWidth: 1.25, dash: '4 4' },
  thick: { stroke: 'line', strokeWidth: 2.5 },
} as const satisfies Record<string, Finish>;

/** The layout ends an edge on a rectangle. This carries it on to where it first meets the shape inside. */
function onOutline(arrival: Arrival, polygon: readonly Point[]): Arrival {
  const [across, along] = isUpright(arrival) ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const { at } = arrival;
  let depth = Number.POSITIVE_INFINITY;
  for (const [index, a] of polygon.entries()) {
    const b = polygon.at(index - 1) ?? a;
    const share = (at[across] - a[across]) / (b[across] - a[across]);
    if (share >= 0 && share <= 1)
      depth = Math.min(depth, Math.abs(a[along] + share * (b[along] - a[along]) - at[along]));
  }
  return Number.isFinite(depth) ? { ...arrival, at: before(arrival, -depth) } : arrival;
}

function roundedPath(points: readonly Point[]): string {
  return points
    .map((point, at) => {
      const previous = points[at - 1];
      const next = points[at + 1];
      if (!previous || !next) return path`${previous ? 'L' : 'M'}${point.x} ${point.y}`;
      const distance = (to: Point): number => Math.abs(to.x - point.x) + Math.abs(to.y - point.y);
      const radius = Math.min(CORNER_RADIUS, distance(previous) / 2, distance(next) / 2);
      const toward = (to: Point): string =>
        path`${point.x + Math.sign(to.x - point.x) * radius} ${point.y + Math.sign(to.y - point.y) * radius}`;
      return path`L${toward(previous)}Q${point.x} ${point.y} ${toward(next)}`;
    })
    .join('');
}

/** `outlineOf` gives the shape of the node with an id; a frame has none but its rectangle. */
export function drawEdge(placed: SceneEdge, outlineOf: (id: string) => readonly Point[], sheet: Sheet): string {
  const { style, look, source, target } = placed.edge;
  if (style === 'invisible') return '';
  const { finish } = appearanceOf(look, FINISHES[style], sheet);
  const points = [...placed.points];
  const heads = arrivalsOf(placed).map((onBox, which) => {
    const arrival = onOutline(onBox, outlineOf(onBox.end.id));
    const paint = look?.stroke && finish.stroke;
    const { markup, inset } = drawHead(
      arrival.end.head,
      arrival.at,
      before(arrival, 1),
      paint,
      sheet,
      finish.strokeWidth ?? 1,
    );
    points[which === 0 ? 0 : points.length - 1] = before(arrival, inset);
    return markup;
  });
  const line = sheet.shape('path', { d: roundedPath(points) }, { ...finish, fill: undefined });
  return element(
    'g',
    { class: 'edge', 'data-from': sanitizeInline(source.id), 'data-to': sanitizeInline(target.id) },
    line + heads.join(''),
  );
}

function drawEndLabel(arrival: Arrival, measures: PixelMeasures, sheet: Sheet): string {
  if (!arrival.end.label?.length) return '';
  const block = measures.endBlock(arrival.end);
  const upright = isUpright(arrival);
  const { x, y } = before(arrival, 4 + (upright ? block.height : block.width) / 2);
  const place = upright
    ? { x: x + END_LABEL_GAP + block.width / 2, y }
    : { x, y: y + END_LABEL_GAP - 3 + block.height / 2 };
  return sheet.text(block, { ...place, paint: 'secondary' });
}

export function drawEdgeLabels(placed: SceneEdge, measures: PixelMeasures, sheet: Sheet): string {
  const { edge, label } = placed;
  const ends = arrivalsOf(placed)
    .map((arrival) => drawEndLabel(arrival, measures, sheet))
    .join('');
  if (!label) return ends;
  const { x, y, width, height } = label.rect;
  const paint = edge.look?.color ? appearanceOf({ color: edge.look.color }, {}, sheet).text : 'label';
  const pill = sheet.shape('rect', { x, y, width, height, rx: 6 }, { fill: 'bg', stroke: 'inner' });
  const text = sheet.text(measures.labelBlock(edge), { x: x + width / 2, y: y + height / 2, paint });
  return element('g', { class: 'edge-label' }, pill + text) + ends;
}
