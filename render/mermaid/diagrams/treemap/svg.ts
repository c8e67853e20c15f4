import { type HierarchyRectangularNode, hierarchy, treemap, treemapSquarify } from 'd3-hierarchy';
import { sum } from '../../../numbers/sum.ts';
import type { Rect } from '../../../text/canvas.ts';
import { span } from '../../../text/span.ts';
import { clamp } from '../../chart/scale.ts';
import { type LegendKey, stack, svgLegend } from '../../chart/svg/legend.ts';
import { centreOf, figure, NOTHING, roundedRect, swatch } from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, lineHeight, type TextBlock } from '../../paint/svg/font.ts';
import { type Appearance, appearanceOf, emphasized } from '../../paint/svg/graph/look.ts';
import { tint } from '../../paint/svg/paint.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import { preorder } from '../../source/indentation.ts';
import { joinLines } from '../../source/label.ts';
import { branchesOf, type Part, type Treemap } from './model.ts';

type Tile = HierarchyRectangularNode<Part>;

const USUAL_WIDTH = 860;
/** The picture grows with its leaves, so that most keep room for a name. */
const AREA_PER_LEAF = 26_000;
const GAP = 4;
const PADDING = 7;
const TIGHT_PADDING = 2;
/** Keeps a name off the value beside it, in a wider font than the one measured. */
const INLINE_SLACK = 1.15;
/** Names run across, so tiles aim to be wider than tall. */
const ASPECT = 1.5;

function rectOf({ x0, y0, x1, y1 }: Tile): Rect {
  return { x: x0, y: y0, width: x1 - x0, height: y1 - y0 };
}

interface Caption {
  readonly name: TextBlock;
  readonly value: TextBlock;
  /** The value stands at the end of the name's line, and not under it. */
  readonly inline: boolean;
  readonly height: number;
}

/** A section's heading takes at most half of its tile. */
function captionOf(tile: Tile): Caption | undefined {
  const { name: label, figure: text, look } = tile.data;
  const { width, height } = rectOf(tile);
  for (const font of tile.children ? [FONTS.heading] : [FONTS.body, FONTS.small]) {
    const padding = font === FONTS.small ? TIGHT_PADDING : PADDING;
    const room = { width: width - 2 * padding, height: (tile.children ? height / 2 : height) - padding };
    const name = fitLabel(emphasized(label, look), font, room.width);
    const value = figure(text, font === FONTS.small ? font : FONTS.label);
    const under = { name, value, inline: false, height: name.height + value.height };
    const inline =
      name.width * INLINE_SLACK + PADDING + value.width <= room.width
        ? [{ ...under, inline: true, height: Math.max(name.height, value.height) }]
        : [];
    const caption = (tile.children ? [...inline, under] : [under, ...inline]).find(
      ({ height }) => height <= room.height,
    );
    if (caption && Math.max(name.width, value.width) <= room.width) return caption;
  }
  return undefined;
}

function drawCaption(
  { name, value, inline }: Caption,
  { x, y, width, height }: Rect,
  appearance: Appearance,
  sheet: Sheet,
): string {
  const top = y + Math.min(PADDING - 1, (height - name.height - (inline ? 0 : value.height)) / 2);
  const inset = Math.min(
    PADDING,
    (width - (inline ? name.width + PADDING + value.width : Math.max(name.width, value.width))) / 2,
  );
  const place = inline
    ? ({ x: x + width - inset, y: top + lineHeight(name.font) / 2, anchor: 'end' } as const)
    : ({ x: x + inset, y: top + name.height + value.height / 2, anchor: 'start' } as const);
  return (
    sheet.text(name, {
      x: x + inset,
      y: top + name.height / 2,
      anchor: 'start',
      paint: appearance.text,
      on: appearance.ground,
    }) + sheet.text(value, { ...place, paint: appearance.text, on: appearance.ground })
  );
}

