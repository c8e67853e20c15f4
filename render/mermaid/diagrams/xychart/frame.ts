import type { Point } from '../../../text/canvas.ts';
import { widest } from '../../../text/span.ts';
import { narrowest } from '../../../text/wrap.ts';
import { clamp, greatest, linearScale, niceStep, type Scale } from '../../chart/scale.ts';
import { figure } from '../../chart/svg/marks.ts';
import { FONTS, fitLabel, pixels, type TextBlock } from '../../paint/svg/font.ts';
import { areConsecutive, numericTicks, seriesOf, type XyChart } from './model.ts';

const PLOT = { width: 620, height: 320 };
/** What the author's size holds besides the plot. */
const SURROUNDS = 130;
const NAME_GAP = 8;

/** The plot of an XY chart in pixels, with its top left corner at the origin. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly horizontal: boolean;
  readonly scale: Scale;
  /** Pixels from one slot to the next. */
  readonly pitch: number;
  readonly names: readonly { readonly slot: number; readonly block: TextBlock }[];
  readonly namesUpright: boolean;
  /** The point at a slot, `reach` pixels along the value axis. */
  at(slot: number, reach: number): Point;
}

type Slots = Pick<Frame, 'pitch' | 'names' | 'namesUpright'>;

function slotsOf(chart: XyChart, length: number, widestPlot: number): Slots {
  const { categories, numeric, horizontal } = chart;
  const bars = seriesOf(chart, 'bar').length;
  const even = length / Math.max(1, categories.length);
  const named = (room: number): Frame['names'] =>
    categories.map((name, slot) => ({ slot, block: fitLabel(name, FONTS.label, room) }));
  if (numeric) {
    const pitch = Math.max(even, Math.min(bars * 4, widestPlot / categories.length));
    const widths = [numeric.from, numeric.to].map((end) => figure(String(end)).width + 32);
    const count = Math.min(10, (pitch * (categories.length - 1)) / (horizontal ? 32 : greatest(widths)));
    const ticks = numericTicks(numeric, categories.length, count);
    return { pitch, names: ticks.map(({ at, text }) => ({ slot: at, block: figure(text) })), namesUpright: false };
  }
  const measure = pixels(FONTS.label);
  const lines = categories.flat();
  const twoLines = Math.min(widest(lines, measure) / 2, 110, widestPlot / categories.length - NAME_GAP - 2);
  const word = Math.max(narrowest(lines, measure), twoLines) + NAME_GAP;
  const namesUpright = !horizontal && (word + 1) * categories.length > widestPlot;
  if (namesUpright && categories.length > 2 && areConsecutive(categories)) {
    const pitch = widestPlot / categories.length;
    const every = Math.ceil((word + NAME_GAP) / pitch);
    return { pitch, names: named(word).filter(({ slot }) => slot % every === 0), namesUpright: false };
  }
  if (!horizontal && !namesUpright) {
    const pitch = Math.max(even, Math.ceil(word) + 1, Math.min(bars * 9, widestPlot / categories.length));
    return { pitch, names: named(pitch - NAME_GAP), namesUpright };
  }
  const names = named(horizontal ? clamp(widestPlot / 2, 80, 200) : 200);
  const tallest = greatest(names.map(({ block }) => block.height));
  const pitch = horizontal
    ? Math.max(tallest + 12, bars * 20 + 14, chart.height ? even : Math.min(even, 44))
    : Math.max(even, tallest + 2, bars * 9);
  return { pitch, names, namesUpright };
}

/** Names that would make the plot wider than `widestPlot` read upward instead. */
export function frameOf(chart: XyChart, widestPlot: number): Frame {
  const { horizontal, range, categories } = chart;
  const size = (side: 'width' | 'height'): number =>
    clamp((chart[side] ?? PLOT[side] + SURROUNDS) - SURROUNDS, 160, side === 'width' ? widestPlot : 4000);
  const slots = slotsOf(chart, size(horizontal ? 'height' : 'width'), widestPlot);
  const along = slots.pitch * categories.length;
  const reach = size(horizontal ? 'width' : 'height');
  const scaleOf = (count: number): Scale =>
    linearScale(range, reach, niceStep(range.to - range.from, clamp(count, 2, 8), chart.whole));
  const tick = horizontal ? greatest(scaleOf(8).ticks.map(({ text }) => figure(text).width)) + 16 : 32;
  return {
    ...slots,
    horizontal,
    width: horizontal ? reach : along,
    height: horizontal ? along : reach,
    scale: scaleOf(reach / tick),
    at: (slot, distance) =>
      horizontal
        ? { x: distance, y: (slot + 0.5) * slots.pitch }
        : { x: (slot + 0.5) * slots.pitch, y: reach - distance },
  };
}
