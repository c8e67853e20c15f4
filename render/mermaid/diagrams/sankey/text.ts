import { fineBar } from '../../../text/bar.ts';
import { type Line, pad, prefix, type Style, spaced, spaces, span, styled, widest } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { drawing, leastRoom, MUTED, RULE, roomOf, seriesStyle } from '../../chart/text/rows.ts';
import { besideTree } from '../../chart/text/tree-table.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import type { Label } from '../../source/label.ts';
import { depthsOf, type Node, type Sankey, totalOf } from './model.ts';

const GAP = 2;
const LEAST_TRACK = 5;
const WANTED_TRACK = 16;
const LONGEST_TRACK = 40;
const FORKS = { unicode: ['├─► ', '└─► ', '│   '], ascii: ['|-> ', '`-> ', '|   '] } as const;
const INDENT = 4;

interface Row {
  readonly name: Label;
  readonly amount: number;
  /** The colour of its bar. A heading has none. */
  readonly style?: Style;
  /** What enters a node, where that is not what leaves it. */
  readonly entering?: number | undefined;
  /** What leads its first line, and its others. */
  readonly leads: readonly [first: string, rest: string];
}

/** A node and the flows that leave it. Where more or less enters than leaves, its heading says so. */
function groupOf(node: Node, series: number, { format }: Sankey, ascii: boolean): Row[] {
  const [branch, last, stem] = FORKS[ascii ? 'ascii' : 'unicode'];
  const style = node.color ? { color: node.color } : seriesStyle(series);
  const [inflow, amount] = [totalOf(node.inflows), totalOf(node.outflows)];
  const entering = node.inflows.length > 0 && format(inflow) !== format(amount) ? inflow : undefined;
  const flows = node.outflows.map(
    ({ target, amount }, at, { length }): Row => ({
      name: target.name,
      amount,
      style,
      leads: at < length - 1 ? [branch, stem] : [last, ' '.repeat(INDENT)],
    }),
  );
  return [{ name: node.name.map((line) => styled(line, { bold: true })), amount, entering, leads: ['', ''] }, ...flows];
}

/** What reaches each end in all, where some end is reached by several flows. */
function endsOf(nodes: readonly Node[]): Row[] {
  const ends = nodes.filter(({ outflows }) => outflows.length === 0);
  if (!ends.some(({ inflows }) => inflows.length > 1)) return [];
  const leads = [' '.repeat(INDENT), ' '.repeat(INDENT)] as const;
  const heading: Row = {
    name: [[span('Ends in', { bold: true })]],
    amount: totalOf(ends.flatMap(({ inflows }) => inflows)),
    leads: ['', ''],
  };
  return [heading, ...ends.map(({ name, inflows }) => ({ name, amount: totalOf(inflows), style: MUTED, leads }))];
}

/** Each node, upstream ones first, with an arrow, an amount and a bar for each flow that leaves it. */
export function sankeyToText(sankey: Sankey, context: TextContext): TextDrawing {
  const { nodes, format } = sankey;
  const { measure, ascii } = context;
  const width = roomOf(context);
  const depths = depthsOf(nodes);
  const sources = nodes
    .filter(({ outflows }) => outflows.length > 0)
    .sort((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
  const groups = [...sources.map((node, at) => groupOf(node, at, sankey, ascii)), endsOf(nodes)];
  const rows = groups.flat();
  const figures = greatest(rows.map(({ amount }) => measure(format(amount))));
  const widthOf = (extent: (name: Label) => number): number =>
    greatest(rows.map(({ name, leads }) => leads[0].length + extent(name)));
  const least = widthOf((name) => leastRoom(name, context));
  const spare = width - GAP - figures - 1;
  const beside = least + LEAST_TRACK <= spare;
  const fair = Math.max(least, spare - WANTED_TRACK, Math.min(width >> 1, spare - LEAST_TRACK));
  const nameRoom = beside
    ? Math.min(
        fair,
        widthOf((name) => widest(name, measure)),
      )
    : width;
  const margin = beside ? nameRoom + GAP : INDENT;
  const track = clamp(width - margin - figures - 1, 0, LONGEST_TRACK);
  const longest = greatest(rows.map(({ style, amount }) => (style ? amount : 0))) || 1;
  const linesOf = ({ name, amount, style, entering, leads: [first, rest] }: Row): Line[] => {
    const wrapped = wrapAll(name.length > 0 ? name : [[]], Math.max(1, nameRoom - first.length), measure);
    const lines = prefix(wrapped, [span(first, RULE)], [span(rest, RULE)]);
    const number = pad([span(format(amount), style ? undefined : { bold: true })], figures, measure, 'right');
    const notes = entering === undefined ? [] : ['out', `${format(entering)} in`];
    const [note = '', ...below] = measure(notes.join(', ')) <= track ? [notes.join(', ')] : notes;
    const tail = style ? span(fineBar((amount / longest) * track, ascii), style) : span(note, MUTED);
    const further = below.map((text) => pad([span(text, MUTED)], figures + ' in'.length, measure, 'right'));
    const right = wrapAll([[...number, spaces(1), tail], ...further], Math.max(1, width - margin), measure);
    return besideTree(
      { lines, guides: [span(rest, RULE)] },
      beside ? right : [...lines.map(() => []), ...right],
      margin,
      context,
    );
  };
  return drawing(spaced(groups.map((group) => group.flatMap(linesOf))), context);
}
