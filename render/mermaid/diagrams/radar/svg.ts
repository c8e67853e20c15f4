import type { Point, Rect } from '../../../text/canvas.ts';
import { formatNumber } from '../../chart/number.ts';
import { greatest } from '../../chart/scale.ts';
import { stack, svgLegend } from '../../chart/svg/legend.ts';
import { boundsOf, cropped, dot, figure, NOTHING, QUIET, rectAround, segment, swatch } from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, lineHeight } from '../../paint/svg/font.ts';
import { path, translate } from '../../paint/svg/markup.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import { type Label, plainLabel } from '../../source/label.ts';
import type { Radar } from './model.ts';

const USUAL_RADIUS = 160;
const LEAST_RADIUS = 60;
const LABEL_GAP = 12;
const NAME_ROOM = 140;
const DOT_ROOM = 10;
const VALUE_GAP = 7;
const CENTRE: Point = { x: 0, y: 0 };

/** Turns are counted clockwise from the top. */
function polar(turn: number, radius: number): Point {
  return { x: radius * Math.sin(turn * 2 * Math.PI), y: -radius * Math.cos(turn * 2 * Math.PI) };
}

function outline(points: readonly Point[]): string {
  return points.map(({ x, y }, at) => path`${at === 0 ? 'M' : 'L'}${x} ${y}`).join('');
}

/** An axis's name over its values, each with its curve's dot. On the web itself the numbers would collide. */
function captionOf(name: Label, values: readonly (number | undefined)[], room: number, sheet: Sheet): SvgDrawing {
  const block = fitLabel(name, FONTS.body, room);
  const height = lineHeight(FONTS.small);
  const rows: SvgDrawing[] = [];
  for (const [series, value] of values.entries()) {
    const number = figure(value === undefined ? '–' : formatNumber(value), FONTS.small);
    const last = rows.at(-1);
    const row = last && last.width + VALUE_GAP + DOT_ROOM + number.width <= room ? rows.pop() : undefined;
    const x = row ? row.width + VALUE_GAP : 0;
    const markup =
      dot({ x: x + 3.5, y: height / 2 }, 3.5, { fill: { series } }, sheet) +
      sheet.text(number, { x: x + DOT_ROOM, y: height / 2, anchor: 'start', paint: QUIET });
    rows.push({ markup: (row?.markup ?? '') + markup, width: x + DOT_ROOM + number.width, height });
  }
  const markup = sheet.text(block, { x: block.width / 2, y: block.height / 2 });
  return stack([{ markup, width: block.width, height: block.height }, ...rows], 1);
}

/** Each caption just outside the end of its axis. */
function captionRects(captions: readonly SvgDrawing[], radius: number): Rect[] {
  return captions.map(({ width, height }, at) => {
    const end = polar(at / captions.length, radius + LABEL_GAP);
    const out = polar(at / captions.length, 1);
    // A caption slides round the end from above it to beside it, so that it never lies over the rim.
    const lean = (part: number): number => Math.max(-1, Math.min(1, part * 2));
    return rectAround(
      { x: end.x + (lean(out.x) * width) / 2, y: end.y + (lean(out.y) * height) / 2 },
      { width, height },
    );
  });
}

function crowded(rects: readonly Rect[]): boolean {
  return rects
    .slice(1)
    .some((a, at) =>
      [rects[at], at === rects.length - 2 ? rects[0] : undefined].some(
        (b) =>
          b &&
          a.x < b.x + b.width + 8 &&
          b.x < a.x + a.width + 8 &&
          a.y < b.y + b.height + 2 &&
          b.y < a.y + a.height + 2,
      ),
    );
}

function web({ axes, rings, graticule }: Radar, radius: number, sheet: Sheet): string {
  const ends = (length: number): Point[] => axes.map((_, at) => polar(at / axes.length, length));
  const drawn = Array.from({ length: rings }, (_, at) => {
    const length = (radius * (rings - at)) / rings;
    const finish = at === 0 ? ({ fill: 'surface', stroke: 'border' } as const) : ({ stroke: 'inner' } as const);
    const straight = graticule === 'polygon' && axes.length > 2;
    return straight
      ? sheet.shape('path', { d: `${outline(ends(length))}Z` }, finish)
      : dot(CENTRE, length, finish, sheet);
  });
  return (
    drawn.join('') +
    ends(radius)
      .map((end) => segment(CENTRE, end, { stroke: 'border' }, sheet))
      .join('')
  );
}

/** Straight lines between the values, since a curve would swing beyond them. A missing value breaks the line. */
function curveMarkup({ axes, curves, range }: Radar, radius: number, sheet: Sheet): string {
  const drawn = curves.map(({ values }, series) => {
    const points = values.map((value, at) =>
      value === undefined
        ? undefined
        : polar(at / axes.length, (radius * (value - range.from)) / (range.to - range.from)),
    );
    const known = points.filter((point) => point !== undefined);
    const sides = points.map((point, at) => {
      const next = points[(at + 1) % points.length];
      return point && next ? outline([point, next]) : '';
    });
    const whole = known.length === points.length;
    const attributes = {
      d: whole ? `${outline(known)}Z` : sides.join(''),
      'fill-opacity': 0.3 / Math.max(1.5, curves.length),
      'stroke-linejoin': 'round',
    };
    return {
      line: sheet.shape('path', attributes, {
        fill: whole ? { series } : undefined,
        stroke: { series },
        strokeWidth: 2,
      }),
      dots: known.map((point) => dot(point, 3.5, { fill: { series }, stroke: 'bg' }, sheet)).join(''),
    };
  });
  return drawn.map(({ line }) => line).join('') + drawn.map(({ dots }) => dots).join('');
}

export function radarToSvg(radar: Radar, sheet: Sheet): SvgDrawing {
  const { axes, curves, range } = radar;
  if (axes.length === 0) return NOTHING;
  const room = sheet.room;
  const captions = axes.map((name, at) =>
    captionOf(
      name,
      curves.map(({ values }) => values[at]),
      Math.min(NAME_ROOM, room / 5),
      sheet,
    ),
  );
  const beside = greatest(captions.map(({ width }) => width)) + LABEL_GAP;
  let radius = Math.max(LEAST_RADIUS, Math.min(USUAL_RADIUS, Math.floor(room / 2 - beside)));
  while (crowded(captionRects(captions, radius))) radius *= 1.1;
  const rects = captionRects(captions, radius);
  const markup =
    web(radar, radius, sheet) +
    curveMarkup(radar, radius, sheet) +
    captions.map(({ markup }, at) => translate(rects[at]?.x ?? 0, rects[at]?.y ?? 0, markup)).join('');
  const chart = cropped(
    markup,
    boundsOf([...rects, rectAround(CENTRE, { width: 2 * radius + 8, height: 2 * radius + 8 })]),
  );
  const keys = curves.map(({ name }, series) => ({
    name,
    sample: (centre: Point) => swatch(centre, { fill: { series } }, sheet),
  }));
  const scale = fitLabel(
    plainLabel(`Scale ${formatNumber(range.from)} to ${formatNumber(range.to)}`),
    FONTS.small,
    chart.width,
  );
  const note = {
    markup: sheet.text(scale, { x: scale.width / 2, y: scale.height / 2, paint: QUIET }),
    width: scale.width,
    height: scale.height,
  };
  return stack([chart, stack([svgLegend(radar.showLegend ? keys : [], chart.width, sheet), note], 6)], 18);
}
