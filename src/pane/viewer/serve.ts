import { messageOf } from '../../runtime/caught.ts';
import { queue } from '../../runtime/queue.ts';
import { answer, type Letter, type Reply, removeMailbox, takeLetters } from '../mailbox.ts';
import { watchFolder } from './follow.ts';
import { awaitWidth } from './own-pane.ts';
import { Viewer } from './viewer.ts';

async function replyTo(viewer: Viewer, { content, width }: Letter): Promise<Reply> {
  await awaitWidth(width, process.stdout);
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
