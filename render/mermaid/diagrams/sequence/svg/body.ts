import { clamp } from '../../../chart/scale.ts';
import type { TextBlock } from '../../../paint/svg/font.ts';
import { NOTE_FINISH } from '../../../paint/svg/paint.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import { around, grown, type HorizontalExtent, isEmpty, NOTHING, union } from '../extent.ts';
import { type Block, endsOf, type LifeEvent, type Message, type Note, type Step } from '../model.ts';
import { crossPath, paintArrow } from './arrows.ts';
import { type Card, paintCard } from './cards.ts';
import { type Frame, headingOf, paintFrame } from './frames.ts';
import { Lifeline } from './lifeline.ts';
import { BAR, CLEARANCE, captionOf, LOOP_REACH, NOTE_OVERHANG, NOTE_PADDING } from './metrics.ts';
import type { Squeeze } from './squeezes.ts';

const LABEL_LIFT = 5;
const LOOP_HEIGHT = 20;
const FRAME_PADDING = 14;
const CROSS = 7;

/** Draws the steps from the top down, and notes on each lifeline what happens to it. */
export class Body {
  readonly lifelines: readonly Lifeline[];
  /** What lies under the lifelines, outermost first, and what lies over them. */
  readonly frames: string[] = [];
  readonly marks: string[] = [];
  /** The foot of what is drawn so far. */
  y: number;
  readonly #cards: readonly Card[];
  readonly #sheet: Sheet;
  readonly #squeeze: Squeeze;
  /** What texts keep within, where they may pass over lifelines to do so. */
  readonly #bounds: HorizontalExtent;
  readonly #gap: number;
  /** Lanes whose participants the next message creates. */
  readonly #created = new Set<number>();

  constructor(xs: readonly number[], cards: readonly Card[], top: number, squeeze: Squeeze, sheet: Sheet) {
    this.lifelines = xs.map((x) => new Lifeline(x, top));
    this.#cards = cards;
    this.#sheet = sheet;
    this.#squeeze = squeeze;
    this.#bounds = Number.isFinite(squeeze.cap)
      ? cards.reduce((all, { width }, lane) => union(all, around(xs[lane] ?? 0, width / 2)), NOTHING)
      : { left: Number.NEGATIVE_INFINITY, right: Number.POSITIVE_INFINITY };
    this.#gap = 6 + Math.round(sheet.options.layerSpacing * 0.3);
    this.y = top;
  }

