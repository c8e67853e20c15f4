import { apportion } from '../../../numbers/apportion.ts';
import { sum } from '../../../numbers/sum.ts';
import type { Point, Rect } from '../../../text/canvas.ts';
import { span } from '../../../text/span.ts';
import { Occupancy } from '../../chart/occupancy.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { type LegendKey, stack, svgLegend } from '../../chart/svg/legend.ts';
import { authorsPaint, centreOf, figure, NOTHING, roundedRect, swatch } from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { path } from '../../paint/svg/markup.ts';
import { deepestWash, type Paint, tint } from '../../paint/svg/paint.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import { joinLines, plainLabel } from '../../source/label.ts';
import { arrange, type Link, type Slot, slotsOf } from './layout.ts';
import type { Flow, Node, Sankey } from './model.ts';

const NODE_WIDTH = 12;
const NODE_GAP = 12;
const PASSAGE_GAP = 2;
const LABEL_GAP = 6;
const LABEL_ROOM = 170;
const LABEL_FONT = FONTS.caption;
/** The least run of a flow between columns, and the width that a diagram of few columns spreads to. */
const LEAST_RUN = 56;
const USUAL_RUNS = 520;
const RIBBON_OPACITY = 0.28;
/** A label may lie on a flow of any colour, so it is made to read on a wash of black or white this strong. */
const DEEPEST_FLOW = 22;
/** Labels stand at the picture's edges, where a wider font than the one measured would be cut off. */
const SLACK = 1.12;
const LEAST_THICKNESS = 1;
/** The height of small digits. */
const SMALL_HEIGHT = 10;

/** The first column's labels stand to its left, and all others to the right of their nodes. */
function labelsOf(columns: readonly Slot[][], sankey: Sankey, room: number): Map<Slot, TextBlock> {
  const labelOf = ({ kind, node, amount }: Slot): TextBlock => {
    const name = kind === 'return' ? [[span('back to '), ...joinLines(node.name)]] : node.name;
    const value = sankey.showValues ? plainLabel(sankey.format(amount), { dim: true }) : [];
    const whole = fitLabel([joinLines([...name, ...value])], LABEL_FONT);
    return name.length === 1 && whole.width <= room ? whole : fitLabel([...name, ...value], LABEL_FONT, room);
  };
  return new Map(columns.flat().flatMap((slot) => (slot.kind === 'passage' ? [] : [[slot, labelOf(slot)] as const])));
}

/** The left edge of each column's nodes and then the picture's width, with labels wrapped until that fits. */
function spread(
  columns: readonly Slot[][],
  sankey: Sankey,
  room: number,
): { labels: Map<Slot, TextBlock>; lefts: number[] } {
  for (let labelRoom = LABEL_ROOM; ; labelRoom -= 34) {
    const labels = labelsOf(columns, sankey, labelRoom);
    const widths = columns.map(
      (column) => Math.ceil(SLACK * greatest(column.map((slot) => labels.get(slot)?.width ?? 0))) + LABEL_GAP,
    );
    const runs = widths.slice(0, -1).map((width, at) => Math.max(LEAST_RUN, at === 0 ? 0 : width + LABEL_GAP));
    const fixed = (widths[0] ?? 0) + (widths.at(-1) ?? 0) + columns.length * NODE_WIDTH;
    if (fixed + sum(runs) > room && labelRoom > 0) continue;
    const wanted = Math.max(USUAL_RUNS, sum(runs.map((run) => Math.max(run + 40, 150))));
    const claims = runs.map((least) => ({ weight: 1, least }));
    const lefts = [widths[0] ?? 0];
    for (const run of [...apportion(Math.floor(Math.min(wanted, room - fixed)), claims), widths.at(-1) ?? 0])
      lefts.push((lefts.at(-1) ?? 0) + NODE_WIDTH + run);
    return { labels, lefts };
  }
}

/** A band through the tops given, which are level in pairs where it passes a column. */
function ribbon(tops: readonly Point[], thickness: number): string {
  const edge = (points: readonly Point[], start: string): string =>
    points
      .map(({ x, y }, at) => {
        const before = points[at - 1];
        const middle = ((before?.x ?? 0) + x) / 2;
        return before ? path`C${middle} ${before.y} ${middle} ${y} ${x} ${y}` : path`${start}${x} ${y}`;
      })
      .join('');
  const bottoms = tops.map(({ x, y }) => ({ x, y: y + thickness })).reverse();
  return `${edge(tops, 'M')}${edge(bottoms, 'L')}Z`;
}

/** Whether the amount of a flow can be read off the label at one of its ends. */
function isStated(links: readonly Link[]): boolean {
  const [first] = links;
  const last = links.at(-1);
  const alone = (slot: Slot, side: readonly Link[]): boolean =>
    side.length === 1 && slot.amount === side[0]?.flow.amount;
  return !first || !last || alone(first.from, first.from.leaving) || alone(last.to, last.to.entering);
}

