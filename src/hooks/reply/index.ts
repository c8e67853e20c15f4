// Draws the diagrams and directives in a reply, as Claude Code streams it.
import type { BetweenReplies, MessageDisplay } from '../events.ts';
import { leave, namesFrom, take, waitFor } from '../handover.ts';
import { freshScan, type Piece, type Scan, scanBatch } from './scan.ts';

/** The longest wait for the previous batch's hook. Claude Code allows a hook ten seconds in all. */
const WAIT_MS = 3000;

function sessionName(session: string): string {
  return `reply.${session}.`;
}

/** Gives what was held back for replies, or batches, that no further batch has come for. */
function takeHeld(start: string): string {
  return namesFrom(start)
    .map((name) => take<Scan>(name)?.held?.written ?? '')
    .join('');
}

/** Each batch leaves its scan for the next one before it draws, so a slow picture holds up no other hook. */
function piecesOf({ session_id, message_id, index, final, delta }: MessageDisplay): Piece[] {
  const message = `${sessionName(session_id)}${message_id}.`;
  const handed = index === 0 ? freshScan() : waitFor(() => take<Scan>(message + index), WAIT_MS);
  // The hook before this one failed, so the host has shown that batch as it was. What was held must not stay hidden.
  const stranded: Piece[] = handed ? [] : [{ kind: 'verbatim', written: takeHeld(message) }];
  const scan = handed ?? freshScan();
  const earlier = scan.held?.written ?? '';
  const pieces = scanBatch(scan, delta, final);
  try {
    if (!final) leave(message + (index + 1), scan);
  } catch {
    return [...stranded, { kind: 'verbatim', written: earlier + delta }];
  }
  return [...stranded, ...pieces];
}

function isPlain({ kind, written }: Piece): boolean {
  return kind === 'verbatim' || (kind === 'prose' && !written.includes(':badge['));
}

export async function displayBatch(event: MessageDisplay): Promise<object | undefined> {
  const pieces = piecesOf(event);
  let displayContent = pieces.map(({ written }) => written).join('');
  if (!pieces.every(isPlain)) {
    const source = displayContent;
    displayContent = await import('./draw.ts').then(({ drawPieces }) => drawPieces(pieces)).catch(() => source);
  }
  if (displayContent === event.delta) return undefined;
  return { hookSpecificOutput: { hookEventName: 'MessageDisplay', displayContent } };
}

/** A reply that is interrupted gets no last batch, so the block that it stopped in is shown as soon as can be. */
export function showInterrupted({ session_id }: BetweenReplies): object | undefined {
  const held = takeHeld(sessionName(session_id)).trimEnd();
  return held ? { systemMessage: `The reply stopped in this block:\n${held}` } : undefined;
}
