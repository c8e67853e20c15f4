import type { Canvas } from '../../../../text/canvas.ts';
import type { Screen } from '../../../../text/screen.ts';
import { pad, type Style, span, widest } from '../../../../text/span.ts';
import { endsOf, type MessageEnd } from '../model.ts';
import { type Columns, LOOP_REACH } from './columns.ts';
import { type Glyphs, glyphsFor } from './glyphs.ts';
import { headerHeight } from './headers.ts';
import { paintBox, paintHeader } from './paint-headers.ts';
import type { Arrow, Frame, Lifeline, LifelineMark, Loop, Mark, NoteBox, TextMark } from './scene.ts';

const LIFELINE: Style = { color: 'border' };
const ACTIVE: Style = { color: 'accent' };
const LINE: Style = { color: 'line' };
const HEAD: Style = { color: 'arrow' };
const NOTE: Style = { color: 'yellow' };
const DESTROYED: Style = { color: 'red' };

/** Paints the body of a diagram: first its lifelines, then the marks over them. */
export class Painter {
  readonly #canvas: Canvas;
  readonly #columns: Columns;
  readonly #screen: Screen;
  readonly #glyphs: Glyphs;
  /** For each lane and row: 1 where it is active, 2 where it is so more than once. */
  readonly #activity: Uint8Array[] = [];

  constructor(canvas: Canvas, columns: Columns, screen: Screen) {
    this.#canvas = canvas;
    this.#columns = columns;
    this.#screen = screen;
    this.#glyphs = glyphsFor(screen.ascii);
  }

  /** `top` and `bottom` are the rows where it meets its headers; activations stop short of row `end`. */
  lifeline(lane: number, { changes }: Lifeline, top: number, bottom: number, end: number): void {
    const x = this.#x(lane);
    this.#canvas.stroke(
      [
        { x, y: top },
        { x, y: bottom },
      ],
      { style: LIFELINE },
    );
    if (changes.length === 0) return;
    const steps = new Int32Array(end + 1);
    for (const { y, by } of changes) steps[y] = (steps[y] ?? 0) + by;
    const activity = new Uint8Array(end);
    for (let y = 0, depth = 0; y < end; y++) {
      depth += steps[y] ?? 0;
      if (depth <= 0 || y <= top) continue;
      activity[y] = Math.min(depth, 2);
      this.#canvas.put(x, y, this.#glyphs.lifeline.charAt(Math.min(depth, 2)), ACTIVE);
    }
    this.#activity[lane] = activity;
  }

  mark(mark: Mark): void {
    if (mark.kind === 'words') this.#words(mark);
    else if (mark.kind === 'arrow') this.#arrow(mark);
    else if (mark.kind === 'loop') this.#loop(mark);
    else if (mark.kind === 'note') this.#note(mark);
    else if (mark.kind === 'frame') this.#frame(mark);
    else this.#lifelineMark(mark);
  }

  #x(lane: number): number {
    return this.#columns.xs[lane] ?? 0;
  }

  #words({ x, y, lines }: TextMark): void {
    for (const [at, line] of lines.entries()) {
      const end = this.#canvas.write(x, y + at, line);
      // A lifeline that touched a word would read as part of it.
      for (const beside of [x - 1, end])
        if (!this.#canvas.isBlank(beside, y + at)) this.#canvas.put(beside, y + at, ' ');
    }
  }

  /** One end of a message, whose line lies on `side` of the lifeline. A head touches the lifeline; a plain end joins it. */
  #end({ lane, head, central }: MessageEnd, y: number, side: number): void {
    const { heads, teeLeft, teeRight } = this.#glyphs;
    const x = this.#x(lane);
    const depth = this.#activity[lane]?.[y] ?? 0;
    if (head === 'none')
      this.#canvas.put(x, y, (side > 0 ? teeRight : teeLeft).charAt(depth), depth ? ACTIVE : LIFELINE);
    else this.#canvas.put(x + side, y, heads[head].charAt(side > 0 ? 0 : 1), HEAD);
    if (central) this.#canvas.put(x, y, this.#glyphs.central, HEAD);
  }

  /** An arrow passes over idle lifelines unbroken, so that its only joins are its two ends. */
  #arrow({ message, y }: Arrow): void {
    const [left, right] = endsOf(message);
    const x = this.#x(left.lane) + 1;
    const dash = message.dotted ? this.#glyphs.dotted : this.#glyphs.solid;
    for (let at = x; at < this.#x(right.lane); at++) this.#canvas.put(at, y, dash, LINE);
    this.#end(left, y, 1);
    this.#end(right, y, -1);
  }

  #loop({ message: { from, to, dotted }, y, bottom, side }: Loop): void {
    const x = this.#x(from.lane);
    const far = x + side * LOOP_REACH;
    const points = [
      { x: x + side, y },
      { x: far, y },
      { x: far, y: bottom },
      { x: x + side, y: bottom },
    ];
    this.#canvas.stroke(points, { weight: dotted ? 'dotted' : 'solid', rounded: true, style: LINE });
    this.#end(from, y, side);
    this.#end(to, bottom, side);
  }

  #note(note: NoteBox): void {
    const { measure } = this.#screen;
    const width = widest(note.lines, measure);
    const lines = note.lines.map((line) => pad(line, width, measure));
    paintBox(this.#canvas, note, lines, { rounded: true, style: NOTE }, this.#screen);
  }

  #frame({ left, right, rows, plain, color }: Frame): void {
    const [top = 0] = rows;
    const style: Style = color ? { color } : LIFELINE;
    const rect = { x: left, y: top, width: right - left + 1, height: (rows.at(-1) ?? top) - top + 1 };
    this.#canvas.box(rect, { weight: plain ? 'dotted' : 'solid', style });
    for (const y of rows.slice(1, -1))
      this.#canvas.stroke(
        [
          { x: left, y },
          { x: right, y },
        ],
        { weight: 'dotted', style },
      );
  }

  #lifelineMark({ kind, lane, y }: LifelineMark): void {
    const header = this.#columns.headers.boxes[lane];
    const x = this.#x(lane);
    if (kind === 'destroy') this.#canvas.write(x, y, [span(this.#glyphs.destroyed, DESTROYED)]);
    else if (header) paintHeader(this.#canvas, header, { x, y, height: headerHeight(header) }, false, this.#screen);
  }
}