  /** Returns how far the steps reach to either side. */
  steps(steps: readonly Step[]): HorizontalExtent {
    let reach = NOTHING;
    for (const [at, step] of steps.entries()) {
      if (step.kind === 'block') reach = union(reach, this.#block(step));
      else if (step.kind === 'note') reach = union(reach, this.#note(step));
      else if (step.kind === 'message') reach = union(reach, this.#message(step, steps[at + 1]));
      else this.#event(step, steps[at - 1]);
    }
    return reach;
  }

  #lifeline(lane: number): Lifeline {
    return this.lifelines[lane] ?? new Lifeline(0, 0);
  }

  #event({ kind, lane }: LifeEvent, previous: Step | undefined): void {
    const lifeline = this.#lifeline(lane);
    if (kind === 'create') this.#created.add(lane);
    if (kind === 'deactivate') lifeline.deactivate(this.y + BAR);
    if (kind === 'activate') {
      const arrow = previous?.kind === 'message' ? previous : undefined;
      if (arrow?.to.lane !== lane) lifeline.activate(arrow?.from.lane === lane ? this.y - BAR : this.y + this.#gap / 2);
    }
    if (kind !== 'destroy') return;
    lifeline.end = this.y + 2 * CROSS + 4;
    const d = crossPath({ x: lifeline.x, y: lifeline.end }, CROSS);
    this.marks.push(this.#sheet.shape('path', { d, 'stroke-linecap': 'round' }, { stroke: 'arrow', strokeWidth: 2 }));
    this.y = lifeline.end + CROSS;
  }

  /** Breaks off the lifelines that would pass through a text. */
  #cut(
    { left, right }: HorizontalExtent,
    top: number,
    bottom: number,
    lifelines = this.lifelines,
    margin = 2 * BAR,
  ): void {
    for (const lifeline of lifelines)
      if (lifeline.x > left - margin && lifeline.x < right + margin) lifeline.cut(top, bottom);
  }

  #message(message: Message, next: Step | undefined): HorizontalExtent {
    const { from, to } = message;
    const [sender, receiver] = [this.#lifeline(from.lane), this.#lifeline(to.lane)];
    const looped = sender === receiver;
    const side = from.lane <= to.lane ? 1 : -1;
    const cardHalf = (lane: number): number =>
      this.#created.has(lane) && !looped ? (this.#cards[lane]?.width ?? 0) / 2 : 0;
    const startX = sender.edge(side) + side * cardHalf(from.lane);
    const farX = receiver.x - side * cardHalf(to.lane);
    if (looped) this.#drawCreatedCards(this.y + this.#gap + this.#createdCardHeight() / 2);
    const beyond = this.lifelines[from.lane + 1]?.x ?? startX;
    const room = looped ? beyond - startX - LOOP_REACH : Math.abs(farX - startX);
    const text = captionOf(message, this.#squeeze, this.#sheet, room - 2 * CLEARANCE);
    const rise = Math.max(looped ? BAR : text.height + LABEL_LIFT, this.#createdCardHeight() / 2);
    const startY = this.y + this.#gap + rise;
    const endY = startY + (looped ? Math.max(LOOP_HEIGHT, text.height) : 0);
    // The bar that a message starts must be there for its head to stop at.
    if (next?.kind === 'activate' && next.lane === to.lane) receiver.activate(endY - BAR);
    const endX = cardHalf(to.lane) ? farX : receiver.edge(looped ? 1 : -side);
    this.marks.push(paintArrow(message, { x: startX, y: startY }, { x: endX, y: endY }, this.#sheet));
    for (const lifeline of [sender, receiver]) lifeline.end = undefined;
    this.y = endY;
    const line = { left: Math.min(startX, endX), right: Math.max(startX, endX) };
    const reach = union(union(around(sender.x, BAR), around(receiver.x, BAR)), this.#drawCreatedCards(startY));
    return union(
      reach,
      looped
        ? this.#loopLabel(text, sender, line.right, startY, endY)
        : this.#label(message, text, line, startY - LABEL_LIFT),
    );
  }

  /** Where something of this width starts, once it is moved inside the bounds. */
  #within(left: number, width: number): number {
    return clamp(left, this.#bounds.left, this.#bounds.right - width);
  }

  /** Sets a label beyond its loop, or on the other side of the lifeline where only that is within the bounds. */
  #loopLabel(text: TextBlock, own: Lifeline, start: number, top: number, bottom: number): HorizontalExtent {
    const [beyond, before] = [start + LOOP_REACH + 8, own.x - CLEARANCE - text.width];
    const left = beyond + text.width > this.#bounds.right && before >= this.#bounds.left ? before : beyond;
    const extent = { left, right: left + text.width };
    this.#cut(
      extent,
      top - 2,
      bottom + 2,
      this.lifelines.filter((one) => one !== own),
      2,
    );
    const place =
      left === beyond ? ({ x: left, anchor: 'start' } as const) : ({ x: extent.right, anchor: 'end' } as const);
    this.marks.push(this.#sheet.text(text, { ...place, y: (top + bottom) / 2 }));
    return union(extent, around(start + LOOP_REACH, 0));
  }

  #createdCardHeight(): number {
    return [...this.#created].reduce((most, lane) => Math.max(most, this.#cards[lane]?.height ?? 0), 0);
  }

  /** Draws the cards of the participants just created, level with `y`. */
  #drawCreatedCards(y: number): HorizontalExtent {
    let reach = NOTHING;
    for (const lane of this.#created) {
      const [card, lifeline] = [this.#cards[lane], this.#lifeline(lane)];
      if (!card) continue;
      this.marks.push(paintCard(card, lifeline.x, y - card.height / 2, this.#sheet));
      lifeline.top = y + card.height / 2;
      this.y = Math.max(this.y, lifeline.top);
      reach = union(reach, around(lifeline.x, card.width / 2));
    }
    this.#created.clear();
    return reach;
  }

  /** Sets a label over its line: in the first gap from the sender that holds it, or else in the middle. */
  #label(message: Message, text: TextBlock, line: HorizontalExtent, foot: number): HorizontalExtent {
    const [left, right] = endsOf(message);
    const crossed = this.lifelines.slice(left.lane + 1, right.lane);
    const walls = [line.left, ...crossed.map(({ x }) => x), line.right];
    const gaps = walls.slice(1).map((wall, at) => ({ left: walls[at] ?? wall, right: wall }));
    const holds = (gap: HorizontalExtent): boolean => gap.right - gap.left >= text.width + 2 * (CLEARANCE - BAR);
    const room = (left === message.from ? gaps.find(holds) : gaps.findLast(holds)) ?? line;
    const centred = (room.left + room.right - text.width) / 2;
    // One that is longer than its line starts at the sender, and so passes over fewer lifelines.
    const flush =
      left === message.from ? Math.max(centred, line.left + BAR) : Math.min(centred, line.right - BAR - text.width);
    const start = this.#within(flush, text.width);
    const extent = { left: start, right: start + text.width };
    const spills = extent.left < line.left + BAR - 1 || extent.right > line.right - BAR + 1;
    if (text.height > 0)
      this.#cut(
        extent,
        foot - text.height - 2,
        foot + 1,
        spills ? this.lifelines : crossed,
        spills ? BAR - 1 : 2 * BAR,
      );
    this.marks.push(this.#sheet.text(text, { x: start + text.width / 2, y: foot - text.height / 2 }));
    return extent;
  }

  #note(note: Note): HorizontalExtent {
    const about = { left: this.#lifeline(note.first).x, right: this.#lifeline(note.last).x };
    const span = note.side === 'over' ? about.right - about.left + 2 * NOTE_OVERHANG : 0;
    const neighbour = this.lifelines[note.first + (note.side === 'left' ? -1 : 1)];
    const beside = neighbour && note.side !== 'over' ? Math.abs(neighbour.x - about.left) - 2 * CLEARANCE : 0;
    const text = captionOf(note, this.#squeeze, this.#sheet, Math.max(span, beside) - 2 * NOTE_PADDING.x);
    const width = Math.max(span, text.width + 2 * NOTE_PADDING.x);
    const height = text.height + 2 * NOTE_PADDING.y;
    const starts = {
      over: (about.left + about.right - width) / 2,
      left: about.left - CLEARANCE - width,
      right: about.left + CLEARANCE,
    };
    const [x, y] = [note.side === 'over' ? this.#within(starts.over, width) : starts[note.side], this.y + this.#gap];
    this.marks.push(
      this.#sheet.shape('rect', { x, y, width, height, rx: 5 }, NOTE_FINISH),
      this.#sheet.text(text, { x: x + width / 2, y: y + height / 2, on: NOTE_FINISH.fill }),
    );
    this.y = y + height;
    return union(about, { left: x, right: x + width });
  }

  #block({ sections, color }: Block): HorizontalExtent {
    const slot = this.frames.push('') - 1;
    let reach = NOTHING;
    const headings = sections.map((section) => {
      const heading = headingOf(section, this.y + this.#gap, 1.2 * this.#squeeze.prose + 60);
      this.y = heading.top + Math.max(0, heading.height - BAR);
      reach = union(reach, this.steps(section.steps));
      this.y = Math.max(this.y, heading.top + heading.height);
      return heading;
    });
    const all = { left: this.#lifeline(0).x, right: this.#lifeline(this.lifelines.length - 1).x };
    const body = grown(isEmpty(reach) ? all : reach, FRAME_PADDING);
    const right = headings.reduce((most, { width }) => Math.max(most, body.left + width), body.right);
    for (const { top, width, height } of headings) {
      if (height > 0)
        this.#cut({ left: body.left + 2 * BAR, right: body.left + width - 2 * BAR }, top + 2, top + height + 3);
    }
    this.y += this.#gap;
    const frame: Frame = {
      left: body.left,
      right,
      bottom: this.y,
      headings,
      color,
      plain: sections[0]?.keyword === '',
    };
    this.frames[slot] = paintFrame(frame, this.#sheet);
    return frame;
  }
}
