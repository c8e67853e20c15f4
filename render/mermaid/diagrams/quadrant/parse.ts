import { checkLimit } from '../../../diagnostics/limits.ts';
import { parseColor } from '../../../theme/css-color.ts';
import { nameOf, readNames, reportFlaw, reportRewrite } from '../../chart/flaws.ts';
import { plainNumber, rounded } from '../../chart/number.ts';
import { numberIn } from '../../chart/read-numbers.ts';
import { greatest } from '../../chart/scale.ts';
import { linesOf, offsetsOf, readCommand, splitAt, splitOn } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import type { Label } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle, reportReplaced } from '../../source/replaced.ts';
import { between, endOf, partOf, quoted, reportUnread, rewrite, type Statement } from '../../source/statement.ts';
import type { AxisEnds, PointStyle, QuadrantChart, QuadrantPoint } from './model.ts';

const QUADRANTS = ['quadrant-2', 'quadrant-1', 'quadrant-3', 'quadrant-4'] as const;
const KEYWORDS = ['title', 'x-axis', 'y-axis', 'classDef', ...QUADRANTS] as const;
const NEEDS_QUOTES = /[()[\]{}:|@]/;
const PAIR = /([[(])([^,[\]()]{1,40}),([^,[\]()]{1,40})([\])])/dg;
/** The scales that points get rated on by mistake. */
const SCALES = [1, 5, 10, 100];
const LARGEST_RADIUS = 60;

interface WrittenPoint {
  readonly name: Label;
  readonly className: string;
  readonly coordinates: readonly { readonly part: Statement; readonly value: number }[];
  readonly style: PointStyle;
}

function readName(part: Statement, report: Report): Label {
  return readNames([part], NEEDS_QUOTES, report)[0] ?? [];
}