function tilesOf(parts: readonly Part[], width: number, height: number): Tile[] {
  const totalOf = (all: readonly Part[]): number => sum(all.map(({ value }) => value));
  const whole = hierarchy<Part>(
    { name: [], value: totalOf(parts), figure: '', look: undefined, children: parts },
    ({ children }) => children,
  )
    .sum(({ value, children }) => Math.max(0, value - totalOf(children)))
    .sort((a, b) => b.data.value - a.data.value);
  const layOut = treemap<Part>()
    .size([width, height])
    .tile((tile, x0, y0, x1, y1) => {
      treemapSquarify.ratio(1)(tile, x0 / ASPECT, y0, x1 / ASPECT, y1);
      for (const child of tile.children ?? []) Object.assign(child, { x0: child.x0 * ASPECT, x1: child.x1 * ASPECT });
    })
    .paddingInner(GAP)
    .paddingOuter(({ depth }) => (depth > 0 ? GAP : 0))
    .paddingTop((tile) => {
      const caption = tile.depth > 0 ? captionOf(tile) : undefined;
      return caption ? caption.height + 2 * (PADDING - 1) : tile.depth > 0 ? GAP : 0;
    });
  return layOut(whole).descendants().slice(1);
}

/** Nested tiles whose areas follow the values. A part with no room for its name is numbered, and listed underneath. */
export function treemapToSvg({ parts }: Treemap, sheet: Sheet): SvgDrawing {
  if (parts.length === 0) return NOTHING;
  const all = preorder(parts);
  const area = AREA_PER_LEAF * clamp(all.length, 6, 28);
  const width = Math.round(Math.min(sheet.room, USUAL_WIDTH, Math.sqrt(area * 1.8)));
  const height = parts.some(({ value }) => value > 0) ? Math.round(Math.min(area / width, width * 1.3)) : 0;
  const series = new Map(
    branchesOf(parts).flatMap((branch, at) => preorder([branch]).map((part) => [part, at] as const)),
  );
  const keys: { numbered: LegendKey[]; tiny: LegendKey[] } = { numbered: [], tiny: [] };
  let markup = '';
  for (const tile of tilesOf(parts, width, height)) {
    const { data: part, children } = tile;
    const at = series.get(part);
    // The parts of a section that the author filled take shades of that fill.
    const inherited = tile.ancestors().find(({ data }) => data.look?.fill)?.data.look?.fill?.hex;
    const paint = inherited ?? (at === undefined ? 'secondary' : { series: at });
    const base = children ? { fill: tint(paint, 8), stroke: tint(paint, 40) } : { fill: tint(paint, 30) };
    const appearance = appearanceOf(part.look, base, sheet);
    const rect = rectOf(tile);
    const drawn = rect.width > 0 && rect.height > 0;
    const caption = drawn ? captionOf(tile) : undefined;
    if (drawn) markup += roundedRect(rect, children ? 7 : 4, appearance.finish, sheet);
    if (caption) {
      markup += drawCaption(caption, rect, appearance, sheet);
      continue;
    }
    const mark = `(${keys.numbered.length + 1})`;
    const number = figure(mark, FONTS.small);
    const numbered = !children && number.width <= rect.width && number.height <= rect.height;
    if (numbered) markup += sheet.text(number, { ...centreOf(rect), paint: appearance.text, on: appearance.ground });
    const section = tile.depth > 1 && !numbered ? [...joinLines(tile.parent?.data.name ?? []), span(' /')] : [];
    const words = joinLines([numbered ? [span(mark)] : section, ...part.name].filter(({ length }) => length > 0));
    keys[numbered ? 'numbered' : 'tiny'].push({
      name: [part.figure ? [...words, span(`: ${part.figure}`)] : words],
      sample: (centre) => swatch(centre, appearance.finish, sheet),
    });
  }
  return stack([{ markup, width, height }, svgLegend([...keys.numbered, ...keys.tiny], width, sheet)], 14);
}
