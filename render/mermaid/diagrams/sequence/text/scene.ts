import type { Rect } from '../../../../text/canvas.ts';
import type { Line } from '../../../../text/span.ts';
import type { Hex } from '../../../../theme/color.ts';
import type { HorizontalExtent } from '../extent.ts';
import type { Message } from '../model.ts';

/** Lines of text that hide whatever lies under them. */
export interface TextMark {
  readonly kind: 'words';
  readonly x: number;
  readonly y: number;
  readonly lines: readonly Line[];
}

export interface Arrow {
  readonly kind: 'arrow';
  readonly message: Message;
  readonly y: number;
}

/** A message to its own sender, which leaves on row `y` and returns on row `bottom`. */
export interface Loop {
  readonly kind: 'loop';
  readonly message: Message;
  readonly y: number;
  readonly bottom: number;
  /** 1 to the right of the lifeline, -1 to its left. */
  readonly side: number;
}

export interface NoteBox extends Rect {
  readonly kind: 'note';
  readonly lines: readonly Line[];
}

export interface Frame extends HorizontalExtent {
  readonly kind: 'frame';
  /** The top row of each section, and then the bottom row of the frame. */
  readonly rows: readonly number[];
  /** A `rect`, which only highlights. */
  readonly plain: boolean;
  readonly color: Hex | undefined;
}

/** The header of a participant that is created by a message, or the cross of one that is destroyed. */
export interface LifelineMark {
  readonly kind: 'create' | 'destroy';
  readonly lane: number;
  readonly y: number;
}

export type Mark = TextMark | Arrow | Loop | NoteBox | Frame | LifelineMark;

export interface Lifeline {
  /** Set for one that is created by a message, at the foot of its header. */
  top: number | undefined;
  /** The row of its cross, if it is destroyed. */
  end: number | undefined;
  /** The rows where activations start and where they have just ended, in order. */
  readonly changes: { readonly y: number; readonly by: 1 | -1 }[];
}

/** All that lies between the headers and the foot. */
export interface Scene {
  readonly marks: readonly Mark[];
  readonly lifelines: readonly Lifeline[];
  /** The first row after it. */
  readonly bottom: number;
}
