import { widest } from '../../../../text/span.ts';
import { narrowest, wrapAll } from '../../../../text/wrap.ts';
import type { TextContext } from '../../../paint/drawing.ts';
import { rowGap } from '../../../paint/paddings.ts';
import { grown, type HorizontalExtent, isEmpty, NOTHING, union } from '../extent.ts';
import type { Block, LifeEvent, Message, Note, Step } from '../model.ts';
import { headingOf } from './captions.ts';
import { CLEARANCE, type Columns, frameMargin } from './columns.ts';
import { headerHeight } from './headers.ts';
import { type Lanes, within } from './label-spaces.ts';
import { placeMessage, placeNote } from './place.ts';
import type { Lifeline, Mark, Scene } from './scene.ts';

/** A frame's corner, a dash and a space, on both sides of its heading. */
const HEADING_FRAME = 6;

/** Gives each step its rows, from the top down. */
class Layout {
  readonly marks: Mark[] = [];
  readonly lifelines: Lifeline[];
  y: number;
  readonly #columns: Columns;
  readonly #context: TextContext;
  readonly #taken: ReadonlySet<number>;
  readonly #spacer: number;
  /** The latest arrow. An activation of either party that follows at once starts on its row. */
  #arrow = { y: -1, lanes: [0] };

  constructor(columns: Columns, context: TextContext, top: number) {
    this.#columns = columns;
    this.#context = context;
    this.#taken = new Set(columns.xs);
    this.#spacer = rowGap(context);
    this.lifelines = columns.xs.map(() => ({ top: undefined, end: undefined, changes: [] }));
    this.y = top;
  }

  /** Returns the columns that a frame around the steps must reach. */
  steps(steps: readonly Step[], depth: number): HorizontalExtent {
    const { xs, inset } = this.#columns;
    const lanes = { xs, ...this.#bounds(frameMargin(depth, inset)) };
    let reach = NOTHING;
    for (const step of steps) {
      if (step.kind === 'block') {
        reach = union(reach, grown(this.#block(step, depth), inset));
      } else if (step.kind === 'message' || step.kind === 'note') {
        reach = union(reach, grown(this.#place(step, lanes), CLEARANCE));
      } else {
        reach = union(reach, this.#event(step));
      }
    }
    return reach;
  }

  #bounds(margin: number): HorizontalExtent {
    return { left: margin, right: this.#context.width - 1 - margin };
  }

  #place(step: Message | Note, lanes: Lanes): HorizontalExtent {
    const { measure } = this.#context;
    const y = this.y + this.#spacer;
    const placed = step.kind === 'note' ? placeNote(step, y, lanes, measure) : placeMessage(step, y, lanes, measure);
    this.marks.push(...placed.marks);
    this.y = y + placed.rows;
    if (step.kind === 'note') return placed;
    this.#arrow = { y: this.y - 1, lanes: [step.from.lane, step.to.lane] };
    // A participant that speaks after it was destroyed, as in another branch, needs its lifeline after all.
    for (const lifeline of this.#arrow.lanes.map((lane) => this.lifelines[lane])) {
      if (lifeline) lifeline.end = undefined;
    }
    return placed;
  }

  #event({ kind, lane }: LifeEvent): HorizontalExtent {
    const lifeline = this.lifelines[lane];
    const header = this.#columns.headers.boxes[lane];
    const x = this.#columns.xs[lane] ?? 0;
    if (!lifeline || !header) return NOTHING;
    const onArrow = this.#arrow.y === this.y - 1 && this.#arrow.lanes.includes(lane);
    if (kind === 'activate') lifeline.changes.push({ y: onArrow ? this.y - 1 : this.y, by: 1 });
    if (kind === 'deactivate') lifeline.changes.push({ y: this.y, by: -1 });
    if (kind === 'destroy') {
      this.marks.push({ kind: 'destroy', lane, y: this.y });
      lifeline.end = this.y++;
    }
    if (kind !== 'create') return NOTHING;
    this.marks.push({ kind: 'create', lane, y: this.y });
    this.y += headerHeight(header);
    lifeline.top = this.y - 1;
    return grown({ left: x - header.left, right: x + header.right }, CLEARANCE);
  }

  #block({ sections, color }: Block, depth: number): HorizontalExtent {
    const { measure } = this.#context;
    const bounds = this.#bounds(depth * this.#columns.inset);
    const room = bounds.right - bounds.left + 1;
    const rows: number[] = [];
    let reach = NOTHING;
    let least = HEADING_FRAME;
    this.y += this.#spacer;
    const headings = sections.map((section) => {
      const heading = headingOf(section);
      const frame = narrowest(heading, measure) > room - HEADING_FRAME ? 2 * CLEARANCE : HEADING_FRAME;
      const lines = wrapAll(heading, room - frame, measure);
      const y = this.y;
      rows.push(y);
      least = Math.max(least, widest(lines, measure) + frame);
      this.y += Math.max(1, lines.length);
      reach = union(reach, this.steps(section.steps, depth + 1));
      this.y += this.#spacer;
      return { y, lines, indent: frame / 2 };
    });
    rows.push(this.y++);
    const extent = this.#frame(reach, least, bounds);
    this.marks.push({ kind: 'frame', ...extent, rows, color, plain: sections[0]?.keyword === '' });
    for (const { y, lines, indent } of headings) this.marks.push({ kind: 'words', x: extent.left + indent, y, lines });
    return extent;
  }

  /** A frame at least `least` wide around `reach`, whose sides keep off the lifelines. */
  #frame(reach: HorizontalExtent, least: number, bounds: HorizontalExtent): HorizontalExtent {
    const { xs } = this.#columns;
    const body = isEmpty(reach) ? grown({ left: xs[0] ?? 0, right: xs.at(-1) ?? 0 }, CLEARANCE) : reach;
    const start = Math.max(bounds.left, body.left);
    const width = Math.max(least, Math.min(bounds.right, body.right) - start + 1);
    const left = within(bounds, width, start);
    return { left: this.#clear(left, -1, bounds), right: this.#clear(left + width - 1, 1, bounds) };
  }

  /** The nearest column outward with no lifeline in it, and if possible none beside it. */
  #clear(x: number, outward: number, { left, right }: HorizontalExtent): number {
    const free = [0, 1, 2, 3]
      .map((by) => x + by * outward)
      .filter((at) => at >= left && at <= right && !this.#taken.has(at));
    return free.find((at) => !this.#taken.has(at - 1) && !this.#taken.has(at + 1)) ?? free[0] ?? x;
  }
}

export function layOut(steps: readonly Step[], columns: Columns, context: TextContext, top: number): Scene {
  const layout = new Layout(columns, context, top);
  layout.steps(steps, 0);
  return { marks: layout.marks, lifelines: layout.lifelines, bottom: layout.y };
}
