import { type Line, prefix, spaced, spaces, span, styled, widest } from '../../../text/span.ts';
import { narrowest, wrapAll } from '../../../text/wrap.ts';
import { itemsOf } from '../../chart/sections.ts';
import {
  drawing,
  labelledRow,
  planRows,
  type RowPlan,
  RULE,
  sectionHeading,
  sectionIndent,
  seriesStyle,
} from '../../chart/text/rows.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import type { Period, Timeline } from './model.ts';

const UNICODE = { period: '●', event: '○', rail: '│' };
const ASCII = { period: '*', event: 'o', rail: '|' };
/** A mark and the space after it. */
const RAIL = 2;

function periodLines({ name, events }: Period, color: number, plan: RowPlan, rail: Line): Line[] {
  const { ascii, measure, width } = plan.screen;
  const glyphs = ascii ? ASCII : UNICODE;
  const stacked = plan.margin === 0;
  const heading = name.map((line) => styled(line, { bold: true }));
  const room = Math.max(1, width - plan.margin - RAIL);
  const entries = stacked ? [heading, ...events] : events;
  const tracks = (entries.length > 0 ? entries : [[]]).flatMap((entry, at) => {
    const mark = span(at === 0 ? glyphs.period : glyphs.event, seriesStyle(color));
    return prefix(entry.length > 0 ? wrapAll(entry, room, measure) : [[]], [mark, spaces(1)], rail);
  });
  return stacked ? tracks : labelledRow(heading, tracks, plan, { align: 'right', filler: rail });
}

/** Time runs downward whatever the direction written, since that is how a terminal has room. */
export function timelineToText({ sections }: Timeline, context: TextContext): TextDrawing {
  const { measure } = context;
  const indent = sectionIndent(sections, context);
  const periods = itemsOf(sections);
  const events = periods.flatMap((period) => period.events.flat());
  const whole = widest(events, measure);
  const least = RAIL + Math.max(narrowest(events, measure), Math.min(whole, 14));
  const names = periods.map(({ name }) => name);
  const plan = planRows(names, { least, wanted: RAIL + whole }, { ...context, width: context.width - indent });
  const rail = [span((context.ascii ? ASCII : UNICODE).rail, RULE), spaces(1)];
  const drawn = sections.map(({ items }, color) => items.map((period) => periodLines(period, color, plan, rail)));
  const between = drawn.flat().some(({ length }) => length > 1) ? [[spaces(plan.margin), ...rail]] : [];
  const blocks = sections.map(({ name }, at) => {
    const rows = (drawn[at] ?? []).flatMap((lines, index) => (index === 0 ? lines : [...between, ...lines]));
    return [...sectionHeading(name, at, context), ...prefix(rows, [spaces(indent)])];
  });
  return drawing(spaced(blocks), context);
}
