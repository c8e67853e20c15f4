import { apportion } from '../../../numbers/apportion.ts';
import { sum } from '../../../numbers/sum.ts';
import { Break } from '../../../text/breaks.ts';
import { Canvas } from '../../../text/canvas.ts';
import { type Line, span, widthOf } from '../../../text/span.ts';
import { narrowest, wrapEvenly } from '../../../text/wrap.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { drawing, leastRoom, MUTED, roomOf } from '../../chart/text/rows.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { plainLabel } from '../../source/label.ts';
import { type Packet, type Piece, type Row, rangeOf, rowLengths, rowsOf } from './model.ts';

const BORDER = { style: { color: 'border' } } as const;
/** An RFC gives a bit two columns. Short rows get more, up to this. */
const MOST_CELLS_PER_BIT = 12;
const USUAL_WIDTH = 64;

/** Rows with the width of each piece, which includes its left border. */
interface Plan {
  readonly rows: readonly (Row & { readonly widths: readonly number[] })[];
  readonly bits: number;
  readonly cellsPerBit: number;
  /** Whether every piece is as wide as its bits, so that one ruler serves all rows. */
  readonly toScale: boolean;
}

/** A piece's name, and its field's bits. */
function captionOf({ field, continued }: Piece, { showBits }: Packet, { ascii }: TextContext): Line[] {
  const note = continued ? 'cont.' : showBits ? rangeOf(field, ascii ? '-' : '–') : '';
  return [...field.name, ...plainLabel(note, MUTED)];
}

function planOf(packet: Packet, bits: number, context: TextContext): Plan | undefined {
  const room = roomOf(context) - 1;
  const rows = rowsOf(packet.fields, bits).map((row) => {
    const claims = row.pieces.map((piece) => {
      const least = 1 + leastRoom(captionOf(piece, packet, context), context);
      return { weight: piece.bits, least: bits === 1 ? Math.min(least, room) : Math.max(2, least) };
    });
    const unused = bits - sum(row.pieces.map((piece) => piece.bits));
    return { ...row, claims: [...claims, { weight: unused, least: unused > 0 ? 1 : 0 }] };
  });
  const needed = greatest(rows.map(({ claims }) => sum(claims.map(({ least }) => least))));
  if (needed > room || bits > room) return undefined;
  const forScale = greatest(rows.flatMap(({ claims }) => claims.map(({ least, weight }) => least / (weight || 1))));
  const usual = clamp(Math.floor(USUAL_WIDTH / bits), 2, MOST_CELLS_PER_BIT);
  const cellsPerBit = Math.min(Math.max(usual, Math.ceil(forScale)), Math.floor(room / bits));
  const toScale = cellsPerBit >= forScale;
  const width = toScale ? cellsPerBit * bits : Math.max(needed, room - (room % Math.min(bits, 4)));
  return { rows: rows.map((row) => ({ ...row, widths: apportion(width, row.claims) })), bits, cellsPerBit, toScale };
}

/** The number of each bit as an RFC has it, with the tens on a line above where they have no room beside. */
function ruler({ bits, cellsPerBit }: Plan): Line[] {
  const line = (textAt: (bit: number) => string): Line => {
    const texts = Array.from({ length: bits }, (_, bit) => ` ${textAt(bit)}`.padEnd(cellsPerBit));
    return [span(texts.join(''), MUTED)];
  };
  if (cellsPerBit > String(bits - 1).length) return [line(String)];
  if (cellsPerBit < 2 || bits > 100) return [];
  return [line((bit) => (bit % 10 === 0 ? String(bit / 10) : '')), line((bit) => String(bit % 10))];
}

/**
 * Rows of boxes, as in an RFC. A field too narrow for its name takes room from the others in its row, and where that is
 * not enough the rows are halved. Each field states its bits, so neither misleads.
 */
export function packetToText(packet: Packet, context: TextContext): TextDrawing {
  const { measure } = context;
  const lengths = rowLengths(packet);
  let plan: Plan | undefined;
  for (const bits of lengths) plan ??= planOf(packet, bits, context);
  if (!plan || packet.fields.length === 0) return drawing([], context);
  const canvas = new Canvas(context);
  let y = 0;
  for (const { pieces, count, widths } of plan.rows) {
    const captions = pieces.map((piece, at) => {
      const caption = captionOf(piece, packet, context);
      const inner = (widths[at] ?? 0) - 1;
      const padded = narrowest(caption, measure, Break.space) <= inner - 2;
      return wrapEvenly(caption, Math.max(1, padded ? inner - 2 : inner), measure);
    });
    const lines = greatest(
      captions.map(({ length }) => length),
      1,
    );
    const margin = count * plan.bits > packet.bitsPerRow ? 1 : 0;
    const height = lines + 2 * margin + 2;
    let x = 0;
    for (const [at, caption] of captions.entries()) {
      const width = (widths[at] ?? 0) + 1;
      canvas.box({ x, y, width, height }, BORDER);
      for (const [row, line] of caption.entries()) {
        // The bits stand on the last line, so that they align across the row.
        const down = packet.showBits && row === caption.length - 1 ? lines - 1 : row;
        canvas.write(x + ((width - widthOf(line, measure)) >> 1), y + 1 + margin + down, line);
      }
      x += width - 1;
    }
    y += height - 1;
  }
  const ruled = packet.showBits && plan.toScale && plan.bits === lengths[0];
  return drawing([...(ruled ? ruler(plan) : []), ...canvas.toLines()], context);
}
