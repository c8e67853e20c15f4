import { checkWidth } from '../../render/diagnostics/limits.ts';
import { queue } from '../runtime/queue.ts';
import { type Caller, findCaller, inNoPane } from './caller.ts';
import { deliver, earlyEnd } from './deliver.ts';
import { PaneError } from './error.ts';
import { exclusively } from './lock.ts';
import { type Address, killPane, openPane } from './open.ts';
import { isOurs, listPanes, type OwnPane, type Pane } from './panes.ts';
import { type Content, contentOf, type Shown, type ViewRequest } from './request.ts';
import { resizePane } from './resize.ts';
import { ignoreRefusal } from './tmux.ts';
import { type Visibility, visibilityOf } from './visibility.ts';

interface PaneRequest extends ViewRequest {
  /** The id of a pane that inkpane opened. By default, the first that it opened for this caller. */
  readonly pane?: string | undefined;
  /** Open another pane, and leave the earlier ones as they are. */
  readonly newPane?: boolean | undefined;
  /** Cancels the call. A pane that it has opened but not yet drawn in is closed again. */
  readonly signal?: AbortSignal | undefined;
}

interface Surroundings {
  readonly visibility: Visibility;
  /** The size of the caller's own pane, if the call changed it. */
  readonly callerSize: Pick<Pane, 'width' | 'height'> | undefined;
}

interface ShownPane extends Shown, Surroundings {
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

async function resize({ tmux, panes, id }: Caller, pane: OwnPane, wanted: number | undefined): Promise<Address> {
  const caller = panes.find((one) => one.id === id);
  if (wanted === undefined || !caller) return pane;
  return { ...pane, width: (await resizePane(tmux, panes, [caller, pane], wanted).catch(ignoreRefusal)) ?? pane.width };
}

/** How things stand once a pane has drawn, since hooks and the user may have changed the layout meanwhile. */
async function survey({ tmux, panes: before, id: callerId }: Caller, id: string): Promise<Surroundings> {
  const panes = (await listPanes(tmux).catch(ignoreRefusal)) ?? [];
  const pane = panes.find((one) => one.id === id);
  const [was, caller] = [before, panes].map((list) => list.find((one) => one.id === callerId));
  const resized = caller && (caller.width !== was?.width || caller.height !== was.height);
  return {
    visibility: visibilityOf(pane, caller),
    callerSize: resized ? { width: caller.width, height: caller.height } : undefined,
  };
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
    if (shown) return { id: existing.id, created: false, ...shown, ...(await survey(caller, existing.id)) };
    // It was closed just now, or its mailbox was swept away with other old temporary files.
    await killPane(tmux, existing);
  }
  const { address, created } = await findOrOpen(caller, request);
  try {
    const shown = await deliver(tmux, address, content, signal);
    if (!shown) throw earlyEnd(address);
    return { id: address.id, created, ...shown, ...(await survey(caller, address.id)) };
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
    return show(await contentOf({ ...request, width }), { ...request, width });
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
