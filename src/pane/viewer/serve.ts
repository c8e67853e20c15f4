import { once } from 'node:events';
import { messageOf } from '../../runtime/caught.ts';
import { queue } from '../../runtime/queue.ts';
import { answer, type Letter, type Reply, removeMailbox, takeLetters } from '../mailbox.ts';
import { watchFolder } from './follow.ts';
import { Viewer } from './viewer.ts';

/** tmux passes a new size on to the pane's terminal at most four times a second, and later on a busy machine. */
const RESIZE_MS = 4000;

async function replyTo(viewer: Viewer, { content, width }: Letter): Promise<Reply> {
  if (process.stdout.columns !== width) {
    await once(process.stdout, 'resize', { signal: AbortSignal.timeout(RESIZE_MS) }).catch(() => {});
  }
  try {
    return { shown: await viewer.show(content) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

/** Runs as a pane's own process, and shows whatever arrives in the mailbox. The mailbox ends with it. */
export function servePane(mailbox: string): void {
  process.on('exit', () => removeMailbox(mailbox));
  const viewer = new Viewer(() => process.exit(0));
  const inTurn = queue();
  const collect = (): void => {
    for (const [ticket, letter] of takeLetters(mailbox)) {
      void inTurn(async () => answer(ticket, await replyTo(viewer, letter)));
    }
  };
  watchFolder(mailbox, collect);
  collect();
}
