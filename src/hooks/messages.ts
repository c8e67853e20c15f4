// Claude Code cuts a hook's long message short. So several hooks run for each picture: the first draws it and cuts it
// into messages, and each shows one and hands the rest on. Messages appear in the order in which their hooks end.
import { MOST_MESSAGE_CHARACTERS, MOST_MESSAGES } from '../hosts/claude/display.ts';
import { isRunning } from '../pane/processes.ts';
import { leave, pause, take, waitFor } from './handover.ts';

/** A generous bound on how many times longer a picture gets with colour codes. */
const MOST_GROWTH = 20;
const DRAWING_WAIT_MS = 30_000;
const EXIT_WAIT_MS = 1000;
/** For the host to notice that a hook has ended. */
const SETTLE_MS = 60;

interface Handover {
  readonly from: number;
  readonly messages: readonly string[];
}

/** One of the hooks that run for a call. */
export interface Turn {
  readonly call: string;
  readonly place: number;
  /** How many of them take part. */
  readonly count: number;
}

/** Every hook works this out from the plain picture, so that those not needed can end at once. */
export function hooksNeeded(plainPicture: string): number {
  return Math.min(MOST_MESSAGES, Math.floor((plainPicture.length * MOST_GROWTH) / MOST_MESSAGE_CHARACTERS) + 1);
}

/** Cuts between lines, and at a blank one where that is near the end. Each line holds all its own escape codes. */
export function messagesOf(picture: string): string[] {
  const messages: string[] = [];
  let rest = picture;
  while (rest.length > MOST_MESSAGE_CHARACTERS) {
    const gap = rest.lastIndexOf('\n\n', MOST_MESSAGE_CHARACTERS);
    const lineEnd = rest.lastIndexOf('\n', MOST_MESSAGE_CHARACTERS);
    const end = gap > 0.7 * MOST_MESSAGE_CHARACTERS ? gap : lineEnd > 0 ? lineEnd : MOST_MESSAGE_CHARACTERS;
    messages.push(rest.slice(0, end));
    rest = rest.slice(end).replace(/^\n+/, '');
  }
  return [...messages, rest];
}

/** Gives this hook's message, and leaves the others for the next hook. */
export function handOn({ call, place, count }: Turn, [own, ...messages]: readonly string[]): string | undefined {
  if (place + 1 < count) leave(`picture.${call}.${place + 1}`, { from: process.pid, messages } satisfies Handover);
  return own;
}

/** The messages that are still to be shown, once the hook before this one has shown its own. */
export function receive({ call, place }: Turn): readonly string[] {
  const handed = waitFor(() => take<Handover>(`picture.${call}.${place}`), DRAWING_WAIT_MS);
  if (!handed?.messages.length) return [];
  waitFor(() => !isRunning(handed.from), EXIT_WAIT_MS);
  pause(SETTLE_MS);
  return handed.messages;
}