export function sankeyToSvg(sankey: Sankey, sheet: Sheet): SvgDrawing {
  if (sankey.nodes.length === 0) return NOTHING;
  const { columns, chains } = slotsOf(sankey);
  const { labels, lefts } = spread(columns, sankey, sheet.room);
  const width = lefts.at(-1) ?? 0;
  const fullest = greatest(columns.map((column) => sum(column.map(({ amount }) => amount))));
  const scale = clamp(46 * greatest(columns.map(({ length }) => length)), 160, 460) / (fullest || 1);
  const half = (slot: Slot | undefined): number =>
    slot ? Math.max(slot.amount * scale, labels.get(slot)?.height ?? 0, LEAST_THICKNESS) / 2 : 0;
  const height = arrange(columns, (upper, lower) => {
    const passing = upper?.kind === 'passage' && lower?.kind === 'passage';
    return half(upper) + half(lower) + (upper && lower ? (passing ? PASSAGE_GAP : NODE_GAP) : 0);
  });
  const series = new Map(sankey.nodes.map((node, at) => [node, at]));
  const paintOf = (node: Node): Paint =>
    node.color ? authorsPaint(node.color, sheet) : { series: series.get(node) ?? 0 };
  const { flowColor } = sankey;
  const flowPaint = (flow: Flow): Paint =>
    flowColor === 'source' || flowColor === 'target' ? paintOf(flow[flowColor]) : authorsPaint(flowColor, sheet);
  const taken = new Occupancy({ x: 0, y: 0, width, height });
  const [starts, ends] = [new Map<Link, Point>(), new Map<Link, Point>()];
  const on = deepestWash(DEEPEST_FLOW);
  let nodes = '';
  for (const slot of columns.flat()) {
    const x = lefts[slot.column] ?? 0;
    const thickness = Math.max(2 * LEAST_THICKNESS, slot.amount * scale);
    const stackAt = (links: readonly Link[], points: Map<Link, Point>, x: number): void => {
      let y = slot.middle - (slot.amount * scale) / 2;
      for (const link of links) {
        points.set(link, { x, y });
        y += link.flow.amount * scale;
      }
    };
    stackAt(slot.entering, ends, x);
    stackAt(slot.leaving, starts, x + NODE_WIDTH);
    const label = labels.get(slot);
    if (!label) continue;
    const left = slot.column === 0 ? x - LABEL_GAP - label.width : x + NODE_WIDTH + LABEL_GAP;
    taken.take({ x: left, y: slot.middle - label.height / 2, width: label.width + LABEL_GAP, height: label.height });
    nodes += roundedRect(
      { x, y: slot.middle - thickness / 2, width: NODE_WIDTH, height: thickness },
      2,
      { fill: paintOf(slot.node) },
      sheet,
    );
    nodes += sheet.text(
      label,
      slot.column === 0
        ? { x: x - LABEL_GAP, y: slot.middle, anchor: 'end' }
        : { x: left, y: slot.middle, anchor: 'start', on: slot.column < columns.length - 1 ? on : undefined },
    );
  }
  const keys: LegendKey[] = [];
  let [ribbons, amounts] = ['', ''];
  for (const links of chains.toSorted((a, b) => (b[0]?.flow.amount ?? 0) - (a[0]?.flow.amount ?? 0))) {
    const flow = links[0]?.flow;
    if (!flow) continue;
    const tops = links.flatMap((link) => [starts.get(link), ends.get(link)].filter((top) => top !== undefined));
    const thickness = Math.max(LEAST_THICKNESS, flow.amount * scale);
    const fill = flowPaint(flow);
    ribbons += sheet.shape('path', { d: ribbon(tops, thickness), 'fill-opacity': RIBBON_OPACITY }, { fill });
    if (!sankey.showValues || isStated(links)) continue;
    const amount = figure(sankey.format(flow.amount), FONTS.small);
    const spot = ({ x, y }: Point, side: number): Rect => ({
      x: x + side * (4 + amount.width / 2) - amount.width / 2,
      y: y + (thickness - SMALL_HEIGHT) / 2,
      width: amount.width,
      height: SMALL_HEIGHT,
    });
    // On a thinner flow the number could be taken for its neighbour's.
    const spots =
      thickness < SMALL_HEIGHT ? [] : [spot(tops.at(-1) ?? { x: 0, y: 0 }, -1), spot(tops[0] ?? { x: 0, y: 0 }, 1)];
    const free = taken.takeFirst(spots);
    if (free) amounts += sheet.text(amount, { ...centreOf(free), on });
    else {
      const ends = joinLines([...flow.source.name, [span('→')], ...flow.target.name]);
      keys.push({
        name: [[...ends, span(`: ${sankey.format(flow.amount)}`)]],
        sample: (centre) => swatch(centre, { fill: tint(fill, 60) }, sheet),
      });
    }
  }
  return stack([{ markup: ribbons + nodes + amounts, width, height }, svgLegend(keys, width, sheet)], 20);
}
