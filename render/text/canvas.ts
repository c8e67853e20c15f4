import { checkLimit } from '../limits.ts';
import { Arm, armCount, DOTTED, HEAVY, isStraight, type Junction, junctionGlyph, LIGHT, ROUNDED } from './junctions.ts';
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

/** A cell is blank (0), a junction of lines, or text, which hides any line. A wide grapheme is followed by empty texts. */
interface Row {
  readonly cells: (Junction | string)[];
  readonly styles: (Style | undefined)[];
}

const BLANK = 0;

/** A grid of cells that grows to the right and downward. Lines that meet merge into corners, tees and crossings. */
export class Canvas {
  readonly #rows: Row[] = [];
  readonly #screen: Screen;
  #columns = 0;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  /** Writes text from a cell rightward, over whatever is there. Returns the column after it. */
  write(x: number, y: number, line: Line): number {
    let column = x;
    for (const { text, style } of line) {
      if (isAscii(text)) {
        for (let at = 0; at < text.length; at++) this.put(column++, y, text.charAt(at), style);
        continue;
      }
      for (const grapheme of graphemes(text)) {
        const width = this.#screen.measure(grapheme);
        for (let part = 0; part < width; part++) this.put(column++, y, part === 0 ? grapheme : '', style);
      }
    }
    return column;
  }

  /** Sets one cell to a character that is one cell wide. */
  put(x: number, y: number, glyph: string, style?: Style): void {
    const { cells, styles } = this.#rowReaching(x, y);
    cells[x] = glyph;
    styles[x] = style;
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
    return (this.#rows[y]?.cells[x] ?? BLANK) === BLANK;
  }

  toLines(): Line[] {
    return this.#rows.map((row) => this.#lineOf(row));
  }

  /** Most of a drawing is runs of one cell, which are written at a stroke. */
  #lineOf({ cells, styles }: Row): Line {
    const line: Span[] = [];
    let text = '';
    for (let start = 0, end = 1; start < cells.length; end++) {
      const cell = cells[start] ?? BLANK;
      const style = styles[start];
      const sameStyle = end < cells.length && styles[end] === style;
      if (sameStyle && cells[end] === cell) continue;
      const glyph = typeof cell === 'string' ? cell : junctionGlyph(cell, this.#screen.ascii);
      text += end - start === 1 ? glyph : glyph.repeat(end - start);
      start = end;
      if (sameStyle || !text) continue;
      line.push(span(text, style));
      text = '';
    }
    return line;
  }

  #segment(from: Point, to: Point, pen: Pen): void {
    const upright = from.x === to.x;
    const low = upright ? Math.min(from.y, to.y) : Math.min(from.x, to.x);
    const high = upright ? Math.max(from.y, to.y) : Math.max(from.x, to.x);
    if (low === high) return;
    const weight = pen.weight === 'thick' ? HEAVY : LIGHT;
    const dotted = pen.weight === 'dotted';
    const backward = upright ? Arm.up : Arm.left;
    const forward = upright ? Arm.down : Arm.right;
    for (let at = low; at <= high; at++) {
      const x = upright ? from.x : at;
      const { cells, styles } = this.#rowReaching(x, upright ? at : from.y);
      const old = cells[x] ?? BLANK;
      if (typeof old === 'string') continue;
      let cell = old === BLANK && pen.rounded ? ROUNDED : old & ~DOTTED;
      if (at > low) cell = (cell & ~(3 << backward)) | (weight << backward);
      if (at < high) cell = (cell & ~(3 << forward)) | (weight << forward);
      cells[x] = dotted && (old === BLANK || old & DOTTED || upright) ? cell | DOTTED : cell;
      if (old === BLANK) styles[x] = pen.style;
      else if (!isStraight(cell)) styles[x] = (armCount(cell) === 2 ? pen.cornerStyle : pen.junctionStyle) ?? styles[x];
    }
  }

  #rowReaching(x: number, y: number): Row {
    if (x >= this.#columns || y >= this.#rows.length) {
      this.#columns = Math.max(this.#columns, x + 1);
      checkLimit('cells', this.#columns * Math.max(this.#rows.length, y + 1));
      while (this.#rows.length <= y) this.#rows.push({ cells: [], styles: [] });
    }
    const row = this.#rows[y] ?? { cells: [], styles: [] };
    while (row.cells.length <= x) {
      row.cells.push(BLANK);
      row.styles.push(undefined);
    }
    return row;
  }
}
