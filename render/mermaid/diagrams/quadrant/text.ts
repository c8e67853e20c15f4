import { Break } from '../../../text/breaks.ts';
import { Canvas, type Point, type Rect } from '../../../text/canvas.ts';
import type { Screen } from '../../../text/screen.ts';
import { type Line, pad, prefix, type Style, spaced, spaces, span, styled, widest } from '../../../text/span.ts';
import { narrowest, wrapEvenly } from '../../../text/wrap.ts';
import { Occupancy } from '../../chart/occupancy.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { legendEntry } from '../../chart/text/legend.ts';
import { drawing, MUTED, RULE, roomOf, seriesStyle } from '../../chart/text/rows.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import type { Label } from '../../source/label.ts';
import { type AxisEnds, nameAndPlace, type QuadrantChart, type QuadrantPoint } from './model.ts';

const WIDEST_HALF = 38;
const KEYS = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnpqrstuvwxyz';
const PLACES = ['Top left', 'Top right', 'Bottom left', 'Bottom right'];

/** The points that fall in one cell. */
interface Mark extends Point {
  readonly points: QuadrantPoint[];
}

/** The cell of a value from 0 to 1, with `half` cells on each side of the middle one. Only 0.5 falls in the middle. */
function cellOf(value: number, half: number): number {
  if (value === 0.5) return half;
  return value < 0.5
    ? Math.min(half - 1, Math.round(value * 2 * half))
    : Math.max(half + 1, Math.round(value * 2 * half));
}

function marksOf(points: readonly QuadrantPoint[], area: Rect): Mark[] {
  const marks = new Map<number, Mark>();
  for (const point of points) {
    const x = area.x + cellOf(point.x, area.width >> 1);
    const y = area.y + area.height - 1 - cellOf(point.y, area.height >> 1);
    const mark = marks.get(y * 1000 + x) ?? { x, y, points: [] };
    mark.points.push(point);
    marks.set(y * 1000 + x, mark);
  }
  return [...marks.values()];
}

/** Where a mark's names could stand, best first. Each spot takes in a blank cell at either end. */
function spotsFor({ x, y, points }: Mark, half: number, { measure }: Screen): (Rect & { lines: Line[] })[] {
  const names = points.flatMap(({ name }) => name);
  const whole = widest(names, measure);
  const word = narrowest(names, measure, Break.space);
  const shapes = [whole, Math.max(word, Math.ceil(whole * 0.6)), Math.max(word, Math.ceil(whole * 0.4))]
    .filter((room) => room <= half)
    .map((room) => wrapEvenly(names, room, measure))
    .filter(({ length }) => length <= 3);
  return shapes.flatMap((lines) => {
    const text = widest(lines, measure);
    const aligned = (align: 'right' | 'center'): Line[] => lines.map((line) => pad(line, text, measure, align));
    const size = { width: text + 2, height: lines.length };
    // A name above or below its mark slides along to stay in the quadrant.
    const start = x <= half + 1 ? 1 : half + 2;
    const middle = clamp(x - 1 - (text >> 1), start, start + half - size.width);
    return [
      { ...size, x: x + 1, y, lines },
      { ...size, x: x - size.width, y, lines: aligned('right') },
      { ...size, x: middle, y: y + 1, lines: aligned('center') },
      { ...size, x: middle, y: y - size.height, lines: aligned('center') },
    ];
  });
}

/** Draws the marks with their names. Returns the legend of those that had no room and show a key instead. */
function drawPoints(points: readonly QuadrantPoint[], area: Rect, canvas: Canvas, screen: Screen): Line[] {
  const marks = marksOf(points, area);
  const taken = new Occupancy(area);
  taken.take({ ...area, x: area.x + (area.width >> 1), width: 1 });
  const level = area.y + (area.height >> 1);
  for (const { x, y } of marks) taken.take({ x, y, width: 1, height: 1 });
  let keys = 0;
  return marks.flatMap((mark) => {
    const color = mark.points[0]?.style.color;
    const style: Style = color ? { color } : seriesStyle(0);
    // Only a point on the middle line may write its name over it.
    const spots = spotsFor(mark, area.width >> 1, screen).filter(
      ({ y, height }) => mark.y === level || y > level || y + height <= level,
    );
    const spot = taken.takeFirst(spots);
    const glyph = (spot ? '' : KEYS.charAt(keys++)) || (screen.ascii ? '*' : '●');
    canvas.put(mark.x, mark.y, glyph, style);
    if (!spot)
      return mark.points.flatMap((point) =>
        legendEntry({ sample: span(glyph, style), name: nameAndPlace(point) }, screen),
      );
    for (const [row, line] of spot.lines.entries()) canvas.write(spot.x, spot.y + row, [spaces(1), ...line, spaces(1)]);
    return [];
  });
}

