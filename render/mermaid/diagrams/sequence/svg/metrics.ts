import { FONTS, fitLabel, type TextBlock } from '../../../paint/svg/font.ts';
import type { Message, Note } from '../model.ts';

/** Half the width of an activation bar, and the step from one to the next inside it. */
export const BAR = 5;
/** From a lifeline to the text beside it, which clears a bar and a number. */
export const CLEARANCE = 18;
export const LOOP_REACH = 28;
export const NOTE_PADDING = { x: 12, y: 8 };
/** How far a note over several lifelines reaches past the outer two. */
export const NOTE_OVERHANG = 24;

const ROOM = 300;
const WRAPPED_ROOM = 180;

/** The text of a message or a note, wrapped to a readable measure or to the room that it has anyway. */
export function captionOf({ label, wrap }: Message | Note, room = 0): TextBlock {
  return fitLabel(label, FONTS.label, Math.max(room, wrap ? WRAPPED_ROOM : ROOM));
}
