// A node with compartments: a header band over ruled sections of members, attributes or descriptions.
import type { Rect } from '../../../../text/canvas.ts';
import type { GraphNode, Row } from '../../../graph/model.ts';
import { FONTS, type Font, fitName, lineHeight, type TextBlock } from '../font.ts';
import { path } from '../markup.ts';
import { type Paint, tint } from '../paint.ts';
import type { Sheet } from '../sheet.ts';
import type { Caption } from './caption.ts';
import { box, closedPath, corners } from './contour.ts';
import type { Appearance } from './look.ts';
import type { Wrap } from './wraps.ts';

export interface Table {
  readonly width: number;
  readonly height: number;
  readonly radius: number;
  draw(rect: Rect, appearance: Appearance): string;
}

interface Column {
  readonly font: Font;
  readonly room: number;
  readonly role: 'text' | 'secondary' | 'badge';
}

const MEMBER: readonly Column[] = [{ font: FONTS.code, room: 380, role: 'text' }];
const DESCRIPTION: readonly Column[] = [{ font: FONTS.label, room: 240, role: 'text' }];
const ATTRIBUTE: readonly Column[] = [
  { font: FONTS.code, room: 200, role: 'secondary' },
  { font: FONTS.code, room: 240, role: 'text' },
  { font: { size: 10, weight: 600 }, room: 200, role: 'badge' },
  { font: FONTS.small, room: 240, role: 'secondary' },
];

const PADDING = 12;
const HEADER_PADDING = 9;
const SECTION_PADDING = 5;
/** Rows of several cells stand further apart, with a hairline to lead the eye along each. */
const ROW_GAPS = { plain: 4, ruled: 9 };
const COLUMN_GAP = 10;
const BADGE_PADDING = 4;
const BADGE_HEIGHT = 15;
const LEAST_WIDTH = 96;

function columnsOf({ shape, compartments }: GraphNode): readonly Column[] {
  if (shape !== 'rectangle') return DESCRIPTION;
  return compartments?.some((rows) => rows.some((row) => row.length > 1)) ? ATTRIBUTE : MEMBER;
}

function cellsOf(row: Row, columns: readonly Column[], { share, longest }: Wrap): TextBlock[] {
  return columns.map(({ font, room }, at) => {
    const cell = row[at] ?? [];
    // Code is not prose: a signature stays on one line while there is room.
    return fitName(cell, font, font.mono ? Math.max(room * share, longest) : room * share, longest);
  });
}

function rowGap(cells: readonly TextBlock[]): number {
  return cells.length > 1 ? ROW_GAPS.ruled : ROW_GAPS.plain;
}

function rowHeight(cells: readonly TextBlock[]): number {
  return Math.max(...cells.map(({ height }) => height)) + rowGap(cells);
}

/** Where each column starts, and then where the last one ends. A column that is empty throughout takes no room. */
function columnStarts(rows: readonly TextBlock[][], columns: readonly Column[]): number[] {
  let x = 0;
  const starts = columns.map(({ role }, at) => {
    const start = x;
    const width = rows.reduce((most, cells) => Math.max(most, cells[at]?.width ?? 0), 0);
    if (width > 0) x += width + (role === 'badge' ? 2 * BADGE_PADDING : 0) + COLUMN_GAP;
    return start;
  });
  return [...starts, x - COLUMN_GAP];
}

function drawBadge(cell: TextBlock, x: number, y: number, ink: Paint, ground: Paint, sheet: Sheet): string {
  const width = cell.width + 2 * BADGE_PADDING;
  const pill = { x, y: y - BADGE_HEIGHT / 2, width, height: BADGE_HEIGHT, rx: 4 };
  const fill = tint(ink, 14, ground);
  const text = sheet.text(cell, { x: x + width / 2, y, paint: ink, on: fill });
  return sheet.shape('rect', pill, { fill }) + text;
}

export function tableOf(node: GraphNode, caption: Caption, wrap: Wrap, sheet: Sheet): Table {
  const columns = columnsOf(node);
  const sections = (node.compartments ?? []).map((rows) => rows.map((row) => cellsOf(row, columns, wrap)));
  const starts = columnStarts(sections.flat(), columns);
  const header = caption.height + 2 * HEADER_PADDING;
  const body = sections.flat().reduce((sum, cells) => sum + rowHeight(cells), 2 * SECTION_PADDING * sections.length);
  const radius = node.shape === 'rectangle' ? 6 : 12;

  function drawRow(cells: readonly TextBlock[], left: number, top: number, appearance: Appearance): string {
    const firstLine = top + (rowGap(cells) + lineHeight(cells[0]?.font ?? FONTS.code)) / 2;
    const drawn = cells.map((cell, at) => {
      const role = columns[at]?.role ?? 'text';
      const x = left + (starts[at] ?? 0);
      const y = firstLine + (cell.height - lineHeight(cell.font)) / 2;
      if (role !== 'badge')
        return sheet.text(cell, { x, y, anchor: 'start', paint: appearance[role], on: appearance.ground });
      const ink = appearance.text === 'fg' ? tint('fg', 25, 'arrow') : appearance.text;
      return cell.width > 0 ? drawBadge(cell, x, y, ink, appearance.ground, sheet) : '';
    });
    return drawn.join('');
  }

  function draw(rect: Rect, appearance: Appearance): string {
    const { x, y, width, height } = rect;
    const { fill, ...border } = appearance.finish;
    const outline = closedPath(box(width, height, radius), rect);
    const band = closedPath([...corners(radius, 0, 0, width, 0), ...corners(0, width, header, 0, header)], rect);
    const banding = tint(appearance.text === 'fg' ? 'arrow' : appearance.text, 7, appearance.ground);
    let top = y + header;
    let rules = '';
    let hairlines = '';
    let rows = '';
    for (const section of sections) {
      rules += path`M${x} ${top}h${width}`;
      top += SECTION_PADDING;
      for (const cells of section) {
        if (cells.length > 1 && cells !== section[0]) hairlines += path`M${x + PADDING} ${top}h${width - 2 * PADDING}`;
        rows += drawRow(cells, x + PADDING, top, appearance);
        top += rowHeight(cells);
      }
      top += SECTION_PADDING;
    }
    return [
      sheet.shape('path', { d: outline }, { fill }),
      sheet.shape('path', { d: band }, { fill: banding }),
      sheet.shape('path', { d: rules }, { stroke: border.stroke ?? 'border', strokeWidth: 0.75 }),
      hairlines && sheet.shape('path', { d: hairlines }, { stroke: tint(appearance.text, 12, appearance.ground) }),
      sheet.shape('path', { d: outline }, border),
      caption.draw({ x: x + width / 2, y: y + header / 2 }, { ...appearance, ground: banding }),
      rows,
    ].join('');
  }

  const width = Math.max(LEAST_WIDTH, caption.width + 8, starts.at(-1) ?? 0) + 2 * PADDING;
  return { width, height: header + body, radius, draw };
}
