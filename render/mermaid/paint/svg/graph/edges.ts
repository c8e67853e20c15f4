import type { Point } from '../../../../text/canvas.ts';
import { sanitizeInline } from '../../../../text/sanitize.ts';
import { type Arrival, arrivalsOf, before, isUpright } from '../../../layout/arrivals.ts';
import type { SceneEdge } from '../../../layout/scene.ts';
import { element } from '../markup.ts';
import { type Paint, visible } from '../paint.ts';
import type { Finish, Sheet } from '../sheet.ts';
import { drawHead } from './heads.ts';
import { appearanceOf, chosenInk, paintOf } from './look.ts';
import { END_LABEL_GAP, type PixelMeasures } from './measures.ts';
import { lineThrough, Trunk } from './trunks.ts';

const FINISHES = {
  solid: { stroke: 'line', strokeWidth: 1.5 },
  dotted: { stroke: 'line', strokeWidth: 1.5, dash: '5 4' },
  thick: { stroke: 'line', strokeWidth: 3 },
} as const satisfies Record<string, Finish>;

/** The layout ends an edge on a rectangle. This carries it on to where it first meets the shape inside. */
function onOutline(arrival: Arrival, polygon: readonly Point[]): Arrival {
  const upright = isUpright(arrival);
  const { at } = arrival;
  let depth = Number.POSITIVE_INFINITY;
  let b = polygon.at(-1) ?? at;
  for (const a of polygon) {
    const share = upright ? (at.x - a.x) / (b.x - a.x) : (at.y - a.y) / (b.y - a.y);
    const reach = upright ? a.y + share * (b.y - a.y) - at.y : a.x + share * (b.x - a.x) - at.x;
    if (share >= 0 && share <= 1) depth = Math.min(depth, Math.abs(reach));
    b = a;
  }
  return Number.isFinite(depth) ? { end: arrival.end, at: before(arrival, -depth), heading: arrival.heading } : arrival;
}

type OutlineOf = (id: string) => readonly Point[];

function portOf({ at, heading }: Arrival): string {
  return `${at.x} ${at.y} ${heading}`;
}

/** `shared` says which end, if any, the edge has in common with others, whose lines so far are in `trunks`. */
function drawEdge(
  placed: SceneEdge,
  shared: number,
  trunks: Map<string, Trunk>,
  outlineOf: OutlineOf,
  sheet: Sheet,
): string {
  const { style, look, source, target } = placed.edge;
  if (style === 'invisible') return '';
  const own = look?.stroke && paintOf(look.stroke);
  const paint = own && visible(own);
  const stroke: Paint | undefined = look?.stroke ? paint : 'line';
  const { strokeWidth, dash } = appearanceOf(look, FINISHES[style], sheet).finish;
  const finish: Finish = { stroke, strokeWidth, dash };
  const points = [...placed.points];
  let trunk: Trunk | undefined;
  const heads = arrivalsOf(placed).map((onBox, which) => {
    const arrival = onOutline(onBox, outlineOf(onBox.end.id));
    const { head } = arrival.end;
    const { markup, inset } = drawHead(head, arrival.at, before(arrival, 1), paint, sheet, finish.strokeWidth ?? 1);
    points[which === 0 ? 0 : points.length - 1] = before(arrival, inset);
    if (which !== shared) return markup;
    const known = trunks.get(portOf(onBox));
    trunk = known ?? new Trunk();
    trunks.set(portOf(onBox), trunk);
    return known ? '' : markup;
  });
  const { d, skipped } = trunk?.branch(shared === 1 ? points.reverse() : points) ?? lineThrough(points);
  const phase = finish.dash && skipped > 0 ? skipped : undefined;
  const line = sheet.shape('path', { d, 'stroke-dashoffset': phase }, finish);
  return element(
    'g',
    { class: 'edge', 'data-from': sanitizeInline(source.id), 'data-to': sanitizeInline(target.id) },
    line + heads.join(''),
  );
}

/** `outlineOf` gives the shape of the node with an id; a frame has none but its rectangle. */
export function drawEdges(edges: readonly SceneEdge[], outlineOf: OutlineOf, sheet: Sheet): string[] {
  const ports = edges.map((edge) => arrivalsOf(edge).map(portOf));
  const users = new Map<string, number>();
  for (const pair of ports) for (const port of pair) users.set(port, (users.get(port) ?? 0) + 1);
  const trunks = new Map<string, Trunk>();
  return edges.map((edge, at) => {
    const shared = ports[at]?.findIndex((port) => users.get(port) !== 1) ?? -1;
    return drawEdge(edge, shared, trunks, outlineOf, sheet);
  });
}

function drawEndLabel(arrival: Arrival, measures: PixelMeasures, sheet: Sheet): string {
  if (!arrival.end.label?.length) return '';
  const block = measures.endBlock(arrival.end);
  const upright = isUpright(arrival);
  const { x, y } = before(arrival, 4 + (upright ? block.height : block.width) / 2);
  const place = upright
    ? { x: x + END_LABEL_GAP + block.width / 2, y }
    : { x, y: y + END_LABEL_GAP - 3 + block.height / 2 };
  return sheet.text(block, { ...place, paint: 'subtext' });
}

export function drawEdgeLabels(placed: SceneEdge, measures: PixelMeasures, sheet: Sheet): string {
  const { edge, label } = placed;
  const ends = arrivalsOf(placed)
    .map((arrival) => drawEndLabel(arrival, measures, sheet))
    .join('');
  if (!label) return ends;
  const { x, y, width, height } = label.rect;
  const paint = chosenInk(edge.look?.color, 'bg', sheet) ?? 'label';
  const pill = sheet.shape('rect', { x, y, width, height, rx: 6 }, { fill: 'bg', stroke: 'inner' });
  const text = sheet.text(measures.labelBlock(edge, label.wrap), { x: x + width / 2, y: y + height / 2, paint });
  return element('g', { class: 'edge-label' }, pill + text) + ends;
}
