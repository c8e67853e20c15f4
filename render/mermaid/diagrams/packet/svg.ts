import { clamp, greatest } from '../../chart/scale.ts';
import { cardFinish } from '../../chart/svg/columns.ts';
import { centreOf, figure, NOTHING, QUIET, roundedRect } from '../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { element, path } from '../../paint/svg/markup.ts';
import type { Finish, Sheet } from '../../paint/svg/sheet.ts';
import { joinLines } from '../../source/label.ts';
import { type Packet, type Piece, rowLengths, rowsOf } from './model.ts';

const USUAL_WIDTH = 928;
const WIDEST_BIT = 84;
const GAP = 3;
const PADDING = 8;
const LEAST_HEIGHT = 38;
const NUMBERS_HEIGHT = 17;
/** A name that reads upward may make its row this tall before it wraps. */
const UPRIGHT_ROOM = 110;
const UNNAMED: Finish = { stroke: 'border', dash: '3 3' };

interface Name {
  readonly block: TextBlock;
  readonly turned: boolean;
}

/** Level if it fits, in smaller type if need be; otherwise reading upward. */
function nameIn({ field }: Piece, width: number, turn = false): Name {
  for (const font of turn ? [] : [FONTS.body, FONTS.small]) {
    const block = fitLabel(field.name, font, width - 2 * PADDING);
    if (block.width <= (font === FONTS.small ? width : width - PADDING)) return { block, turned: false };
  }
  const wrapped = fitLabel(field.name, FONTS.small, UPRIGHT_ROOM);
  const block = wrapped.height <= width ? wrapped : fitLabel([joinLines(field.name)], FONTS.small);
  return { block, turned: true };
}

export function packetToSvg(packet: Packet, sheet: Sheet): SvgDrawing {
  const { fields, showBits } = packet;
  if (fields.length === 0) return NOTHING;
  const room = sheet.room;
  // Two numbers may stand over neighbouring bits.
  const numbered = fields.filter(({ first, last }) => showBits && last - first < 8);
  const narrowestBit = greatest(
    numbered.map(
      ({ first, last }) => (figure(String(last), FONTS.small).width + 4) / Math.max(1, (last - first + 1) / 2),
    ),
    fields.some(({ first, last }) => last - first < 2) ? 20 : 8,
  );
  const bits = rowLengths(packet).find((length) => length * narrowestBit <= room) ?? 1;
  const bitWidth = Math.max(narrowestBit, Math.min(WIDEST_BIT, Math.min(USUAL_WIDTH, room) / bits));
  const widthOf = (piece: Piece): number => piece.bits * bitWidth - GAP;
  const shades = new Map(fields.map((field, at) => [field, at % 2]));
  let y = 0;
  let markup = '';
  for (const { pieces, count } of rowsOf(fields, bits)) {
    // Flags side by side read the same way.
    const turnsFlags = pieces.some((piece) => piece.bits === 1 && nameIn(piece, widthOf(piece)).turned);
    const named = pieces.map((piece) => ({ piece, ...nameIn(piece, widthOf(piece), turnsFlags && piece.bits === 1) }));
    const needed = greatest(named.map(({ block, turned }) => (turned ? block.width : block.height) + 2 * PADDING));
    const height = Math.max(needed, LEAST_HEIGHT * clamp(count, 1, 2));
    const top = y + (showBits ? NUMBERS_HEIGHT : 0);
    for (const { piece, block, turned } of named) {
      const { field, continued, continues } = piece;
      const rect = { x: piece.offset * bitWidth, y: top, width: widthOf(piece), height };
      const finish = field.name.length > 0 ? cardFinish({ series: shades.get(field) ?? 0 }) : UNNAMED;
      markup += roundedRect(rect, 5, finish, sheet);
      const name = sheet.text(block, { x: 0, y: 0, on: finish.fill });
      const { x, y } = centreOf(rect);
      markup += element('g', { transform: path`translate(${x} ${y})${turned ? ' rotate(-90)' : ''}` }, name);
      const number = (bit: number, x: number, anchor: 'start' | 'middle' | 'end'): string =>
        sheet.text(figure(String(bit), FONTS.small), { x, y: top - NUMBERS_HEIGHT / 2, anchor, paint: QUIET });
      if (!showBits) continue;
      if (field.first === field.last) markup += number(field.first, centreOf(rect).x, 'middle');
      else {
        // Only a field's own ends are numbered, which shows where one runs on to the next row.
        if (!continued) markup += number(field.first, rect.x + 1, 'start');
        if (!continues) markup += number(field.last, rect.x + rect.width - 1, 'end');
      }
    }
    y = top + height + 2 * GAP;
  }
  return { markup, width: bits * bitWidth - GAP, height: y - 2 * GAP };
}
