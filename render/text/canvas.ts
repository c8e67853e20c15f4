import { Grid } from './grid.ts';
import { Arm, armCount, DOTTED, HEAVY, isStraight, junctionGlyph, LIGHT, ROUNDED } from './junctions.ts';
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

const BLANK = 0;
/** Text that is not one UTF-16 unit is numbered from here, starting with the nothing that follows a wide grapheme. */
const CLUSTERS = 0x10000;

/**
 * A grid of cells that grows to the right and downward. Lines that meet merge into corners, tees and crossings. A cell
 * holds the number of its style, and either a junction or, negated, the number of its text, which hides any line.
 */
export class Canvas {
  readonly #grid = new Grid();
  readonly #screen: Screen;
  readonly #clusters = [''];
  readonly #styles: (Style | undefined)[] = [undefined];
  readonly #styleNumbers = new Map<Style, number>();

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  /** Writes text from a cell rightward, over whatever is there. Returns the column after it. */
  write(x: number, y: number, line: Line): number {
    let column = x;
    for (const { text, style } of line) {
      const number = this.#numberOf(style);
      if (isAscii(text)) {
        for (let at = 0; at < text.length; at++) this.#set(column++, y, text.charCodeAt(at), number);
        continue;
      }
      for (const grapheme of graphemes(text)) {
        const width = this.#screen.measure(grapheme);
        for (let part = 0; part < width; part++)
          this.#set(column++, y, part === 0 ? this.#codeOf(grapheme) : CLUSTERS, number);
      }
    }
    return column;
  }

  /** Sets one cell to a character that is one cell wide. */
  put(x: number, y: number, glyph: string, style?: Style): void {
    this.#set(x, y, this.#codeOf(glyph), this.#numberOf(style));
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
    return (this.#grid.values[this.#grid.find(x, y)] ?? BLANK) === BLANK;
  }

  hasFourArms(x: number, y: number): boolean {
    const cell = this.#grid.values[this.#grid.find(x, y)] ?? BLANK;
    return cell > 0 && armCount(cell) === 4;
  }

  /** Takes the level arms from a cell, so that the upright line passes over. */
  keepUpright(x: number, y: number): void {
    const index = this.#grid.find(x, y);
    this.#grid.values[index] = (this.#grid.values[index] ?? BLANK) & ~((3 << Arm.left) | (3 << Arm.right));
  }

  toLines(): Line[] {
    return this.#grid.rowEnds.map((end, y) => this.#lineOf(this.#grid.find(0, y), end));
  }

  /** Most of a drawing is runs of one cell, which are written at a stroke. */
  #lineOf(first: number, length: number): Line {
    const { values } = this.#grid;
    const last = first + 2 * length;
    const line: Span[] = [];
    let text = '';
    for (let start = first, end = first + 2; start < last; end += 2) {
      const cell = values[start] ?? BLANK;
      const style = values[start + 1] ?? 0;
      const sameStyle = end < last && values[end + 1] === style;
      if (sameStyle && values[end] === cell) continue;
      const glyph = cell >= 0 ? junctionGlyph(cell, this.#screen.ascii) : this.#textOf(-cell);
      text += end - start === 2 ? glyph : glyph.repeat((end - start) >> 1);
      start = end;
      if (sameStyle || !text) continue;
      line.push(span(text, this.#styles[style]));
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
    const style = this.#numberOf(pen.style);
    // From the far end, so that the grid grows once.
    for (let at = high; at >= low; at--) {
      const index = upright ? this.#grid.reach(from.x, at) : this.#grid.reach(at, from.y);
      const { values } = this.#grid;
      const old = values[index] ?? BLANK;
      if (old < 0) continue;
      let cell = old === BLANK && pen.rounded ? ROUNDED : old & ~DOTTED;
      if (at > low) cell = (cell & ~(3 << backward)) | (weight << backward);
      if (at < high) cell = (cell & ~(3 << forward)) | (weight << forward);
      // Where lines cross, the upright one is what shows.
      const isUnder = !upright && (old & (3 << Arm.up)) !== 0;
      const isDotted = isUnder ? old & DOTTED : dotted && (old === BLANK || old & DOTTED || upright);
      values[index] = isDotted ? cell | DOTTED : cell;
      if (old === BLANK) values[index + 1] = style;
      if (old === BLANK || isStraight(cell)) continue;
      const meeting = armCount(cell) === 2 ? pen.cornerStyle : pen.junctionStyle;
      if (meeting) values[index + 1] = this.#numberOf(meeting);
    }
  }

  #set(x: number, y: number, code: number, style: number): void {
    const index = this.#grid.reach(x, y);
    this.#grid.values[index] = -code;
    this.#grid.values[index + 1] = style;
  }

  #codeOf(text: string): number {
    return text.length === 1 ? text.charCodeAt(0) : CLUSTERS + this.#clusters.push(text) - 1;
  }

  #textOf(code: number): string {
    return code < CLUSTERS ? String.fromCharCode(code) : (this.#clusters[code - CLUSTERS] ?? '');
  }

  #numberOf(style: Style | undefined): number {
    if (!style) return 0;
    const known = this.#styleNumbers.get(style);
    if (known) return known;
    this.#styleNumbers.set(style, this.#styles.length);
    return this.#styles.push(style) - 1;
  }
}
