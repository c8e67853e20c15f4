import type { TextBlock } from '../../../paint/svg/font.ts';
import { tint } from '../../../paint/svg/paint.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import { around, grown, type HorizontalExtent, isEmpty, NOTHING, union } from '../extent.ts';
import { type Block, endsOf, type LifeEvent, type Message, type Note, type Step } from '../model.ts';
import { crossPath, paintArrow } from './arrows.ts';
import { type Card, paintCard } from './cards.ts';
import { type Frame, headingOf, paintFrame } from './frames.ts';
import { Lifeline } from './lifeline.ts';
import { BAR, CLEARANCE, captionOf, LOOP_REACH, NOTE_OVERHANG, NOTE_PADDING } from './metrics.ts';

const NOTE_FILL = tint('arrow', 9);
const NOTE_STROKE = tint('arrow', 32);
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
  readonly #gap: number;
  /** Lanes whose participants the next message creates. */
  readonly #created = new Set<number>();

  constructor(xs: readonly number[], cards: readonly Card[], top: number, sheet: Sheet) {
    this.lifelines = xs.map((x) => new Lifeline(x, top));
    this.#cards = cards;
    this.#sheet = sheet;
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
  #cut({ left, right }: HorizontalExtent, top: number, bottom: number, lifelines = this.lifelines): void {
    for (const lifeline of lifelines)
      if (lifeline.x > left - 2 * BAR && lifeline.x < right + 2 * BAR) lifeline.cut(top, bottom);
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
    const text = captionOf(message, Math.abs(farX - startX) - 2 * CLEARANCE);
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
    if (!looped) {
      this.#label(message, text, line, startY - LABEL_LIFT);
      return reach;
    }
    const x = line.right + LOOP_REACH + 8;
    this.marks.push(this.#sheet.text(text, { x, y: (startY + endY) / 2, anchor: 'start' }));
    return union(reach, { left: x, right: x + text.width });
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
  #label(message: Message, text: TextBlock, line: HorizontalExtent, foot: number): void {
    const [left, right] = endsOf(message);
    const crossed = this.lifelines.slice(left.lane + 1, right.lane);
    const walls = [line.left, ...crossed.map(({ x }) => x), line.right];
    const gaps = walls.slice(1).map((wall, at) => ({ left: walls[at] ?? wall, right: wall }));
    const holds = (gap: HorizontalExtent): boolean => gap.right - gap.left >= text.width + 2 * (CLEARANCE - BAR);
    const room = (left === message.from ? gaps.find(holds) : gaps.findLast(holds)) ?? line;
    const x = (room.left + room.right) / 2;
    if (text.height > 0) this.#cut(around(x, text.width / 2), foot - text.height - 2, foot + 1, crossed);
    this.marks.push(this.#sheet.text(text, { x, y: foot - text.height / 2 }));
  }

  #note(note: Note): HorizontalExtent {
    const about = { left: this.#lifeline(note.first).x, right: this.#lifeline(note.last).x };
    const span = note.side === 'over' ? about.right - about.left + 2 * NOTE_OVERHANG : 0;
    const text = captionOf(note, span - 2 * NOTE_PADDING.x);
    const width = Math.max(span, text.width + 2 * NOTE_PADDING.x);
    const height = text.height + 2 * NOTE_PADDING.y;
    const starts = {
      over: (about.left + about.right - width) / 2,
      left: about.left - CLEARANCE - width,
      right: about.left + CLEARANCE,
    };
    const [x, y] = [starts[note.side], this.y + this.#gap];
    this.marks.push(
      this.#sheet.shape('rect', { x, y, width, height, rx: 5 }, { fill: NOTE_FILL, stroke: NOTE_STROKE }),
      this.#sheet.text(text, { x: x + width / 2, y: y + height / 2, on: NOTE_FILL }),
    );
    this.y = y + height;
    return union(about, { left: x, right: x + width });
  }

  #block({ sections, color }: Block): HorizontalExtent {
    const slot = this.frames.push('') - 1;
    let reach = NOTHING;
    const headings = sections.map((section) => {
      const heading = headingOf(section, this.y + this.#gap);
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
