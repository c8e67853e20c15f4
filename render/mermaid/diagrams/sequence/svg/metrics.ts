import { FONTS, fitName, type TextBlock } from '../../../paint/svg/font.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import type { Message, Note } from '../model.ts';
import type { Squeeze } from './squeezes.ts';

/** Half the width of an activation bar, and the step from one to the next inside it. */
export const BAR = 5;
/** From a lifeline to the text beside it, which clears a bar and a number. */
export const CLEARANCE = 18;
export const LOOP_REACH = 28;
export const NOTE_PADDING = { x: 12, y: 8 };
/** How far a note over several lifelines reaches past the outer two. */
export const NOTE_OVERHANG = 24;

/** Messages are what this diagram has to say, so they are as large as the names. */
const MESSAGE_FONT = { ...FONTS.body, weight: 400 } as const;
const WRAPPED_ROOM = 180;
/** An identifier or a path that is longer than this is broken, however much room there is. */
const LONGEST = 520;

/** The text of a message or a note, wrapped to the squeeze's measure or to the room that it has anyway. */
export function captionOf(
  { label, wrap }: Message | Note,
  { prose, tight }: Squeeze,
  sheet: Sheet,
  room = 0,
): TextBlock {
  // An author who broke the lines has chosen them.
  const stretch = label.length > 1 && !tight ? 1.4 : 1;
  const measure = Math.max(room, wrap ? Math.min(prose, WRAPPED_ROOM) : prose * stretch);
  return fitName(label, MESSAGE_FONT, measure, Math.min(LONGEST, sheet.room * 0.6));
}
