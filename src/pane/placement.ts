import { PaneError, WITHOUT_A_PANE } from './error.ts';
import { isOurs, type Pane } from './panes.ts';

const USUAL_WIDTH = 80;
/** What the caller keeps, unless a width is asked for or there is no other way. */
const CALLER_WIDTH = 70;
/** A pane that would be narrower than this is better below the caller. */
const NARROW = 60;
const LEAST_WIDTH = 20;
const LEAST_HEIGHT = 4;
const BORDER = 1;

interface Placement {
  /** The pane that gives up the room. */
  readonly from: string;
  readonly side: 'right' | 'below';
  /** Columns on the right, rows below. */
  readonly size: number;
}

/** As much of a width that was asked for as leaves both panes usable, where they share `room` columns. */
export function grantWidth(wanted: number, room: number): number {
  return Math.max(LEAST_WIDTH, Math.min(wanted, room - BORDER - LEAST_WIDTH));
}

function below({ id, height }: Pane): Placement | undefined {
  return height >= 2 * LEAST_HEIGHT + BORDER ? { from: id, side: 'below', size: height >> 1 } : undefined;
}

/** A further pane shares the column of the earlier ones, so that the caller is not squeezed again. */
function belowSibling(caller: Pane, panes: readonly Pane[]): Placement | undefined {
  const siblings = panes
    .filter(isOurs)
    .filter(({ window, mark }) => window === caller.window && mark.caller === caller.id);
  const [tallest] = siblings.sort((a, b) => b.height - a.height);
  return tallest && below(tallest);
}

export function place(caller: Pane, panes: readonly Pane[], wanted: number | undefined): Placement {
  const right = (size: number): Placement => ({ from: caller.id, side: 'right', size });
  const room = caller.width;
  if (wanted !== undefined && room >= 2 * LEAST_WIDTH + BORDER) return right(grantWidth(wanted, room));
  const spare = room - BORDER - CALLER_WIDTH;
  if (spare >= USUAL_WIDTH) return right(USUAL_WIDTH);
  const placement =
    belowSibling(caller, panes) ??
    (spare >= NARROW ? right(spare) : undefined) ??
    (room >= LEAST_WIDTH ? below(caller) : undefined) ??
    (room > USUAL_WIDTH ? right(room >> 1) : undefined);
  if (placement) return placement;
  throw new PaneError(
    `There is no room for a pane: the caller's is ${room}x${caller.height}. ` +
      `Enlarge the window or close another pane, and try again. ${WITHOUT_A_PANE}`,
  );
}
