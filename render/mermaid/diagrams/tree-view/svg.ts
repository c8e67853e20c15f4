import { greatest } from '../../chart/scale.ts';
import { NOTHING, QUIET, roundedRect, trace } from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, lineHeight } from '../../paint/svg/font.ts';
import { drawIcon } from '../../paint/svg/icons.ts';
import { path } from '../../paint/svg/markup.ts';
import { tint } from '../../paint/svg/paint.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import type { Entry, TreeView } from './model.ts';

const INDENT = 24;
const ICON = 16;
const ICON_GAP = 6;
/** Room for a highlight around the outermost names. */
const MARGIN = 6;
const ROW_PADDING = 4;
const COLUMN_GAP = 28;
const DESCRIPTION_ROOM = 440;
const HIGHLIGHT = { fill: tint('#ffc107', 18), stroke: tint('#ffc107', 60) };

interface Row {
  readonly entry: Entry;
  readonly depth: number;
}

function rowsOf(entries: readonly Entry[], depth = 0): Row[] {
  return entries.flatMap((entry) => [{ entry, depth }, ...rowsOf(entry.children, depth + 1)]);
}

export function treeViewToSvg({ roots }: TreeView, sheet: Sheet): SvgDrawing {
  if (roots.length === 0) return NOTHING;
  const room = sheet.room - MARGIN;
  const all = rowsOf(roots);
  const indent = Math.min(
    INDENT,
    room /
      3 /
      greatest(
        all.map(({ depth }) => depth),
        1,
      ),
  );
  const nameEnd = all.some(({ entry }) => entry.description.length > 0) ? room * 0.6 : room;
  const rows = all.map(({ entry, depth }) => {
    const x = MARGIN + depth * indent;
    const left = x + (entry.icon ? ICON + ICON_GAP : 0);
    const font = entry.directory ? FONTS.heading : { ...FONTS.body, weight: 400 as const };
    return { entry, depth, x, left, name: fitLabel([entry.name], font, nameEnd - left) };
  });
  const ends = rows.map(({ left, name }) => left + name.width);
  const column = greatest(ends.filter((_, at) => rows[at]?.entry.description.length)) + COLUMN_GAP;
  const described = rows.map((row) => ({
    ...row,
    description: fitLabel(row.entry.description, FONTS.label, Math.min(DESCRIPTION_ROOM, room - column)),
  }));
  const width = greatest([...ends, ...described.map(({ description: { width } }) => width && column + width)]) + MARGIN;
  /** For each depth, how far down the guide under the latest entry has been drawn. */
  const reached: number[] = [];
  const half = lineHeight(FONTS.body) / 2;
  let [top, guides, markup] = [0, '', ''];
  for (const { entry, depth, x, left, name, description } of described) {
    const height = Math.max(name.height, description.height) + 2 * ROW_PADDING;
    const y = top + ROW_PADDING + half;
    const on = entry.highlighted ? HIGHLIGHT.fill : undefined;
    if (entry.highlighted)
      markup += roundedRect({ x: x - 4, y: top + 1, width: width - x + 4, height: height - 2 }, 5, HIGHLIGHT, sheet);
    if (depth > 0) {
      const stem = x - indent + Math.min(ICON / 2, indent / 3);
      guides += path`M${stem} ${reached[depth - 1] ?? y}V${y}H${Math.max(stem, x - 5)}`;
      reached[depth - 1] = y;
    }
    reached[depth] = top + name.height + ROW_PADDING + 2;
    if (entry.icon)
      markup += drawIcon(entry.icon, { x: x + ICON / 2, y }, ICON, entry.icon === 'folder' ? 'accent' : QUIET, sheet);
    markup += sheet.text(name, { x: left, y: y - half + name.height / 2, anchor: 'start', on });
    markup += sheet.text(description, {
      x: column,
      y: y - half + 1 + description.height / 2,
      anchor: 'start',
      paint: QUIET,
      on,
    });
    top += height;
  }
  return { markup: (guides && trace(guides, { stroke: 'line' }, sheet)) + markup, width, height: top };
}
