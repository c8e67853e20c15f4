import { checkWidth } from '../../render/diagnostics/limits.ts';
import { queue } from '../runtime/queue.ts';
import { type Caller, findCaller, inNoPane } from './caller.ts';
import { deliver, earlyEnd } from './deliver.ts';
import { PaneError } from './error.ts';
import { exclusively } from './lock.ts';
import { type Address, killPane, openPane } from './open.ts';
import { isOurs, listPanes, type OwnPane, type Pane } from './panes.ts';
import { grantWidth } from './placement.ts';
import { type Content, contentOf, type Shown, type ViewRequest } from './request.ts';
import { ignoreRefusal } from './tmux.ts';

interface PaneRequest extends ViewRequest {
  /** The id of a pane that inkpane opened. By default, the first that it opened for this caller. */
  readonly pane?: string | undefined;
  /** Open another pane, and leave the earlier ones as they are. */
  readonly newPane?: boolean | undefined;
  readonly width?: number | undefined;
  /** Cancels the call. A pane that it has opened but not yet drawn in is closed again. */
  readonly signal?: AbortSignal | undefined;
}

interface ShownPane extends Shown {
  readonly id: string;
  /** Opened by this call, not updated. */
  readonly created: boolean;
}

/** The open pane of ours that a call means, if there is one. */
function choose(panes: readonly Pane[], caller: string | undefined, named: string | undefined): OwnPane | undefined {
  const ours = panes.filter(isOurs);
  if (named === undefined) {
    if (caller === undefined) throw inNoPane();
    return ours.find(({ mark }) => mark.caller === caller);
  }
  const pane = panes.find(({ id }) => id === named);
  if (pane && isOurs(pane)) return pane;
  if (!pane && /^%\d+$/.test(named)) return ours.find(({ mark }) => mark.replaces === named);
  const cause = pane
    ? `inkpane did not open pane ${named}, so it will not touch it.`
    : `${JSON.stringify(named)} is not a pane id such as %3.`;
  const choices = ours.length > 0 ? `, or give one that inkpane opened: ${ours.map(({ id }) => id).join(', ')}` : '';
  throw new PaneError(`${cause} Leave out the pane${choices}.`);
}

/** Only a pane beside the caller's is resized, since the columns come from its neighbour. */
async function resize({ tmux, panes, id }: Caller, pane: OwnPane, wanted: number | undefined): Promise<Address> {
  const caller = panes.find((one) => one.id === id && one.window === pane.window);
  if (wanted === undefined || wanted === pane.width || !caller || pane.zoomed) return pane;
  if (pane.top >= caller.top + caller.height) return pane;
  const printed = await tmux(
    ['resize-pane', '-t', pane.id, '-x', grantWidth(wanted, caller.width + 1 + pane.width)],
    ['display-message', '-p', '-t', pane.id, '#{pane_width}'],
  ).catch(ignoreRefusal);
  return printed ? { ...pane, width: Number(printed) } : pane;
}

/** Looks again under the lock, since another process may have opened the pane meanwhile. */
function findOrOpen({ tmux, id }: Caller, request: PaneRequest): Promise<{ address: Address; created: boolean }> {
  return exclusively(
    tmux,
    async () => {
      const panes = await listPanes(tmux);
      request.signal?.throwIfAborted();
      const found = request.newPane ? undefined : choose(panes, id, request.pane);
      const address =
        found ?? (await openPane(tmux, panes, { caller: id, width: request.width, replaces: request.pane }));
      return { address, created: !found };
    },
    request.signal,
  );
}

async function show(content: Content, request: PaneRequest): Promise<ShownPane> {
  const caller = await findCaller();
  const { tmux } = caller;
  const { signal } = request;
  signal?.throwIfAborted();
  const existing = request.newPane ? undefined : choose(caller.panes, caller.id, request.pane);
  if (existing) {
    const shown = await deliver(tmux, await resize(caller, existing, request.width), content, signal);
    if (shown) return { id: existing.id, created: false, ...shown };
    // It was closed just now, or its mailbox was swept away with other old temporary files.
    await killPane(tmux, existing);
  }
  const { address, created } = await findOrOpen(caller, request);
  try {
    const shown = await deliver(tmux, address, content, signal);
    if (!shown) throw earlyEnd(address);
    return { id: address.id, created, ...shown };
  } catch (error) {
    if (created) await killPane(tmux, address);
    throw error;
  }
}

/** Calls of one process take effect in the order in which they were made. */
const inTurn = queue();

/** Shows a document or a diagram in a tmux pane beside the caller's, and returns once it is drawn. */
export function showInPane(request: PaneRequest): Promise<ShownPane> {
  return inTurn(async () => {
    if (request.newPane && request.pane !== undefined) {
      throw new PaneError('pane picks an open pane and newPane opens another. Give one of the two.');
    }
    const width = request.width === undefined ? undefined : checkWidth(request.width);
    return show(await contentOf(request), { ...request, width });
  });
}

/** Closes a pane that inkpane opened. Returns nothing if it is not open. */
export function closePane({
  pane,
  signal,
}: Pick<PaneRequest, 'pane' | 'signal'> = {}): Promise<{ id: string } | undefined> {
  return inTurn(async () => {
    const { tmux, panes, id } = await findCaller();
    signal?.throwIfAborted();
    const found = choose(panes, id, pane);
    if (found) await killPane(tmux, found);
    return found && { id: found.id };
  });
}
