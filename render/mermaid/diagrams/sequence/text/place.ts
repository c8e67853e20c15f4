import { type Measure, pad } from '../../../../text/span.ts';
import type { HorizontalExtent } from '../extent.ts';
import { endsOf, type Message, type Note } from '../model.ts';
import { captionOf } from './captions.ts';
import { CLEARANCE, LOOP_REACH, NOTE_FRAME } from './columns.ts';
import { between, candidateSpaces, type Lanes, within, wrapCheapest } from './label-spaces.ts';
import type { Mark } from './scene.ts';

/** A message or a note on its rows. */
export interface Placed extends HorizontalExtent {
  readonly marks: readonly Mark[];
  readonly rows: number;
}

/** What it costs a label to leave its side of a lifeline and lie across it. */
const ACROSS_LIFELINE_COST = 7;
const LEFT_LOOP_COST = 0.5;

/** The label stands right above its arrow, starting at the arrow's left end. */
function placeArrow(message: Message, y: number, lanes: Lanes, measure: Measure): Placed {
  const [{ lane: from }, { lane: to }] = endsOf(message);
  const [left = 0, right = 0] = [lanes.xs[from], lanes.xs[to]];
  const spaces = candidateSpaces(lanes, from, to, 'either');
  const { room, lines, width } = wrapCheapest(
    captionOf(message, measure),
    spaces,
    { ...lanes, cost: ACROSS_LIFELINE_COST },
    measure,
  );
  const x = within(room, width, left + CLEARANCE);
  const marks: Mark[] = [
    { kind: 'words', x, y, lines },
    { kind: 'arrow', message, y: y + lines.length },
  ];
  return { marks, rows: lines.length + 1, left: Math.min(left, x), right: Math.max(right, x + width - 1) };
}

/** The label stands beside the loop, on whichever side has room, or else above it. */
function placeLoop(message: Message, y: number, lanes: Lanes, measure: Measure): Placed {
  const { lane } = message.from;
  const at = lanes.xs[lane] ?? 0;
  const spaces = [
    ...candidateSpaces(lanes, lane, lane + 1, 'right').map((room) => ({
      ...room,
      left: room.left + LOOP_REACH,
      side: 1,
    })),
    ...candidateSpaces(lanes, lane - 1, lane, 'left').map(({ left, right, cost }) => ({
      left,
      right: right - LOOP_REACH,
      cost: cost + LEFT_LOOP_COST,
      side: -1,
    })),
  ];
  const above = { ...lanes, cost: ACROSS_LIFELINE_COST, side: 0 };
  const { room, lines, width } = wrapCheapest(captionOf(message, measure), spaces, above, measure, { leastRows: 2 });
  const side = room.side || (at + LOOP_REACH <= lanes.right ? 1 : -1);
  const x = within(room, width, room.side === 0 ? at - (width >> 1) : at);
  const top = room.side === 0 ? y + lines.length : y;
  const bottom = Math.max(top + 1, y + lines.length - 1);
  const marks: Mark[] = [
    { kind: 'words', x, y, lines: room.side < 0 ? lines.map((line) => pad(line, width, measure, 'right')) : lines },
    { kind: 'loop', message, y: top, bottom, side },
  ];
  const far = at + side * LOOP_REACH;
  return { marks, rows: bottom - y + 1, left: Math.min(at, far, x), right: Math.max(at, far, x + width - 1) };
}

export function placeMessage(message: Message, y: number, lanes: Lanes, measure: Measure): Placed {
  return (message.from.lane === message.to.lane ? placeLoop : placeArrow)(message, y, lanes, measure);
}

export function placeNote(note: Note, y: number, lanes: Lanes, measure: Measure): Placed {
  const { side, first, last } = note;
  const [left = 0, right = 0] = [lanes.xs[first], lanes.xs[last]];
  const own = between(lanes, first - 1, last + 1, 0);
  const spaces = candidateSpaces(
    lanes,
    side === 'right' ? first : first - 1,
    side === 'left' ? last : last + 1,
    side === 'over' ? 'either' : side,
  );
  const acrossLifeline = { ...lanes, cost: ACROSS_LIFELINE_COST };
  const {
    room,
    lines,
    width: text,
  } = wrapCheapest(captionOf(note, measure), spaces, acrossLifeline, measure, { frame: NOTE_FRAME });
  // A note over several lifelines covers them all, and overhangs the outer two where it can.
  const spanned =
    Math.max(right + 1, Math.min(own.right, right + CLEARANCE)) -
    Math.min(left - 1, Math.max(own.left, left - CLEARANCE)) +
    1;
  const width = Math.max(text + NOTE_FRAME, side === 'over' ? Math.min(spanned, lanes.right - lanes.left + 1) : 0);
  const centred = (left + right - width + 2) >> 1;
  const wanted = side === 'over' ? centred : side === 'left' ? left - CLEARANCE - width + 1 : left + CLEARANCE;
  const x = within(width > room.right - room.left + 1 ? lanes : room, width, wanted);
  const height = Math.max(1, lines.length) + 2;
  const marks: Mark[] = [{ kind: 'note', x, y, width, height, lines }];
  return { marks, rows: height, left: Math.min(left, x), right: Math.max(right, x + width - 1) };
}
