import { setTimeout as sleep } from 'node:timers/promises';
import { sanitizeInline } from '../../render/text/sanitize.ts';
import { DEFAULT_DEADLINE } from '../runtime/deadline.ts';
import { PaneError, WITHOUT_A_PANE } from './error.ts';
import { post, readLog, takeReply } from './mailbox.ts';
import type { Address } from './open.ts';
import { listPanes } from './panes.ts';
import type { Content, Shown } from './request.ts';
import { ignoreRefusal, type Tmux } from './tmux.ts';

/** How long past its deadline a viewer is waited for. With the default deadline, that ends before a host's timeout. */
const GRACE_SECONDS = 10;
const POLL_MS = 10;
const POLLS_PER_CHECK = 30;

async function isAlive(tmux: Tmux, { id, mark }: Address): Promise<boolean> {
  const panes = await listPanes(tmux).catch(ignoreRefusal);
  return panes?.some((pane) => pane.id === id && pane.mark?.pid === mark.pid) ?? false;
}

/** Hands content to a viewer and waits until it is drawn. Returns nothing if the viewer ends first. */
export async function deliver(
  tmux: Tmux,
  address: Address,
  content: Content,
  signal?: AbortSignal,
): Promise<Shown | undefined> {
  const ticket = post(address.mark.mailbox, { content, width: address.width });
  if (ticket === undefined) return undefined;
  const seconds = Math.ceil(content.deadline ?? DEFAULT_DEADLINE) + GRACE_SECONDS;
  const deadline = Date.now() + seconds * 1000;
  for (let polls = 1; Date.now() < deadline; polls++) {
    await sleep(POLL_MS, undefined, { signal });
    const reply = takeReply(ticket);
    if (reply && 'shown' in reply) return reply.shown;
    if (reply) throw new PaneError(`The viewer could not draw this: ${reply.failure}`);
    if (polls % POLLS_PER_CHECK === 0 && !(await isAlive(tmux, address))) return undefined;
  }
  throw new PaneError(
    `The viewer in pane ${address.id} has not drawn after ${seconds} seconds. ` +
      'Close the pane and try again, with a smaller document if this one is very large.',
  );
}

/** Why a viewer ended before it drew, in its own words where it left any. */
export function earlyEnd({ mark }: Address): PaneError {
  const lines = readLog(mark.mailbox).trim().split('\n');
  const said = sanitizeInline(lines.find((line) => /^\w*Error\b/.test(line)) ?? lines.at(-1) ?? '').slice(0, 300);
  const advice = said ? `It said: ${said}. Check that inkpane is fully installed.` : 'Try again.';
  return new PaneError(`The viewer ended before it had drawn. ${advice} ${WITHOUT_A_PANE}`);
}
