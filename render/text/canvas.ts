import { checkLimit } from '../limits.ts';
import { Arm, armCount, HEAVY, isStraight, junctionGlyph, LIGHT } from './junctions.ts';
import type { Screen } from './screen.ts';
import { type Line, type Span, type Style, span } from './span.ts';
import { graphemes, isAscii } from './width.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Pen {
  readonly weight?: 'solid' | 'dotted' | 'thick';
  readonly rounded?: boolean;
  readonly style?: Style;
  /** For corners and for tees and crossings, where they differ from `style`. */
  readonly cornerStyle?: Style;
  readonly junctionStyle?: Style;
}

interface Cell {
  /** Set for text, which hides any line. Empty in the cells that a wide grapheme covers. */
  text: string | undefined;
  style: Style | undefined;
  arms: number;
  dotted: boolean;
  rounded: boolean;
}

/** A grid of cells that grows to the right and downward. Lines that meet merge into corners, tees and crossings. */
export class Canvas {
  readonly #rows: (Cell | undefined)[][] = [];
  readonly #screen: Screen;
  #columns = 0;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  /** Writes text from a cell rightward, over whatever is there. Returns the column after it. */
  write(x: number, y: number, line: Line): number {
    let column = x;
    for (const { text, style } of line) {
      const narrow = isAscii(text);
      for (const grapheme of narrow ? text : graphemes(text)) {
        const width = narrow ? 1 : this.#screen.measure(grapheme);
        if (width === 0) continue;
        for (let part = 0; part < width; part++) this.put(column++, y, part === 0 ? grapheme : '', style);
      }
    }
    return column;
  }

  /** Sets one cell to a character that is one cell wide. */
  put(x: number, y: number, glyph: string, style?: Style): void {
    const cell = this.#cell(x, y);
    cell.text = glyph;
    cell.style = style;
  }

  /** Draws through points that each share a row or a column with the one before. An end on another line makes a tee. */
  stroke(points: readonly Point[], pen: Pen = {}): void {
    let from: Point | undefined;
    for (const to of points) {
      if (from) this.#segment(from, to, pen);
      from = to;
    }
  }

  /** Draws a border along the outermost cells of a rectangle. */
  box({ x, y, width, height }: Rect, pen: Pen = {}): void {
    const right = x + width - 1;
    const bottom = y + height - 1;
    const corner = { x, y };
    this.stroke([corner, { x: right, y }, { x: right, y: bottom }, { x, y: bottom }, corner], pen);
  }

  isBlank(x: number, y: number): boolean {
    return this.#rows[y]?.[x] === undefined;
  }

  toLines(): Line[] {
    return Array.from(this.#rows, (row = []) => {
      const line: Span[] = [];
      let text = '';
      let style: Style | undefined;
      for (const cell of row) {
        if (cell?.style !== style) {
          if (text) line.push(span(text, style));
          text = '';
          style = cell?.style;
        }
        text += cell ? (cell.text ?? junctionGlyph(cell, this.#screen.ascii)) : ' ';
      }
      if (text) line.push(span(text, style));
      return line;
    });
  }

  #segment(from: Point, to: Point, pen: Pen): void {
    const upright = from.x === to.x;
    const low = upright ? Math.min(from.y, to.y) : Math.min(from.x, to.x);
    const high = upright ? Math.max(from.y, to.y) : Math.max(from.x, to.x);
    if (low === high) return;
    const weight = pen.weight === 'thick' ? HEAVY : LIGHT;
    const backward = upright ? Arm.up : Arm.left;
    const forward = upright ? Arm.down : Arm.right;
    for (let at = low; at <= high; at++) {
      const cell = upright ? this.#cell(from.x, at) : this.#cell(at, from.y);
      const first = cell.arms === 0;
      if (at > low) cell.arms = (cell.arms & ~(3 << backward)) | (weight << backward);
      if (at < high) cell.arms = (cell.arms & ~(3 << forward)) | (weight << forward);
      cell.dotted = pen.weight === 'dotted' && (first || cell.dotted || upright);
      if (first) cell.rounded = pen.rounded === true;
      if (cell.text !== undefined) continue;
      if (first) cell.style = pen.style;
      else if (isStraight(cell.arms)) continue;
      else cell.style = (armCount(cell.arms) === 2 ? pen.cornerStyle : pen.junctionStyle) ?? cell.style;
    }
  }

  #cell(x: number, y: number): Cell {
    if (x >= this.#columns || y >= this.#rows.length) {
      this.#columns = Math.max(this.#columns, x + 1);
      checkLimit('cells', this.#columns * Math.max(this.#rows.length, y + 1));
      while (this.#rows.length <= y) this.#rows.push([]);
    }
    const row = this.#rows[y] ?? [];
    while (row.length < x) row.push(undefined);
    row[x] ??= { text: undefined, style: undefined, arms: 0, dotted: false, rounded: false };
    return row[x];
  }
}