function readAxis(rest: Statement, report: Report): AxisEnds {
  const arrows = Array.from(rest.text.matchAll(/"[^"]*"|(?<!-)-+>|→/g)).filter(([text]) => !text.startsWith('"'));
  const found = arrows.find(([text]) => text.startsWith('--')) ?? arrows.find(([text]) => text === '->');
  if (!found) return { low: readName(rest, report), high: [] };
  const end = found.index + found[0].length;
  if (found[0] === '->')
    reportRewrite(report, 'chart-punctuation', 'The arrow has one dash', partOf(rest, found.index, end), '-->');
  return { low: readName(partOf(rest, 0, found.index), report), high: readName(partOf(rest, end), report) };
}

function styleEntry(key: string, value: string): PointStyle | undefined {
  if (key === 'color' || key === 'stroke-color') {
    const hex = (parseColor(value) ?? parseColor(`#${value}`))?.hex;
    return hex && (key === 'color' ? { color: hex } : { strokeColor: hex });
  }
  const size = /^\d+(?:\.\d+)?(?:px)?$/.test(value) ? Math.min(Number.parseFloat(value), LARGEST_RADIUS) : undefined;
  if (size === undefined) return undefined;
  return key === 'radius' ? { radius: size } : key === 'stroke-width' ? { strokeWidth: size } : undefined;
}

function readStyle(list: Statement, report: Report): PointStyle {
  const style: PointStyle = {};
  for (const part of splitOn(list, ',').filter(({ text }) => text)) {
    const [key, value] = splitOn(part, ':');
    const entry = styleEntry(key?.text ?? '', value?.text ?? '');
    if (!entry)
      report('mermaid-ignored', part, `${quoted(part.text)} is not a radius, color, stroke-color or stroke-width.`);
    Object.assign(style, entry);
  }
  return style;
}

function readPoint(line: Statement, report: Report): WrittenPoint | undefined {
  const pair = Array.from(line.text.matchAll(PAIR)).at(-1);
  const [open, x, y, close] = (pair?.indices ?? []).slice(1).map((ends) => partOf(line, ends?.[0] ?? 0, ends?.[1]));
  if (!pair?.index || !open || !x || !y || !close)
    return void reportUnread(line, 'a point such as Search: [0.3, 0.8]', report);
  const coordinates = [x, y].map((part) => ({
    part,
    value: (numberIn(part) ?? -1) / (part.text.endsWith('%') ? 100 : 1),
  }));
  const bad = coordinates.find(({ value }) => value < 0 || value > 100);
  if (bad) return void report('mermaid-bad-value', bad.part, `${quoted(bad.part.text)} is not a number from 0 to 1.`);
  const lead = partOf(line, 0, pair.index);
  const head = partOf(lead, 0, lead.text.endsWith(':') ? -1 : undefined);
  const edits = [
    ...(lead.text.endsWith(':') ? [] : [between(endOf(lead), endOf(lead), ':')]),
    ...(open.text + close.text === '[]' ? [] : [rewrite(open, '['), rewrite(close, ']')]),
  ];
  const [suffix = '', className = ''] = /:::\s*([\w-]+)$/.exec(head.text) ?? [];
  const name = readName(partOf(head, 0, head.text.length - suffix.length), report);
  reportFlaw(
    report,
    'chart-punctuation',
    'The point is not written as name: [x, y]',
    'Use a colon and square brackets.',
    edits,
  );
  return { name, className, coordinates, style: readStyle(partOf(line, pair.index + pair[0].length), report) };
}

/** Brings points that were rated out of 5, 10 or 100 into the range from 0 to 1. One a little over 1 is only an overshoot. */
function placePoints(
  written: readonly WrittenPoint[],
  classes: ReadonlyMap<string, PointStyle>,
  report: Report,
): QuadrantPoint[] {
  const all = written.flatMap(({ coordinates }) => coordinates);
  const most = greatest(all.map(({ value }) => value));
  const scale = most <= 1.5 ? 1 : (SCALES.find((one) => most <= one) ?? 1);
  const placed = (value = 0): number => Math.min(1, rounded(value / scale));
  const wrong = all.filter(
    ({ part, value }) => !/^(?:1|0(?:\.\d+)?)$/.test(part.text) || placed(value) !== rounded(value),
  );
  const moved = wrong.find(({ part, value }) => placed(value) !== rounded(value) || /[^\d.,%+\s"']/.test(part.text));
  if (moved) {
    // A fix would write a guessed scale into the source, or drop a unit.
    const reading =
      scale > 1 ? `The points are read as ratings out of ${scale}` : `It is drawn at ${placed(moved.value)}`;
    const cause = `Mermaid itself would refuse ${quoted(moved.part.text)}. ${reading}.`;
    report('chart-number', moved.part, `${cause} Write numbers from 0 to 1.`);
  } else {
    const cause = `${quoted(wrong[0]?.part.text ?? '')} is not a plain number from 0 to 1`;
    const edits = wrong.map(({ part, value }) => rewrite(part, plainNumber(rounded(value))));
    reportFlaw(report, 'chart-number', cause, 'Write numbers from 0 to 1.', edits);
  }
  return written.map(({ name, className, coordinates: [x, y], style }) => ({
    name,
    x: placed(x?.value),
    y: placed(y?.value),
    style: { ...classes.get(className), ...style },
  }));
}

/** A title runs to the end of its line; any other statement ends at a semicolon. */
function statementsIn(line: Statement): Statement[] {
  if (/^title\b/i.test(line.text)) return [line];
  // After `color:`, `#f00;` is a colour and a semicolon, not an entity.
  const masked = line.text.replace(/(color\s*:\s*)#/g, '$1 ');
  return splitAt(line, offsetsOf(masked, ';')).filter(({ text }) => text);
}

export function parseQuadrantChart(source: DiagramSource, report: Report): QuadrantChart {
  let title: Label | undefined;
  const axes = { 'x-axis': { low: [], high: [] } as AxisEnds, 'y-axis': { low: [], high: [] } as AxisEnds };
  const quadrants: Label[] = QUADRANTS.map(() => []);
  const classes = new Map<string, PointStyle>();
  const points: WrittenPoint[] = [];
  for (const statement of linesOf(source).flatMap(statementsIn)) {
    const flaw = statement.text.startsWith('title') ? 'chart-misread' : 'chart-punctuation';
    const { keyword, rest = statement } = readCommand(statement, KEYWORDS, report, flaw) ?? {};
    if (keyword === undefined) {
      const point = readPoint(statement, report);
      if (point) checkLimit('edges', points.push(point), statement);
    } else if (keyword === 'title') {
      title = laterTitle(title, nameOf(rest), statement, report);
    } else if (keyword === 'x-axis' || keyword === 'y-axis') {
      const { low, high } = axes[keyword];
      const axis = readAxis(rest, report);
      reportReplaced(`The ${keyword}`, [...low, ...high], [...axis.low, ...axis.high], statement, report);
      axes[keyword] = axis;
    } else if (keyword === 'classDef') {
      const name = /^\S*/.exec(rest.text)?.[0] ?? '';
      classes.set(name, readStyle(partOf(rest, name.length), report));
    } else {
      const [index, name] = [QUADRANTS.indexOf(keyword), readName(rest, report)];
      reportReplaced(`The name of ${keyword}`, quadrants[index], name, statement, report);
      quadrants[index] = name;
    }
  }
  return {
    title,
    xAxis: axes['x-axis'],
    yAxis: axes['y-axis'],
    quadrants,
    points: placePoints(points, classes, report),
  };
}
