import type { Label, Titled } from '../../source/label.ts';

/** A run of bits, with both ends included. */
export interface Field {
  readonly first: number;
  readonly last: number;
  readonly name: Label;
}

export interface Packet extends Titled {
  /** In order, from bit 0 and without gaps. */
  readonly fields: readonly Field[];
  readonly bitsPerRow: number;
  readonly showBits: boolean;
}

/** The part of a field that lies in one row. */
export interface Piece {
  readonly field: Field;
  /** Counted from the start of the row. */
  readonly offset: number;
  readonly bits: number;
  /** Whether the field began in an earlier row, and whether it goes on in a later one. */
  readonly continued: boolean;
  readonly continues: boolean;
}

export interface Row {
  readonly pieces: readonly Piece[];
  /** The whole rows that a field fills are one tall row, so the picture's size does not depend on a field's. */
  readonly count: number;
}

export function rowsOf(fields: readonly Field[], bitsPerRow: number): Row[] {
  const rows: { pieces: Piece[]; count: number }[] = [];
  for (const field of fields) {
    for (let bit = field.first; bit <= field.last; ) {
      const offset = bit % bitsPerRow;
      const left = field.last - bit + 1;
      const bits = Math.min(left, bitsPerRow - offset);
      const count = bits === bitsPerRow ? Math.floor(left / bitsPerRow) : 1;
      if (offset === 0) rows.push({ pieces: [], count });
      rows.at(-1)?.pieces.push({ field, offset, bits, continued: bit > field.first, continues: bits * count < left });
      bit += bits * count;
    }
  }
  return rows;
}

/** The lengths of row to try where room is short: the one asked for, then each half, or power of two, below it. */
export function rowLengths({ fields, bitsPerRow }: Packet): number[] {
  const lengths = [Math.min(bitsPerRow, (fields.at(-1)?.last ?? 0) + 1)];
  for (let length = lengths[0] ?? 1; length > 1; lengths.push(length))
    length = length % 2 === 0 ? length / 2 : 2 ** Math.floor(Math.log2(length));
  return lengths;
}

export function rangeOf({ first, last }: Field, dash = '–'): string {
  return first === last ? String(first) : `${first}${dash}${last}`;
}