/** The two ends of an axis, each with its arrow. A name that stands alone may be the axis's own, so it has none. */
function arrowed({ low, high }: AxisEnds, arrows: string, room: number, { measure }: Screen): [Line[], Line[]] {
  const end = (name: Label, arrow = ''): Line[] => {
    const lines = wrapEvenly(name, Math.max(1, room - 2), measure);
    return high.length > 0 ? prefix(lines, [span(`${arrow} `, MUTED)], [spaces(2)]) : lines;
  };
  return [end(low, arrows[0]), end(high, arrows[1])];
}

function xAxisLines(axis: AxisEnds, width: number, screen: Screen): Line[] {
  const { measure, ascii } = screen;
  const sideBySide = narrowest([...axis.low, ...axis.high], measure) + 3 <= width >> 1;
  const room = sideBySide ? (width >> 1) - 1 : width;
  const [low] = arrowed(axis, ascii ? '<' : '←', room, screen);
  const high = wrapEvenly(axis.high, Math.max(1, room - 2), measure).map(
    (line, at): Line => [...line, at === 0 ? span(ascii ? ' >' : ' →', MUTED) : spaces(2)],
  );
  if (!sideBySide) return [...low, ...high.map((line) => pad(line, width, measure, 'right'))];
  return Array.from({ length: Math.max(low.length, high.length) }, (_, at) => [
    ...pad(low[at] ?? [], room, measure),
    ...pad(high[at] ?? [], width - room, measure, 'right'),
  ]);
}

export function quadrantChartToText(chart: QuadrantChart, context: TextContext): TextDrawing {
  const { measure, ascii } = context;
  const half = clamp((roomOf(context) - 3) >> 1, 2, WIDEST_HALF);
  const width = 2 * half + 3;
  // Names with a word too long for a quadrant are listed below instead.
  const inside = narrowest(chart.quadrants.flat(), measure) <= half;
  const room = (name: Label): number => clamp(narrowest(name, measure), half - 2, half);
  const names = chart.quadrants.map((name) => (inside ? wrapEvenly(name, room(name), measure) : []));
  const [above, below] = [names.slice(0, 2), names.slice(2)].map((pair) => greatest(pair.map(({ length }) => length)));
  const rows = chart.points.length === 0 ? 1 : clamp(Math.ceil(chart.points.length / 2) + 3, 6, 10);
  const area = { x: 1, y: 1 + (above ?? 0), width: 2 * half + 1, height: 2 * rows + 1 };
  const bottom = area.y + area.height + (below ?? 0);
  const canvas = new Canvas(context);
  canvas.box({ x: 0, y: 0, width, height: bottom + 1 }, { rounded: true, style: { color: 'border' } });
  canvas.stroke(
    [0, bottom].map((y) => ({ x: half + 1, y })),
    { style: RULE },
  );
  canvas.stroke(
    [0, width - 1].map((x) => ({ x, y: area.y + rows })),
    { style: RULE },
  );
  for (const [at, lines] of names.entries()) {
    for (const [row, line] of lines.entries()) {
      const y = (at < 2 ? 1 : area.y + area.height) + row;
      canvas.write(1 + (at % 2) * (half + 1), y, pad(styled(line, { bold: true }), half, measure, 'center'));
    }
  }
  const keyed = drawPoints(chart.points, area, canvas, context);
  const listed = chart.quadrants.flatMap((name, at) =>
    inside ? [] : prefix(name, [span(`${PLACES[at]}: `, MUTED)], []),
  );
  if (keyed.length + listed.length > 0) {
    context.report(
      'diagram-keyed',
      context.header,
      'Names with no room in the chart are listed below it. Shorter names would fit.',
    );
  }
  const [low, high] = arrowed(chart.yAxis, ascii ? 'v^' : '↓↑', width, context).map((lines) => {
    const slack = width - widest(lines, measure);
    return prefix(lines, [spaces(slack >> 1)]);
  });
  const picture = [...(high ?? []), ...canvas.toLines(), ...xAxisLines(chart.xAxis, width, context), ...(low ?? [])];
  return drawing(spaced([picture, listed, keyed]), context);
}
