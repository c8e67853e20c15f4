import { inNoPane } from './caller.ts';
import { viewerCommand } from './launch.ts';
import { createMailbox, removeMailbox } from './mailbox.ts';
import { listPanes, type Mark, markCommand, type Pane } from './panes.ts';
import { place } from './placement.ts';
import { ignoreRefusal, type Tmux } from './tmux.ts';

/** A running viewer, and the pane that it is in. */
export interface Address {
  readonly id: string;
  readonly width: number;
  readonly mark: Mark;
}

interface Opening {
  readonly caller: string | undefined;
  readonly width: number | undefined;
  readonly replaces: string | undefined;
}

/** Splits a pane off the caller's, without the focus, and starts a viewer in it. */
export async function openPane(tmux: Tmux, panes: readonly Pane[], opening: Opening): Promise<Address> {
  const caller = panes.find(({ id }) => id === opening.caller);
  if (!caller) throw inNoPane();
  if (caller.zoomed) {
    // A split ends the zoom anyway, and the room must be measured without it.
    await tmux(['resize-pane', '-Z', '-t', caller.id]);
    return openPane(tmux, await listPanes(tmux), opening);
  }
  const { from, side, size } = place(caller, panes, opening.width);
  const mailbox = createMailbox();
  try {
    const split = ['split-window', '-d', side === 'right' ? '-h' : '-v', '-l', size, '-t', from];
    const printed = await tmux([
      ...split,
      '-P',
      '-F',
      '#{pane_id} #{pane_pid} #{pane_width}',
      ...viewerCommand(mailbox),
    ]);
    const [id = '', pid, width] = printed.split(' ');
    const mark = { pid: Number(pid), mailbox, caller: caller.id, replaces: opening.replaces };
    // If the viewer has died already there is no pane to mark, and the wait for its reply says why.
    await tmux(markCommand(id, mark), ['set-option', '-p', '-t', id, 'remain-on-exit', 'off']).catch(ignoreRefusal);
    return { id, width: Number(width), mark };
  } catch (error) {
    removeMailbox(mailbox);
    throw error;
  }
}

export async function killPane(tmux: Tmux, { id, mark }: Address): Promise<void> {
  const stillOurs = `#{==:#{pane_pid},${mark.pid}}`;
  await tmux(['if-shell', '-F', '-t', id, stillOurs, `kill-pane -t "${id}"`]).catch(ignoreRefusal);
  removeMailbox(mark.mailbox);
}
